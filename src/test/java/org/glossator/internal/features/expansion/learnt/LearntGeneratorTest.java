package org.glossator.internal.features.expansion.learnt;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.glossator.internal.features.expansion.NewWord;
import org.junit.jupiter.api.Test;

class LearntGeneratorTest {
    private static final List<String> STARTS = List.of("", "ni", "wa", "tuli");
    private static final List<String> NOUN_ENDS = List.of("o", "os", "om");
    private static final List<String> VERB_ENDS = List.of("a", "ile", "eni");

    /** A made-up language of 300 stems in two classes, each with its own endings. */
    private static List<String> language() {
        Random random = new Random(3);
        List<String> words = new ArrayList<>();
        for (int stem = 0; stem < 300; stem++) {
            StringBuilder letters = new StringBuilder();
            for (String choice : List.of("bdgkpfrszv", "aeiou", "bdgkpfrszv", "aeiou", "bdgkpfrszv")) {
                letters.append(choice.charAt(random.nextInt(choice.length())));
            }
            for (String end : stem % 2 == 0 ? NOUN_ENDS : VERB_ENDS) {
                STARTS.forEach(start -> words.add(start + letters + end));
            }
        }
        return words;
    }

    private static List<String> text(List<String> language, int tokens) {
        return new Random(5)
                .ints(tokens, 0, language.size())
                .mapToObj(language::get)
                .toList();
    }

    private static List<String> words(List<String> tokens, int top) {
        return new LearntGenerator()
                .generate(tokens, top).stream().map(NewWord::word).toList();
    }

    @Test
    void fillsTheGapsOfParadigmsAndKeepsStemsToTheirClass() {
        List<String> text = text(language(), 2500);
        Set<String> lacking = new HashSet<>(language());
        lacking.removeAll(new HashSet<>(text));

        List<NewWord> made = new LearntGenerator().generate(text, lacking.size());

        assertThat(made).hasSize(lacking.size()).isSortedAccordingTo(Comparator.comparingDouble(word -> -word.score()));
        assertThat(made).allMatch(word -> word.score() > 0 && word.score() < 1);
        assertThat(made.stream().filter(word -> lacking.contains(word.word())).count())
                .isGreaterThan(lacking.size() * 5L / 6);
    }

    @Test
    void theSameTextGivesTheSameWords() {
        List<String> text = text(language(), 600);
        assertThat(words(text, 500)).isEqualTo(words(text, 500)).doesNotHaveDuplicates();
    }

    @Test
    void aTextTooSmallToHoldBackFromStillGetsItsAnalogies() {
        List<String> text = List.of("walk walks walked talk talks talked jump jumps jumped lift lifts".split(" ", -1));
        assertThat(words(text, 20)).contains("lifted").doesNotContainAnyElementsOf(text);
    }

    @Test
    void lettersBeyondTheBasicPlaneAreNeverCutInTwo() {
        List<String> adlam = text(language(), 400).stream()
                .map(word -> word.codePoints()
                        .map(letter -> 0x1E922 + letter - 'a')
                        .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                        .toString())
                .toList();
        assertThat(words(adlam, 2000))
                .hasSize(2000)
                .allMatch(word -> StandardCharsets.UTF_8.newEncoder().canEncode(word));
    }

    @Test
    void spellingGivesEveryWordCheaperThanItsDearest() {
        LetterChain chain = new LetterChain(List.of("aba", "abba", "baba", "ab"), 3);
        List<String> spelt = chain.cheapest(60);
        double dearest = spelt.stream()
                .mapToDouble(word -> chain.price(word).total())
                .max()
                .orElseThrow();
        List<String> cheaper = new ArrayList<>();
        for (int bits = 2; bits < 1 << 13; bits++) {
            String word =
                    Integer.toBinaryString(bits).substring(1).replace('0', 'a').replace('1', 'b');
            if (chain.price(word).total() < dearest - 1e-3) {
                cheaper.add(word);
            }
        }
        assertThat(cheaper).hasSizeGreaterThan(20);
        assertThat(spelt).doesNotHaveDuplicates().containsAll(cheaper);
    }
}
