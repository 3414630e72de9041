package org.glossator.internal.features.expansion.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.glossator.internal.features.expansion.NewWord;
import org.glossator.internal.util.Problem;
import org.junit.jupiter.api.Test;

class PaperModelsTest {
    private static final List<String> AFFIX_MODELS = PaperModels.NAMES.subList(1, PaperModels.NAMES.size());

    @Test
    void everyAffixModelFillsTheGapInAParadigm() {
        for (String name : AFFIX_MODELS) {
            assertThat(PaperModels.named(name).generate(Paradigms.ENGLISH, 5))
                    .as(name)
                    .extracting(NewWord::word)
                    .containsExactly("jumping");
        }
        assertThat(PaperModels.canBuild(Paradigms.ENGLISH)).accepts("jumping").rejects("running", "ing", "");
    }

    @Test
    void reweightsAScriptOfManyLetters() {
        String stems = IntStream.range(0, 200)
                .mapToObj(i -> Character.toString(0x4E00 + i) + Character.toString(0x5E00 + i) + "る")
                .collect(Collectors.joining(" "));
        String gap = "\u4E07\u5E07るから";
        List<String> tokens = Paradigms.of("", stems, "から まで").stream()
                .filter(word -> !word.equals(gap))
                .toList();
        assertThat(PaperModels.named("fixed-wtr").generate(tokens, 5))
                .extracting(NewWord::word)
                .contains(gap);
    }

    @Test
    void theBaselineGivesUnseenWordsBestFirst() {
        List<String> tokens = List.of("banana", "bandana", "cabana");
        List<NewWord> words = PaperModels.named("trigram").generate(tokens, 10);
        assertThat(words).extracting(NewWord::score).isSortedAccordingTo(Comparator.reverseOrder());
        assertThat(words).extracting(NewWord::word).hasSize(10).doesNotContainAnyElementsOf(tokens);
    }

    @Test
    void anEndlessSupplyOfLongerWordsIsCutOff() {
        assertThat(PaperModels.named("trigram").generate(List.of("aaaa"), 50_000))
                .hasSize(Segmenter.LONGEST_WORD - 2);
    }

    @Test
    void nothingToLearnFromGivesNoWords() {
        for (String name : PaperModels.NAMES) {
            assertThat(PaperModels.named(name).generate(List.of(), 5)).isEmpty();
            assertThat(PaperModels.named(name).generate(List.of("", "a", "b".repeat(99)), 5))
                    .isEmpty();
        }
    }

    @Test
    void refusesAnUnknownModel() {
        assertThatThrownBy(() -> PaperModels.named("x"))
                .isInstanceOf(Problem.class)
                .hasMessageContaining("fixed-trr");
    }
}
