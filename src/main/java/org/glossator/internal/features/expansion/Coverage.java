package org.glossator.internal.features.expansion;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * How many of the words that only a second text has are among the generated ones. Shares are in percent.
 *
 * @param upperBound what any seen prefixes, stem and suffixes can build; it binds only the fixed-affix models
 * @param letterBound what is spelt with the first text's letters; it binds every model
 */
public record Coverage(int unseenTypes, int unseenTokens, Share upperBound, Share letterBound, List<Size> sizes) {
    private static final int SMALLEST_SIZE = 100;

    public record Share(double types, double tokens) {}

    /** The shares among the first {@code size} words of the list, and of the baseline's. */
    public record Size(int size, double types, double tokens, double baselineTypes, double baselineTokens) {}

    /** The test text's words that the first text lacks, with their counts. */
    public static final class Unseen {
        private final Map<String, Integer> counts = new HashMap<>();
        private final Set<Integer> letters;
        private final int tokens;

        public Unseen(List<String> text, List<String> test) {
            Set<String> seen = new HashSet<>(text);
            test.stream().filter(word -> !seen.contains(word)).forEach(word -> counts.merge(word, 1, Integer::sum));
            letters = seen.stream().flatMapToInt(String::codePoints).boxed().collect(Collectors.toSet());
            tokens = counts.values().stream().mapToInt(Integer::intValue).sum();
        }

        /** The coverage at round sizes up to {@code top}. A list that is shorter than a size counts whole. */
        public Coverage coveredBy(List<NewWord> words, List<NewWord> baseline, Predicate<String> buildable, int top) {
            List<Size> sizes = new ArrayList<>();
            for (int size : sizesUpTo(top)) {
                Share own = among(words, size);
                Share base = among(baseline, size);
                sizes.add(new Size(size, own.types(), own.tokens(), base.types(), base.tokens()));
            }
            Share spellable = share(word -> word.codePoints().allMatch(letters::contains));
            return new Coverage(counts.size(), tokens, share(buildable), spellable, sizes);
        }

        private Share among(List<NewWord> words, int size) {
            Set<String> first = words.stream().limit(size).map(NewWord::word).collect(Collectors.toSet());
            return share(first::contains);
        }

        private Share share(Predicate<String> covers) {
            int[] covered = counts.entrySet().stream()
                    .filter(word -> covers.test(word.getKey()))
                    .mapToInt(Map.Entry::getValue)
                    .toArray();
            return new Share(
                    percent(covered.length, counts.size()),
                    percent(IntStream.of(covered).sum(), tokens));
        }
    }

    private static List<Integer> sizesUpTo(int top) {
        List<Integer> sizes = new ArrayList<>();
        for (int power = SMALLEST_SIZE; power < top; power *= 10) {
            IntStream.of(power, 2 * power, 5 * power).filter(size -> size < top).forEach(sizes::add);
        }
        sizes.add(top);
        return sizes;
    }

    private static double percent(int part, int whole) {
        return whole == 0 ? 0 : Math.rint(10_000.0 * part / whole) / 100;
    }
}
