package org.glossator.internal.features.expansion;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CoverageTest {
    private static final List<String> TEXT = List.of("ab", "ba");

    @Test
    void countsUnseenTypesAndTokensAtEachSize() {
        List<NewWord> words = new ArrayList<>(
                IntStream.range(0, 99).mapToObj(i -> new NewWord("w" + i, 0)).toList());
        words.addAll(List.of(new NewWord("aa", 0), new NewWord("bb", 0)));
        List<String> test = List.of("ab", "aa", "aa", "bb", "aba", "ax");

        Coverage coverage = new Coverage.Unseen(TEXT, test)
                .coveredBy(words, List.of(new NewWord("bb", 0)), word -> word.equals("aba"), 250);

        assertThat(coverage)
                .isEqualTo(new Coverage(
                        4,
                        5,
                        new Coverage.Share(25, 20),
                        new Coverage.Share(75, 80),
                        List.of(
                                new Coverage.Size(100, 25, 40, 25, 20),
                                new Coverage.Size(200, 50, 60, 25, 20),
                                new Coverage.Size(250, 50, 60, 25, 20))));
    }

    @Test
    void nothingUnseenGivesZeroes() {
        Coverage coverage = new Coverage.Unseen(TEXT, TEXT).coveredBy(List.of(), List.of(), word -> true, 100);
        assertThat(coverage.sizes()).containsExactly(new Coverage.Size(100, 0, 0, 0, 0));
    }
}
