package org.glossator.internal.index.fuzzy;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.lucene.util.BytesRef;
import org.glossator.internal.index.BruteForce;
import org.glossator.internal.index.LexiconView;
import org.glossator.internal.index.TestIndex;
import org.glossator.internal.model.Letters;
import org.junit.jupiter.api.Test;

class FuzzyWalkTest {
    /** Few letters make many near words; one of them lies outside the basic plane. */
    @Provide
    Arbitrary<String> word() {
        return Arbitraries.of("а", "б", "c", "𐌰")
                .list()
                .ofMinSize(1)
                .ofMaxSize(8)
                .map(letters -> String.join("", letters));
    }

    @Provide
    Arbitrary<Set<String>> lexicon() {
        return word().set().ofMaxSize(400);
    }

    @Property(tries = 300, seed = "1")
    void findsWhatBruteForceFinds(@ForAll("lexicon") Set<String> words, @ForAll("lexicon") Set<String> queries) {
        WordGraph forward = graph(words.stream());
        WordGraph reversed = graph(words.stream().map(Letters::reversed));
        for (String query : queries.stream().limit(40).toList()) {
            assertThat(distances(FuzzyWalk.withinTwoEdits(forward, reversed, query)))
                    .as(query)
                    .isEqualTo(BruteForce.withinTwoEdits(words, query));
        }
    }

    /** With many letters the graph is bushy, and the exact tail grows to its longest. */
    @Test
    void findsTheSameInABushyGraph() {
        Random random = new Random(4);
        Set<String> words = Stream.generate(() -> random.ints(3 + random.nextInt(3), 'a', 'o')
                        .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                        .toString())
                .limit(30_000)
                .collect(Collectors.toSet());
        WordGraph forward = graph(words.stream());
        WordGraph reversed = graph(words.stream().map(Letters::reversed));
        for (String query : List.of("abc", "nabc", "dkemf", "abcdef", "gahbicj", "zabcz")) {
            Map<String, Integer> expected = BruteForce.withinTwoEdits(words, query);
            assertThat(distances(FuzzyWalk.withinTwoEdits(forward, reversed, query)))
                    .as(query)
                    .isEqualTo(expected);
            expected.values().removeIf(distance -> distance > 1);
            assertThat(distances(FuzzyWalk.withinOneEdit(forward, query)))
                    .as(query)
                    .isEqualTo(expected);
        }
    }

    @Property(tries = 200, seed = "2")
    void holdsItsWordsAndNoOthers(@ForAll("lexicon") Set<String> words, @ForAll("word") String other) {
        WordGraph graph = graph(words.stream());
        assertThat(words).allMatch(word -> graph.cost(word) == word.length());
        assertThat(graph.contains(other)).isEqualTo(words.contains(other));
    }

    @Test
    void findsWordsOnBothSidesOfTheLongestRow() throws Exception {
        for (int length = FuzzyWalk.LONGEST_QUERY - 1; length <= FuzzyWalk.LONGEST_QUERY + 2; length++) {
            String query = "abcdefg".repeat(10).substring(0, length);
            List<String> words =
                    List.of(query, "ba" + query.substring(2), query + "xy", query.substring(1) + "x", "xyz" + query);
            LexiconView index =
                    new TestIndex("en").words(words.toArray(String[]::new)).build();
            assertThat(distances(index.near(query, 2))).hasSize(4).isEqualTo(BruteForce.withinTwoEdits(words, query));
        }
    }

    private static Map<String, Integer> distances(List<Near> found) {
        return found.stream().collect(Collectors.toMap(Near::key, Near::distance));
    }

    private static WordGraph graph(Stream<String> words) {
        WordGraphBuilder builder = new WordGraphBuilder();
        words.map(BytesRef::new).sorted().map(BytesRef::utf8ToString).forEach(word -> builder.add(word, word.length()));
        return builder.build();
    }
}
