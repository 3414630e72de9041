package org.glossator.internal.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.glossator.internal.grammar.GrammarFile;
import org.glossator.internal.index.TestIndex;
import org.glossator.internal.model.Analysis;
import org.glossator.internal.model.Form;
import org.glossator.internal.model.Gloss;
import org.glossator.internal.model.Pos;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShortAndJoinedWordsTest {
    private static Analysis first(TestIndex lexicon, String word) {
        return Explainers.of(lexicon).explain(word, true).get(0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"bg", "ru", "de", "en"})
    void everyShorthandLeadsToTheWordInIt(String language) {
        List<GrammarFile.Line> lines = GrammarFile.read(language, "shorthand.txt");
        TestIndex lexicon = new TestIndex(language);
        for (GrammarFile.Line line : lines) {
            Pos pos = line.cell(0).equals("clipped")
                    ? Pos.NOUN
                    : Pos.parse(line.cell(3).split("[,:]", -1)[0]);
            String features = line.cell(0).equals("clipped") ? "" : line.cell(3).replaceFirst("^[^:]*:?", "");
            lexicon.inflected(pos, features, line.cell(line.cells().size() - 1));
        }
        Explainer explainer = Explainers.of(lexicon);
        assertThat(lines).isNotEmpty().allSatisfy(line -> {
            Analysis first =
                    explainer.explain(line.cell(line.cells().size() - 2), false).get(0);
            assertThat(first.lemma())
                    .as(line.place())
                    .isEqualTo(line.cell(line.cells().size() - 1));
            assertThat(first.correction()).as(line.place()).isNull();
        });
    }

    @Test
    void aContractionKeepsItsOwnEntrysMeaning() {
        Analysis first = first(
                new TestIndex("en")
                        .inflected(Pos.AUX, "", "do", "did:Tense=Past|VerbForm=Fin")
                        .headword("didn't", Pos.AUX, "did not"),
                "didn’t");
        assertThat(first.lemma()).isEqualTo("do");
        assertThat(first.glosses()).extracting(Gloss::text).containsExactly("did not");
    }

    @Test
    void aListedWordIsNotTakenApart() {
        TestIndex lexicon =
                new TestIndex("ru").headword("кто", Pos.PRON, "who").headword("кто-то", Pos.PRON, "someone");
        assertThat(first(lexicon, "кто-то").lemma()).isEqualTo("кто-то");
    }

    @Test
    void anInclusiveSpellingIsNotOnlyOfWomen() {
        Analysis first = first(new TestIndex("de").headword("Leserin", Pos.NOUN, "female reader"), "Leser*in");
        assertThat(first.glosses()).extracting(Gloss::text).containsExactly("reader");
    }

    @ParameterizedTest
    @ValueSource(strings = {"house[12]", "house.[1][2]", "house[citation needed]", "house(3),", "house†", "—house—"})
    void aFootnoteOrADashIsNoPartOfTheWord(String typed) {
        Analysis first = first(new TestIndex("en").inflected(Pos.NOUN, "", "house"), typed);
        assertThat(first.lemma()).isEqualTo("house");
        assertThat(first.correction()).isNull();
    }

    @Test
    void aDashPartsTwoWords() {
        TestIndex lexicon = new TestIndex("en").inflected(Pos.NOUN, "", "house").inflected(Pos.NOUN, "", "garden");
        assertThat(first(lexicon, "house—garden").form()).isEqualTo("house garden");
    }

    private static TestIndex pairs(String language) {
        String nominative = ":Case=Nom|Number=Sing";
        String genitive = ":Case=Gen|Number=Sing";
        String dative = ":Case=Dat|Number=Sing";
        return language.equals("bg")
                ? new TestIndex("bg")
                        .inflected(Pos.NOUN, "", "страна:Number=Sing", "страните:Number=Plur")
                        .inflected(Pos.NOUN, "", "членка:Number=Sing", "членки:Number=Plur")
                        .inflected(Pos.NUM, "", "два", "две:Gender=Fem")
                        .inflected(Pos.NUM, "", "три")
                : new TestIndex("ru")
                        .inflected(Pos.NOUN, "", "школа" + nominative, "школы" + genitive, "школе" + dative)
                        .inflected(Pos.NOUN, "", "интернат" + nominative, "интерната" + genitive, "интернату" + dative)
                        .inflected(Pos.PROPN, "Gender=Masc", "Петров" + nominative, "Петрову" + dative)
                        .inflected(Pos.PROPN, "Gender=Masc", "Водкин" + nominative, "Водкину" + dative)
                        .inflected(Pos.ADJ, "", "пятый" + nominative, "пятого" + genitive)
                        .inflected(Pos.ADJ, "", "шестой" + nominative, "шестого" + genitive)
                        .inflected(Pos.NUM, "", "два:Case=Nom", "двум:Case=Dat")
                        .inflected(Pos.NUM, "", "три:Case=Nom", "трём:Case=Dat");
    }

    @ParameterizedTest
    @ValueSource(strings = {"bg", "ru"})
    void everyPairHasBothHalvesInItsLemma(String language) {
        assertThat(GrammarFile.read(language, "pairs.txt")).isNotEmpty().allSatisfy(line -> assertThat(
                        first(pairs(language), line.cell(4)).lemma())
                .isEqualTo(line.cell(5)));
    }

    @Test
    void theHalvesOfAPairMustAgree() {
        assertThat(first(pairs("ru"), "школы-интерната").forms())
                .extracting(Form::form)
                .contains("школе-интернату");
        assertThat(Explainers.of(pairs("ru")).explain("школы-интернату", false))
                .noneMatch(reading ->
                        reading.correction() == null && reading.lemma().equals("школа-интернат"));
    }

    @Test
    void everyParticipleNounIsGlossedByItsVerb() {
        assertThat(GrammarFile.read("de", "participle-nouns.txt").stream()
                        .filter(line -> line.cell(0).equals("participle")))
                .isNotEmpty()
                .allSatisfy(line -> {
                    Analysis first = first(new TestIndex("de").headword(line.cell(6), Pos.VERB, "work"), line.cell(5));
                    assertThat(first.pos()).isEqualTo(Pos.NOUN);
                    assertThat(first.glosses()).extracting(Gloss::text).containsExactly("person working");
                });
    }

    @Test
    void aFormOfBothSurnamesIsFirstTheMans() {
        TestIndex lexicon = new TestIndex("ru")
                .inflected(Pos.PROPN, "Gender=Fem|NameType=Sur", "Рыжикова:Case=Nom", "Рыжикову:Case=Acc")
                .inflected(Pos.PROPN, "Gender=Masc|NameType=Sur", "Рыжиков:Case=Nom", "Рыжикову:Case=Dat");
        assertThat(Explainers.of(lexicon).explain("Рыжикову", false))
                .extracting(Analysis::lemma)
                .startsWith("Рыжиков", "Рыжикова");
    }

    @Test
    void wordsRunTogetherAreASlipThoughACorpusCountsThem() {
        TestIndex lexicon = new TestIndex("bg")
                .inflected(Pos.PART, "", "не")
                .inflected(Pos.VERB, "VerbForm=Fin", "знам")
                .counted("не", 20_000)
                .counted("знам", 500)
                .counted("незнам", 100);
        assertThat(first(lexicon, "незнам").correction()).isEqualTo("не знам");
    }
}
