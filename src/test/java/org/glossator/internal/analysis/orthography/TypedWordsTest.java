package org.glossator.internal.analysis.orthography;

import static org.assertj.core.api.Assertions.assertThat;

import org.glossator.internal.analysis.Explainers;
import org.glossator.internal.index.Lexeme;
import org.glossator.internal.index.LexiconView;
import org.glossator.internal.index.TestIndex;
import org.glossator.internal.model.Analysis;
import org.glossator.internal.model.Kind;
import org.glossator.internal.model.Pos;
import org.glossator.internal.model.Step;
import org.glossator.internal.search.Match;
import org.glossator.internal.search.SearchMode;
import org.glossator.internal.search.Searcher;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypedWordsTest {
    private static TestIndex lexicon(String language) {
        TestIndex lexicon = new TestIndex(language);
        return switch (language) {
            case "bg" ->
                lexicon.inflected(Pos.NOUN, "", "човек", "човекът:Definite=Def").inflected(Pos.NOUN, "", "хляб");
            case "ru" ->
                lexicon.inflected(Pos.NOUN, "", "хлеб", "хлеба:Case=Gen")
                        .inflected(Pos.ADJ, "", "новый", "нового:Case=Gen");
            case "de" ->
                lexicon.inflected(Pos.NOUN, "", "Bus", "Busse:Number=Plur")
                        .inflected(Pos.NOUN, "", "Buße")
                        .inflected(Pos.NOUN, "", "Fuß", "Füße:Number=Plur")
                        .inflected(Pos.NOUN, "", "Fluss")
                        .inflected(Pos.NOUN, "", "Fluß")
                        .inflected(Pos.NOUN, "", "Brücke")
                        .counted("Fuß", 50_000)
                        .counted("Fluss", 50_000)
                        .counted("Brücke", 50_000);
            default ->
                lexicon.inflected(Pos.NOUN, "", "dog", "dogs:Number=Plur").headword("etc.", Pos.ADV, "and so on");
        };
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            bg | „човекът“,  | INFLECTION  | човек      |
            bg | човѣкътъ    | ARCHAIC     | човек      | човекът
            bg | хлѣбъ       | ARCHAIC     | хляб       | хляб
            bg | 4ovekat     | MISSPELLING | човек      | човекът
            bg | чoвeк       | MISSPELLING | човек      | човек
            ru | [kt,        | MISSPELLING | хлеб       | хлеб
            ru | новаго      | ARCHAIC     | новый      | нового
            de | Busse       | INFLECTION  | Bus        |
            de | Buße        | HEADWORD    | Buße       |
            de | FUESSE      | INFLECTION  | Fuß        |
            de | Fluß        | ARCHAIC     | Fluss      | Fluss
            de | Flußbrücke  | ARCHAIC     | Flussbrücke | Flussbrücke
            de | Fussbruecke | COMPOUND    | Fußbrücke  |
            en | (etc.)      | HEADWORD    | etc.       |
            en | dogs.       | INFLECTION  | dog        |
            en | (50%),      | OTHER       | 50%        |
            """)
    void readsTheWordThatWasMeant(String language, String typed, Kind kind, String lemma, @Nullable String correction) {
        Analysis first = Explainers.of(lexicon(language)).explain(typed, false).get(0);
        assertThat(first.kind()).isEqualTo(kind);
        assertThat(first.lemma()).isEqualTo(lemma);
        assertThat(first.correction()).isEqualTo(correction);
        assertThat(first.steps().get(0).from()).isEqualTo(typed);
    }

    @Test
    void givesTheValueOfARomanNumeral() {
        assertThat(Explainers.of(lexicon("bg")).explain("MCMXLIV", false).get(0).steps())
                .extracting(Step::rule)
                .containsExactly("Roman numeral: 1944");
    }

    @Test
    void searchForgivesTypingOnlyWhereMarksMeanNothing() {
        LexiconView index = Explainers.of(lexicon("de")).index();
        Searcher searcher = new Searcher(index);
        assertThat(searcher.search(SearchMode.PREFIX, "„Brue\u00adck", 5))
                .extracting(Match::form)
                .containsExactly("Brücke");
        assertThat(searcher.complete("Bruec", 5)).extracting(Lexeme::lemma).containsExactly("Brücke");
        assertThat(searcher.search(SearchMode.PATTERN, "?rück?", 5))
                .extracting(Match::form)
                .containsExactly("Brücke");
        assertThat(searcher.search(SearchMode.FUZZY, "Brücke,", 5))
                .extracting(Match::distance)
                .containsExactly(1);
    }
}
