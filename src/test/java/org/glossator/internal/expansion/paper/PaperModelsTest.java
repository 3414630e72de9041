package org.glossator.internal.expansion.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.glossator.internal.expansion.NewWord;
import org.glossator.internal.model.Problem;
import org.junit.jupiter.api.Test;

class PaperModelsTest {
    private static List<String> text(String... endings) {
        List<String> tokens = new ArrayList<>();
        for (String stem : List.of("walk", "jump", "climb", "shout", "paint", "fetch", "borrow")) {
            tokens.add(stem);
            for (String ending : endings) {
                tokens.add(stem + ending);
            }
        }
        tokens.remove("jumping");
        return tokens;
    }

    @Test
    void findsStemsAndSuffixes() {
        var words = Segmenter.segment(text("ing", "ed"));
        assertThat(words.values()).extracting(Segmentation::marked).contains("walk +ing", "climb +ed");
        assertThat(Complexity.of(words).possibleWords()).isEqualTo(7 * 3);
    }

    @Test
    void keepsAMarkWithItsLetter() {
        assertThat(Segmenter.segment(text("\u0301a", "\u093Fn", "ed")).values())
                .extracting(Segmentation::marked)
                .noneMatch(marked -> marked.matches(".*[ +]\\p{M}.*"));
    }

    @Test
    void everyAffixModelFillsTheGapInAParadigm() {
        for (String name : PaperModels.NAMES.subList(1, PaperModels.NAMES.size())) {
            assertThat(PaperModels.named(name).generate(text("ing", "ed"), 5))
                    .extracting(NewWord::word)
                    .containsExactly("jumping");
        }
        assertThat(PaperModels.canBuild(text("ing", "ed"))).accepts("jumping").rejects("running");
    }

    @Test
    void theBaselineGivesUnseenWordsBestFirst() {
        List<String> tokens = List.of("banana", "bandana", "cabana");
        List<NewWord> words = PaperModels.named("trigram").generate(tokens, 10);
        assertThat(words).extracting(NewWord::score).isSortedAccordingTo(Comparator.reverseOrder());
        assertThat(words).extracting(NewWord::word).hasSize(10).doesNotContainAnyElementsOf(tokens);
    }

    @Test
    void reweightingGivesTheOrderOfTheWholeSpace() {
        Trigrams trigrams = new Trigrams(Set.copyOf(text("ing", "ed")));
        List<Piece> prefixes = Piece.counted(List.of("", "", "c"));
        List<Piece> stems = Piece.counted(List.of("walk", "walk", "limb", "o"));
        List<Piece> suffixes = Piece.counted(List.of("", "ing", "ed", "ed", "t"));
        List<Double> costs = new ArrayList<>();
        for (Piece prefix : prefixes) {
            for (Piece stem : stems) {
                for (Piece suffix : suffixes) {
                    double letters = trigrams.wordCost(prefix.text() + stem.text() + suffix.text());
                    costs.add(prefix.cost() + stem.cost() + suffix.cost() + letters);
                }
            }
        }
        costs.sort(Comparator.naturalOrder());
        assertThat(Lattice.weighted(List.of(prefixes, stems, suffixes), trigrams).best(100, Set.of()))
                .zipSatisfy(costs, (built, cost) -> assertThat(built.cost()).isBetween(cost - 1e-3, cost + 1e-3));
    }

    @Test
    void refusesAnUnknownModel() {
        assertThatThrownBy(() -> PaperModels.named("x")).isInstanceOf(Problem.class).hasMessageContaining("fixed-trr");
    }
}
