package org.glossator.internal.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Objects;
import org.glossator.internal.index.TestIndex;
import org.glossator.internal.model.Analysis;
import org.glossator.internal.model.Pos;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class SpellingTest {
    private static Explainer bulgarian;

    @BeforeAll
    static void build() {
        TestIndex lexicon = new TestIndex("bg");
        for (String word : List.of("не", "зная", "хляб", "хляс", "много", "отговорност", "правителство", "кола")) {
            lexicon.inflected(Pos.NOUN, "", word).counted(word, word.equals("не") ? 9000 : 300);
        }
        bulgarian = Explainers.of(lexicon.inflected(Pos.NOUN, "", "кула")
                .inflected(Pos.ADJ, "", "интересен:Degree=Pos")
                .counted("интересен", 300));
    }

    private static List<Analysis> slips(String word) {
        return bulgarian.explain(word, false).stream()
                .filter(analysis -> analysis.correction() != null)
                .toList();
    }

    private static List<String> corrections(String word) {
        return slips(word).stream()
                .map(analysis -> Objects.requireNonNull(analysis.correction()))
                .toList();
    }

    @Test
    void aSoundAlikeBeatsAnotherLetterAndSaysWhy() {
        assertThat(corrections("хляп")).startsWith("хляб", "хляс");
        assertThat(slips("хляп").get(0).steps().get(0).rule()).isEqualTo("replace п with б (voicing)");
    }

    @Test
    void wordsRunTogetherAreParted() {
        assertThat(corrections("незная")).startsWith("не зная");
        assertThat(slips("незная").get(0).lemma()).isEqualTo("зная");
    }

    @Test
    void aListedPhraseDecidesWhereWordsPart() {
        TestIndex words = new TestIndex("en");
        for (String word : List.of("north", "east", "nor", "theast")) {
            words.inflected(Pos.NOUN, "", word).counted(word, word.equals("theast") ? 900 : 300);
        }
        assertThat(firstSplit(words)).isEqualTo("nor theast");
        assertThat(firstSplit(words.words("north east"))).isEqualTo("north east");
    }

    private static String firstSplit(TestIndex words) {
        return Explainers.of(words).proposals("northeast").stream()
                .filter(reading -> reading.isListed() && reading.correction() != null)
                .findFirst()
                .orElseThrow()
                .form();
    }

    @Test
    void aStrayHyphenOrSpaceIsRemoved() {
        assertThat(corrections("правител-ство")).startsWith("правителство");
        assertThat(corrections("правител ство")).startsWith("правителство");
    }

    @Test
    void soundAndStretchingReachPastTwoEdits() {
        assertThat(corrections("удгуворнос")).startsWith("отговорност");
        assertThat(corrections("мнооооооого")).startsWith("много");
    }

    @Test
    void sharedGramsReachPastTwoSlipsOfTheFingers() {
        assertThat(bulgarian.index().near("пщавителсжвф", 2)).isEmpty();
        assertThat(corrections("пщавителсжвф")).containsExactly("правителство");
    }

    @Test
    void aFewSharedGramsAreNoCorrection() {
        assertThat(corrections("жущфхтелство")).isEmpty();
    }

    @Test
    void aSlipInABuiltWordIsCorrected() {
        assertThat(corrections("по-интиресен")).startsWith("по-интересен");
    }

    @Test
    void aRareListedWordIsNotCorrectedToACommonOne() {
        assertThat(corrections("кула")).isEmpty();
    }
}
