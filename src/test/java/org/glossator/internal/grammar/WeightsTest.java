package org.glossator.internal.grammar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class WeightsTest {
    @Test
    void theFileHasEveryWeightOnceAndNoOther() {
        assertThat(GrammarFile.read("mul", "weights.txt"))
                .extracting(line -> line.cell(0))
                .containsExactlyElementsOf(
                        Stream.of(Weight.values()).map(Weight::label).toList());
    }

    @Test
    void aLanguageOverridesSomeAndInheritsTheRest() {
        Weights common = Weights.of("fi");
        Weights english = Weights.of("en-GB");
        assertThat(english.get(Weight.NEW_WORD)).isGreaterThan(common.get(Weight.NEW_WORD));
        assertThat(english.get(Weight.NOISE)).isEqualTo(common.get(Weight.NOISE));
    }

    @Test
    void aWrongLineIsNamed() {
        assertThatThrownBy(() -> Weights.of("en").with(GrammarFile.parse("w.txt", "noise 3\nnoize 4")))
                .hasMessageContaining("w.txt:2: 'noize' is no weight");
        assertThatThrownBy(() -> Weights.of("en").with(GrammarFile.parse("w.txt", "noise much")))
                .hasMessageContaining("w.txt:1: 'much' is not a number");
    }
}
