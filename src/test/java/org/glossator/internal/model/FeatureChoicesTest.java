package org.glossator.internal.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FeatureChoicesTest {
    private static List<Features> cells(String text) {
        return Arrays.stream(text.split(" ")).map(Features::parse).toList();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "Person=3|Tense=Past; third-person past",
                "Person=3|Tense=Past Person=1|Tense=Past; 1st or 3rd person past",
                "Case=Acc Case=Nom Case=Gen; nominative, genitive or accusative",
                "Case=Gen|Number=Sing Case=Nom|Number=Plur Case=Acc|Number=Plur;"
                        + " genitive singular, or nominative or accusative plural",
                "Degree=Cmp|Case=Nom Degree=Cmp|Person=1 Degree=Cmp|Number=Plur Degree=Cmp|Tense=Past;"
                        + " comparative (one of several forms)",
                "Poss=Yes _; inflected form",
            })
    void allThatIsOpenIsSaid(String text, String words) {
        assertThat(FeatureNames.describe(cells(text))).isEqualTo(words);
    }

    @Test
    void onlyFeaturesThatDifferAreUndecided() {
        assertThat(FeatureChoices.undecided(cells("Person=3|Tense=Past Person=1|Tense=Past")))
                .isEqualTo(Map.of("Person", List.of("3", "1")));
    }
}
