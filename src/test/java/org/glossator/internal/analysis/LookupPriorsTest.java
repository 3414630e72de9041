package org.glossator.internal.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.glossator.internal.index.TestIndex;
import org.glossator.internal.model.Analysis;
import org.glossator.internal.model.Kind;
import org.glossator.internal.model.Pos;
import org.junit.jupiter.api.Test;

class LookupPriorsTest {
    private static String lemma(TestIndex lexicon, String word) {
        return Explainers.of(lexicon).explain(word, false).get(0).lemma();
    }

    @Test
    void aVerbAsItIsCitedGoesBeforeACommonerAdjective() {
        TestIndex lexicon = new TestIndex("de")
                .inflected(Pos.ADJ, "", "lieb", "lieben:Case=Dat")
                .inflected(Pos.VERB, "", "lieben:VerbForm=Inf", "liebt:Person=3")
                .counted("lieb", 100)
                .counted("lieben", 60)
                .counted("liebt", 10);
        assertThat(Explainers.of(lexicon).proposals("lieben").get(0).lemma()).isEqualTo("lieb");
        assertThat(lemma(lexicon, "lieben")).isEqualTo("lieben");
    }

    @Test
    void aCountedCapitalDoesNotHideAnImperative() {
        TestIndex lexicon = new TestIndex("de")
                .inflected(Pos.VERB, "", "lesen:VerbForm=Inf", "lies:Mood=Imp")
                .counted("lesen", 500)
                .counted("Lies", 20);
        assertThat(lemma(lexicon, "Lies")).isEqualTo("lesen");
        assertThat(lemma(lexicon, "lies")).isEqualTo("lesen");
    }

    @Test
    void aWordOfAPlainListIsNoGuessedName() {
        TestIndex lexicon = new TestIndex("bg").words("дъбоков", "вода", "книга");
        for (String word : List.of("дъбоков", "Дъбоков", "Книга")) {
            Analysis first = Explainers.of(lexicon).explain(word, false).get(0);
            assertThat(first.kind()).as(word).isEqualTo(Kind.HEADWORD);
        }
    }
}
