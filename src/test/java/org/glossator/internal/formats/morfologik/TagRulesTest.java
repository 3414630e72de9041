package org.glossator.internal.formats.morfologik;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.glossator.internal.formats.ReadEntries;
import org.glossator.internal.formats.ReadOptions;
import org.glossator.internal.formats.lexemes.LexemeTable;
import org.glossator.internal.formats.lexemes.Tag;
import org.glossator.internal.grammar.GrammarFile;
import org.glossator.internal.model.Entry;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Pos;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the example of every rule in every language's tag files. */
class TagRulesTest {
    private static final List<String> LANGUAGES =
            List.of("ru", "de", "en", "da", "es", "fr", "it", "nl", "pl", "pt", "sv");

    @TempDir
    Path folder;

    static Stream<Object[]> tagRules() {
        return LANGUAGES.stream().flatMap(language -> GrammarFile.read(language, TagMap.FILE).stream()
                .filter(line ->
                        !Set.of(TagMap.RESPELT, TagMap.SEVERAL, TagMap.PARTS).contains(line.cell(0)))
                .map(line -> new Object[] {language, line}));
    }

    @ParameterizedTest
    @MethodSource("tagRules")
    void theExampleShowsEachEffect(String language, GrammarFile.Line rule) throws IOException {
        String form = rule.cell(3);
        String lemma = rule.cell(rule.cells().size() - 1);
        TagMap tags = new TagMap(language, false);
        assertThat(tags.pattern(rule).matcher(rule.cell(2)).find()).isTrue();
        Optional<Tag> tag = tags.read(rule.cell(2)).stream().findFirst();
        if (rule.cell(1).equals(TagMap.SKIP)) {
            assertThat(tag).isEmpty();
            return;
        }
        Path dict = MorfologikFixture.tagged(folder, form + "+" + lemma + "+" + rule.cell(2));
        List<Entry> readings = ReadEntries.of(new MorfologikReader(dict, language)).entries().stream()
                .flatMap(entry -> entry.forms().stream()
                        .filter(cell -> cell.form().equalsIgnoreCase(form))
                        .map(cell -> Entry.inflected(
                                entry.lemma(), entry.pos(), entry.features().with(cell.features()), List.of())))
                .toList();
        for (String effect : rule.cell(1).split("\\|")) {
            assertThat(readings).as(effect).anyMatch(reading -> shows(effect, reading, form, tag.orElseThrow()));
        }
    }

    private static boolean shows(String effect, Entry reading, String form, Tag tag) {
        if (effect.endsWith("=")) {
            return reading.features().get(effect.replace("=", "")) == null;
        }
        if (effect.contains("=")) {
            return reading.features().includes(Features.parse(effect));
        }
        return switch (effect) {
            case TagMap.OWN_LEMMA -> reading.lemma().equalsIgnoreCase(form);
            case TagMap.NOTHING_LEXICAL -> tag.lexical().isEmpty();
            default -> reading.pos() == Pos.parse(effect);
        };
    }

    @ParameterizedTest
    @FieldSource("LANGUAGES")
    void everyCorrectionTakesEffect(String language) throws IOException {
        Corrections corrections = new Corrections(language);
        assertThat(Corrections.rules(language)).isNotEmpty();
        for (Corrections.Rule rule : Corrections.rules(language)) {
            String form = rule.forms().isEmpty() ? rule.lemma() : rule.forms().get(0);
            LexemeTable table = new LexemeTable();
            if (rule.from() == null) {
                corrections.addMissingWords(table);
            } else {
                // A rule for a whole word is tried on a form that no narrower rule names.
                form = rule.forms().isEmpty() ? form + "x" : form;
                corrections.file(rule.lemma(), form, Tag.of(rule.from(), Features.NONE), table);
            }
            assertThat(table.isEmpty()).as("%s", rule).isEqualTo(rule.to().isEmpty());
            List<String> readings = ReadEntries.of(table::drainInto).readingsOf(form);
            for (Pos pos : rule.to()) {
                assertThat(readings).as("%s", rule).anyMatch(text -> text.startsWith(rule.newLemma() + " " + pos));
            }
        }
    }

    @Test
    void aFrequencyLetterIsNoPartOfTheTagEvenInAnImport() throws IOException {
        Path dict = MorfologikFixture.speller(
                folder, "casa+casa+NCFS000Q", "casas+casa+NCFP000N", "dale+dar+VMM02S0:PP3CSD00A");
        ReadEntries read = ReadEntries.of(new MorfologikFormat().open(dict, new ReadOptions("es", null, null)));
        assertThat(read.readingsOf("casas")).singleElement().asString().contains("casa NOUN", "Number=Plur");
        assertThat(read.readingsOf("dale")).isEmpty();
    }

    @Test
    void oneEntryMayHoldSeveralTagsAndValues() {
        assertThat(new TagMap("pl", false).read("subst:sg:dat.loc:f+subst:pl:gen:f"))
                .extracting(tag -> tag.inflection().toString())
                .containsExactly("Case=Dat|Number=Sing", "Case=Loc|Number=Sing", "Case=Gen|Number=Plur");
    }
}
