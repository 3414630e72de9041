package org.glossator.internal.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnspacedGlossesTest {
    private static final Map<String, Double> COUNTS = Map.of(
            "in", 9e6, "the", 2e7, "evening", 4e4, "make", 4e5, "mistake", 1e4, "gam", 900.0, "mer", 900.0, "into", 1e6,
            "to", 9e6);

    @ParameterizedTest
    @CsvSource({
        "intheevening, in the evening",
        "makeamistake, make a mistake",
        "gammer, gammer",
        "into, into",
        "makea, makea"
    })
    void onlyAnUnknownRunOfCommonWordsIsSpaced(String text, String spaced) {
        assertThat(new UnspacedGlosses(word -> COUNTS.getOrDefault(word, 0.0)).spaced(text))
                .isEqualTo(spaced);
    }
}
