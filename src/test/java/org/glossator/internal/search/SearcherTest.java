package org.glossator.internal.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.glossator.internal.index.Lexeme;
import org.glossator.internal.index.LexiconView;
import org.glossator.internal.index.TestIndex;
import org.glossator.internal.model.Pos;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SearcherTest {
    private static LexiconView index;

    @BeforeAll
    static void build() {
        index = new TestIndex("de")
                .inflected(Pos.NOUN, "", "Haus", "Häuser:Number=Plur")
                .headword("Haus", Pos.NOUN, "house", "home")
                .headword("Heim", Pos.NOUN, "home")
                .headword("Rathaus", Pos.NOUN, "town hall")
                .headword("Maus", Pos.NOUN, "mouse")
                .headword("hausen", Pos.VERB, "dwell")
                .counted("Haus", 300)
                .counted("Häuser", 90)
                .counted("Heim", 80)
                .counted("Maus", 40)
                .counted("Rathaus", 20)
                .build();
    }

    @ParameterizedTest
    @CsvSource({
        "FUZZY, maus, Maus Haus",
        "FUZZY, Huas, Haus Maus",
        "PREFIX, h, Haus Häuser Heim hausen",
        "SUFFIX, haus, Haus Rathaus",
        "CONTAINS, use, Häuser hausen",
        "CONTAINS, th, Rathaus",
        "PATTERN, ?aus, Haus Maus",
        "PATTERN, h*e?, Häuser hausen",
        "PATTERN, \\*, ''",
        "MEANING, home, Heim Haus",
        "MEANING, halls, Rathaus",
        "MEANING, to dwell, hausen",
        "MEANING, !, ''"
    })
    void findsMatchesBestFirst(SearchMode mode, String query, String forms) {
        assertThat(String.join(
                        " ",
                        new Searcher(index)
                                .search(mode, query, 10).stream()
                                        .map(Match::form)
                                        .toList()))
                .isEqualTo(forms);
    }

    @Test
    void aMatchNamesItsLemmaAndTheLimitHolds() {
        assertThat(new Searcher(index).search(SearchMode.CONTAINS, "use", 1))
                .singleElement()
                .satisfies(match -> assertThat(match.lemmas()).containsExactly("Haus"));
    }

    @Test
    void completesLemmasCommonestFirst() {
        assertThat(new Searcher(index).complete("H", 2))
                .extracting(Lexeme::lemma)
                .containsExactly("Haus", "Heim");
    }

    @Test
    void refusesAPatternThatWouldExplode() {
        assertThatThrownBy(() -> new Searcher(index).search(SearchMode.PATTERN, "*a" + "?".repeat(40), 5))
                .hasMessageContaining("too complex");
    }
}
