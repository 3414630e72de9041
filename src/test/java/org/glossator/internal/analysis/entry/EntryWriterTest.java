package org.glossator.internal.analysis.entry;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.glossator.internal.analysis.Explainer;
import org.glossator.internal.formats.Pronunciations;
import org.glossator.internal.formats.lexemes.FormTables;
import org.glossator.internal.index.LexiconIndex;
import org.glossator.internal.index.LexiconView;
import org.glossator.internal.index.TestIndex;
import org.glossator.internal.index.build.IndexBuilder;
import org.glossator.internal.model.Analysis;
import org.glossator.internal.model.Attributed;
import org.glossator.internal.model.Detail;
import org.glossator.internal.model.Entries;
import org.glossator.internal.model.Entry;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Form;
import org.glossator.internal.model.FormTable;
import org.glossator.internal.model.Gloss;
import org.glossator.internal.model.Pos;
import org.glossator.internal.model.Sense;
import org.glossator.internal.model.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EntryWriterTest {
    private static final Features GENITIVE = Features.parse("Case=Gen|Number=Sing");
    private static final Features PLURAL = Features.parse("Case=Nom|Number=Plur");

    /** An apostrophe stands for the stress mark. */
    private static String marked(String word) {
        return word.replace('\'', '\u0301');
    }

    private static Entry noun(String word, String meaning) {
        return Entry.headword(marked(word), Pos.NOUN, Features.NONE, List.of(new Sense(meaning, 1)));
    }

    private static Entries listing(List<Entry> entries) {
        return sink -> {
            for (Entry entry : entries) {
                sink.accept(entry);
            }
        };
    }

    private static LexiconIndex layer(String id, Source.Role role, List<Entry> entries, LexiconView beneath)
            throws IOException {
        Source source = new Source(new Source.Credit(id, id, null, null, "en"), role, listing(entries));
        return IndexBuilder.inMemory(new IndexBuilder.Plan("ru", List.of(source), List.of(), beneath, 0));
    }

    private static LexiconView catalogue(List<Entry> entries) throws IOException {
        return LexiconView.of(List.of(layer("catalogue", Source.Role.DICTIONARY, entries, null)));
    }

    private static LexiconView imported(LexiconView base, Entry... entries) throws IOException {
        return base.under(layer("imported", Source.Role.USER, List.of(entries), base));
    }

    private static Analysis best(LexiconView index, String word) {
        return new Explainer(index).explain(marked(word), true).get(0);
    }

    @ParameterizedTest
    @CsvSource(
            quoteCharacter = '"',
            value = {
                "кни'га, кни'га",
                "кнѝга кни'га, кни'га",
                "кни'га кни'га книга', книга",
                "кни'га кни'га кни'га кни'га кни'га книга', кни'га",
                "кн'ига, книга",
                "до'м, дом"
            })
    void aStressIsShownOnlyIfTheDictionariesAgreeOnIt(String marks, String headline) throws IOException {
        LexiconView index = catalogue(
                Stream.of(marks.split(" ")).map(word -> noun(word, "book")).toList());

        assertThat(best(index, headline).heading().headline()).isEqualTo(marked(headline));
    }

    @Test
    void anImportedTableStressesTheCataloguesFormsAndATypedMarkChoosesTheCell() throws IOException {
        Form own = new Form("снег", Features.parse("Case=Nom|Number=Sing"));
        LexiconView base = catalogue(List.of(Entry.inflected(
                "снег",
                Pos.NOUN,
                Features.NONE,
                List.of(own, new Form("снега", GENITIVE), new Form("снега", PLURAL)))));
        Entry table = FormTables.with(
                noun("снег", "snow"),
                List.of(own, new Form(marked("сне'га"), GENITIVE), new Form(marked("снега'"), PLURAL)));
        LexiconView index = imported(base, table.with(Detail.IPA, "[snʲek]"));

        assertThat(best(index, "снега").formLine()).isEqualTo("снега: genitive singular, or nominative plural");
        assertThat(best(index, "сне'га").formLine()).isEqualTo(marked("сне'га: genitive singular"));
        assertThat(best(index, "«снега'»").formLine()).isEqualTo(marked("снега': nominative plural"));
        assertThat(best(index, "снега'").tables().get(0).rows().get(0).cells())
                .containsExactly(
                        List.of(new FormTable.Variant("снег", false)),
                        List.of(new FormTable.Variant(marked("снега'"), true)));
        assertThat(best(index, "снег").heading().ipa()).isEqualTo(new Attributed("[snʲek]", "imported"));
        assertThat(best(new LexiconView(index.layers(), List.of("catalogue")), "снег")
                        .heading()
                        .ipa())
                .isNull();
    }

    @Test
    void importedHomographsStayApartBesideAWordOfUnknownStress() throws IOException {
        LexiconView index =
                imported(catalogue(List.of(noun("мука", "meal"))), noun("му'ка", "torment"), noun("мука'", "flour"));

        assertThat(best(index, "му'ка").glosses())
                .extracting(Gloss::text)
                .contains("torment")
                .doesNotContain("flour");
        assertThat(best(index, "мука'").glosses())
                .extracting(Gloss::text)
                .contains("flour")
                .doesNotContain("torment");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "/oʊn/, /wan/, /wʌn/ | /wʌn/ | /wʌn/",
                "/ˈpipl̩/, /ˈpiːpl̩/, /ˈpiː.pəl/ | /ˈpiːpl/ | /ˈpiː.pəl/",
                "/kloʊs/, /kləʊs/ | /other/ | /kloʊs/, /kləʊs/",
                "/oʊn/, /wan/, /wʌn/ | /other/ |",
                "/waɪnd/, /wɪnd/ | /wɪnd/, /waɪnd/ |"
            })
    void ofManyAccentsTheOneThatAWitnessBearsOutIsShown(String given, String witnessed, String shown)
            throws IOException {
        Entry word = noun("word", "meaning");
        List<Entry> entries = new ArrayList<>(List.of(word));
        Pronunciations.of(
                        listing(List.of(word.with(Detail.IPA, given))),
                        List.of(listing(List.of(word.with(Detail.IPA, witnessed)))))
                .readInto(entries::add);

        assertThat(best(catalogue(entries), "word").heading().withIpa())
                .isEqualTo(shown == null ? "word" : "word " + shown);
    }

    @Test
    void aGuessedGenderGivesNoArticle() {
        LexiconView index = new TestIndex("de")
                .inflected(Pos.NOUN, "Gender=Masc", "Tisch:Case=Nom|Number=Sing", "Tische:Case=Nom|Number=Plur")
                .headword("Wisch", Pos.NOUN, "scrap")
                .build();

        assertThat(best(index, "Tische").heading().headline()).isEqualTo("der Tisch, Tische");
        assertThat(best(index, "Wische").heading().headline()).isEqualTo("Wisch");
    }

    @Test
    void theCoreSaysWhichGendersOfAnAdjectivesNounAreInUse() throws IOException {
        List<Entry> core = new ArrayList<>();
        List<Entry> lexicon = new ArrayList<>(List.of(Entry.inflected(
                "Wüste",
                Pos.NOUN,
                Features.parse("Gender=Fem"),
                List.of(new Form("Wüste", Features.parse("Case=Nom|Number=Sing")), new Form("Wüsten", PLURAL)))));
        Map.of("Wüste", "Gender=Fem", "Innere", "Gender=Neut", "Bekannte", "_").forEach((lemma, gender) -> {
            core.add(Entry.headword(lemma, Pos.NOUN, Features.parse(gender), List.of(new Sense("meaning", 1))));
            lexicon.add(Entry.inflected(
                    lemma,
                    Pos.NOUN,
                    Features.NONE,
                    List.of(
                            new Form(lemma, Features.parse("Case=Nom|Gender=Masc|Number=Sing")),
                            new Form(lemma + "n", GENITIVE.with(Features.parse("Gender=Masc"))))));
        });
        List<Source> sources = List.of(
                new Source(new Source.Credit("core", "", null, null, "en"), Source.Role.CORE, listing(core)),
                new Source(
                        new Source.Credit("lexicon", "", null, null, null), Source.Role.DICTIONARY, listing(lexicon)));
        LexiconView index = LexiconView.of(
                List.of(IndexBuilder.inMemory(new IndexBuilder.Plan("de", sources, List.of(), null, 0))));

        assertThat(Stream.of("Wüste", "Innere", "Bekannte")
                        .map(word -> best(index, word).heading().headline()))
                .containsExactly("die Wüste, Wüsten", "das Innere", "der / die Bekannte");
        assertThat(best(index, "Wüsten").grammar()).isEqualTo("nominative plural");
    }

    @Test
    void aStressWithNoAspectIsGivenToNeitherOfTwoVerbs() throws IOException {
        List<Entry> entries = new ArrayList<>(List.of(
                Entry.headword(marked("отреза'ть"), Pos.VERB, Features.NONE, List.of(new Sense("cut off", 1)))));
        Map.of("Aspect=Imp", "отрезаю", "Aspect=Perf", "отрежу")
                .forEach((aspect, form) -> entries.add(Entry.inflected(
                        "отрезать",
                        Pos.VERB,
                        Features.parse(aspect),
                        List.of(new Form("отрезать", Features.NONE), new Form(form, Features.NONE)))));

        assertThat(best(catalogue(entries), "отрежу").heading().headline()).isEqualTo("отрезать");
    }
}
