package org.glossator.internal.features.expansion.paper;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SegmenterTest {
    private static List<String> marked(List<String> tokens) {
        Map<String, Segmentation> words = Segmenter.segment(tokens);
        assertThat(words).containsOnlyKeys(tokens);
        words.forEach((word, parts) ->
                assertThat(parts.prefix() + parts.stem() + parts.suffix()).isEqualTo(word));
        return words.values().stream().map(Segmentation::marked).toList();
    }

    @Test
    void findsPrefixesStemsAndSuffixes() {
        assertThat(marked(Paradigms.ENGLISH)).contains("walk", "walk +ing", "re+ climb +ed", "re+ paint");
    }

    @Test
    void findsARunOfSuffixes() {
        assertThat(marked(Paradigms.of("", Paradigms.STEMS, "lar dan ki lardan larki")))
                .contains("walk +lar +dan", "fetch +lar +ki");
    }

    @Test
    void measuresComplexity() {
        assertThat(Complexity.of(Segmenter.segment(Paradigms.ENGLISH)))
                .isEqualTo(new Complexity(2, 12, 3, 5, 72, 71 / 12.0));
    }

    @Test
    void leavesUnrelatedWordsWhole() {
        List<String> words = List.of(Paradigms.STEMS.split(" ", -1));
        assertThat(marked(words)).containsExactlyInAnyOrderElementsOf(words);
    }

    @Test
    void keepsMarksAndJoinersWithTheirLetters() {
        List<String> words = marked(Paradigms.of("", Paradigms.STEMS, "\u0301ta \u093Fna \u200Cha \u200Dya ed"));
        assertThat(words)
                .contains("climb +ed", "climb\u200C +ha")
                .noneMatch(word -> word.matches(".*[ +][\\p{M}\\u200C\\u200D].*"))
                .noneMatch(word -> word.matches(".*\\u200D[ +].*"));
    }

    @Test
    void cutsAScriptBeyondTheBasicPlane() {
        List<String> deseret =
                Paradigms.ENGLISH.stream().map(SegmenterTest::inDeseret).toList();
        assertThat(marked(deseret)).contains(inDeseret("re+ climb +ed"));
    }

    private static String inDeseret(String text) {
        StringBuilder result = new StringBuilder();
        text.chars().forEach(sign -> result.appendCodePoint(Character.isLetter(sign) ? 0x10428 + sign - 'a' : sign));
        return result.toString();
    }

    @Test
    void ignoresTheOrderAndFrequencyOfTokens() {
        List<String> other = new ArrayList<>(Paradigms.ENGLISH);
        other.addAll(Collections.nCopies(500, "walking"));
        Collections.reverse(other);
        assertThat(Segmenter.segment(other)).isEqualTo(Segmenter.segment(Paradigms.ENGLISH));
    }

    @Test
    void cutsTheWordsOfAVocabularyTooLargeToSampleWhole() {
        Random random = new Random(7);
        String stems = Stream.generate(() ->
                        random.ints(5, 'а', 'я').mapToObj(Character::toString).collect(Collectors.joining()))
                .limit(10_000)
                .collect(Collectors.joining(" "));
        assertThat(marked(Paradigms.of("", stems, "ing ed")))
                .filteredOn(word -> word.matches("\\S{5} \\+ing"))
                .hasSizeGreaterThan(9_500);
    }

    @Test
    void leavesAnOverlongTokenWhole() {
        String overlong = "rewalking".repeat(1000);
        List<String> tokens = new ArrayList<>(Paradigms.ENGLISH);
        tokens.add(overlong);
        assertThat(marked(tokens)).contains(overlong, "walk +ing");
    }
}
