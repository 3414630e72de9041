package org.glossator.internal.features.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.glossator.internal.formats.FileFormat;
import org.glossator.internal.formats.ReadOptions;
import org.glossator.internal.formats.stardict.StarDictFormat;
import org.glossator.internal.formats.yomitan.YomitanFormat;
import org.glossator.internal.index.LexiconView;
import org.glossator.internal.index.TestIndex;
import org.glossator.internal.model.Detail;
import org.glossator.internal.model.Entry;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Pos;
import org.glossator.internal.model.Sense;
import org.glossator.internal.model.SenseText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RoundTripTest {
    @TempDir
    Path folder;

    @Test
    void starDictLosesNoHeadwordFormOrGloss() throws IOException {
        assertNothingLost(ExportFormat.STARDICT, new StarDictFormat(), "out/glossator-ru.ifo");
    }

    @Test
    void yomitanLosesNoHeadwordFormOrGloss() throws IOException {
        assertNothingLost(ExportFormat.YOMITAN, new YomitanFormat(), "out");
    }

    private void assertNothingLost(ExportFormat exported, FileFormat format, String name) throws IOException {
        TestIndex words = new TestIndex("ru")
                .inflected(Pos.NOUN, "Gender=Fem", "печь:Case=Nom", "печи:Case=Gen")
                .inflected(Pos.VERB, "Aspect=Imp", "печь:VerbForm=Inf", "пёк:Tense=Past")
                .inflected(Pos.NOUN, "Gender=Masc", "ёж:Case=Nom", "ежа:Case=Gen")
                .headword("печь", Pos.NOUN, "stove (of brick)", "oven, kiln")
                .headword("печь", Pos.VERB, "bake")
                .headword("всё равно", Pos.ADV, "all the same", "a <b> & c")
                .with(Entry.headword(
                        "с",
                        Pos.ADP,
                        Features.NONE,
                        List.of(
                                new Sense("with", 3, 1, null, "+Ins", null),
                                new Sense("from", 2, 2, null, "+Gen", null),
                                new Sense("off", 1, 2, "dated", "+Gen", null))))
                .with(Entry.headword(
                                "прочита\u0301ть",
                                Pos.VERB,
                                Features.parse("Aspect=Perf"),
                                List.of(new Sense("read", 1)))
                        .with(Detail.PARTNER, "читать")
                        .with(Detail.IPA, "[prət͡ɕɪˈtatʲ]"))
                .words(exported == ExportFormat.STARDICT ? "ага" : "печь");
        Path file = folder.resolve(name);
        LexiconView before = words.build();
        Exporter.export(before, exported, folder.resolve("out"));
        assertThat(format.recognises(file)).isTrue();
        assertThat(format.header(file, ReadOptions.NONE).from()).isEqualTo("ru");
        assertThat(format.header(file, ReadOptions.NONE).to()).isEqualTo("en");
        TestIndex imported = new TestIndex("ru");
        format.open(file, ReadOptions.NONE).readInto(imported::with);
        LexiconView after = imported.build();
        assertThat(facts(after)).containsAll(facts(before)).contains("печь > пёк", "печь = bake", "ёж > ежа");
        assertThat(facts(after)).filteredOn(fact -> fact.contains(" = ")).isSubsetOf(facts(before));
        assertThat(after.withLemma("прочитать").get(0).stressed()).isEqualTo("прочита\u0301ть");
        assertThat(new Contents(before).headline(before.withLemma("прочитать").get(0)))
                .isEqualTo("читать / прочита\u0301ть [prət͡ɕɪˈtatʲ]");
        assertThat(SenseText.lines(after.glosses(after.withLemma("с").get(0))))
                .containsExactly("1. + instrumental: with", "2. + genitive: from; off [dated]");
    }

    private static Set<String> facts(LexiconView index) {
        Set<String> facts = new TreeSet<>();
        index.lexemes().forEach(lexeme -> {
            facts.add(lexeme.lemma());
            lexeme.paradigm().forms(lexeme.lemma()).stream()
                    .filter(form -> !form.form().equals(lexeme.lemma()))
                    .forEach(form -> facts.add(lexeme.lemma() + " > " + form.form()));
            index.glosses(lexeme).forEach(gloss -> facts.add(lexeme.lemma() + " = " + gloss.text()));
        });
        return facts;
    }
}
