package org.glossator.internal.features.expansion.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.glossator.internal.features.expansion.NewWord;
import org.glossator.internal.features.expansion.paper.AffixModel.Reranking;
import org.junit.jupiter.api.Test;

/** Checks the best-first search against the whole space of a small vocabulary. */
class EnumerationTest {
    private static final Map<String, Segmentation> WORDS = parse(
            "re pro/duc/e", "/func/tion al", "re/duc/e", "re/duc/tion s", "/in/", "pro/duct/", "/concept/u al ly");
    private static final Trigrams TRIGRAMS = new Trigrams(WORDS.keySet());

    private record Candidate(String prefix, String stem, String suffix, double cost) {
        String word() {
            return prefix + stem + suffix;
        }
    }

    private static Map<String, Segmentation> parse(String... words) {
        Map<String, Segmentation> parsed = new TreeMap<>();
        for (String word : words) {
            String[] parts = word.split("/", -1);
            parsed.put(word.replaceAll("[ /]", ""), new Segmentation(run(parts[0]), parts[1], run(parts[2])));
        }
        return parsed;
    }

    private static List<String> run(String affixes) {
        return affixes.isEmpty() ? List.of() : List.of(affixes.split(" ", -1));
    }

    private static <T> List<T> each(Function<Segmentation, T> part) {
        return WORDS.values().stream().map(part).toList();
    }

    private static Map<String, Double> counted(List<String> texts) {
        Map<String, Double> costs = new HashMap<>();
        texts.forEach(text -> costs.put(text, Math.log((double) texts.size() / Collections.frequency(texts, text))));
        return costs;
    }

    /** Every run that can follow an affix. No affix of these words leads back to itself. */
    private static Map<String, Double> chained(List<List<String>> runs, String last) {
        List<String> followers = new ArrayList<>();
        for (List<String> run : runs) {
            int next = run.indexOf(last) + 1;
            if (last.isEmpty() || next > 0) {
                followers.add(next < run.size() ? run.get(next) : "");
            }
        }
        Map<String, Double> costs = new HashMap<>();
        counted(followers).forEach((affix, cost) -> {
            Map<String, Double> rests = affix.isEmpty() ? Map.of("", 0.0) : chained(runs, affix);
            rests.forEach((rest, more) -> costs.merge(affix + rest, cost + more, Math::min));
        });
        return costs;
    }

    /** Each unseen word by its cheapest analysis. */
    private static Collection<Candidate> space(Map<String, Double> prefixes, Map<String, Double> suffixes) {
        Map<String, Candidate> best = new HashMap<>();
        counted(each(Segmentation::stem)).forEach((stem, stemCost) -> {
            for (var prefix : prefixes.entrySet()) {
                suffixes.forEach((suffix, cost) -> {
                    Candidate next = new Candidate(prefix.getKey(), stem, suffix, prefix.getValue() + stemCost + cost);
                    best.merge(next.word(), next, (one, other) -> one.cost() <= other.cost() ? one : other);
                });
            }
        });
        best.keySet().removeAll(WORDS.keySet());
        return best.values();
    }

    private static double cost(Candidate word, Reranking reranking) {
        int start = word.prefix().length();
        return switch (reranking) {
            case NONE -> word.cost();
            case REWEIGHT -> word.cost() + TRIGRAMS.wordCost(word.word());
            case TRIGRAMS -> TRIGRAMS.wordCost(word.word());
            case BOUNDARIES ->
                word.cost()
                        + TRIGRAMS.seamCost(
                                word.word(), start, start + word.stem().length());
        };
    }

    private static void assertBestOf(Map<String, Double> costs, int top, List<NewWord> words) {
        List<Double> cheapest = costs.values().stream().sorted().limit(top).toList();
        assertThat(words).extracting(NewWord::word).doesNotHaveDuplicates();
        assertThat(words).zipSatisfy(cheapest, (word, cost) -> assertThat(-word.score())
                .isCloseTo(cost, within(1e-9))
                .isCloseTo(costs.getOrDefault(word.word(), -1.0), within(1e-9)));
    }

    private static void assertEnumerates(
            Function<Collection<Segmentation>, State> automaton, Collection<Candidate> space) {
        for (Reranking reranking : Reranking.values()) {
            Map<String, Double> costs = new HashMap<>();
            space.forEach(word -> costs.put(word.word(), cost(word, reranking)));
            for (int top : List.of(1, 25, 10_000)) {
                assertBestOf(costs, top, new AffixModel(automaton, reranking).generate(WORDS, top));
            }
        }
    }

    @Test
    void fixedAffixes() {
        var space = space(counted(each(Segmentation::prefix)), counted(each(Segmentation::suffix)));
        assertThat(space).extracting(Candidate::word).contains("refunctions").doesNotContain("functionally");
        assertEnumerates(AffixAutomata::fixed, space);
    }

    @Test
    void bigramAffixes() {
        var space = space(chained(each(Segmentation::prefixes), ""), chained(each(Segmentation::suffixes), ""));
        assertThat(space).extracting(Candidate::word).contains("functionally");
        assertEnumerates(AffixAutomata::bigram, space);
    }

    @Test
    void anAffixThatFollowsItselfRepeats() {
        assertThat(new AffixModel(AffixAutomata::bigram, Reranking.NONE).generate(parse("re re/do/", "/do/"), 3))
                .extracting(NewWord::word)
                .containsExactly("redo", "rereredo", "rerereredo");
    }

    @Test
    void theBaseline() {
        // One word in three begins with b; "an" goes on three times in four; "na" ends a word two times in three.
        Map<String, Double> costs = Map.of(
                "bana", -Math.log(1 / 3.0 * 3 / 4 * 2 / 3),
                "anana", -Math.log(2 / 3.0 * 3 / 4 / 3 * 3 / 4 * 2 / 3),
                "ban", -Math.log(1 / 3.0 / 4));
        assertBestOf(costs, 3, new TrigramBaseline().generate(List.of("banana", "ana", "an"), 3));
    }

    @Test
    void aSeamIsTheTrigramsAcrossTheEndsOfTheStem() {
        double expected = 0;
        for (String trigram : List.of("rod", "odu", "ctt", "tti")) {
            expected += TRIGRAMS.cost(Trigrams.after(trigram.charAt(0), trigram.charAt(1)), trigram.charAt(2));
        }
        assertThat(TRIGRAMS.seamCost("producttions", 3, 7)).isCloseTo(expected, within(1e-9));
        assertThat(TRIGRAMS.seamCost("duct", 0, 4)).isZero();
    }
}
