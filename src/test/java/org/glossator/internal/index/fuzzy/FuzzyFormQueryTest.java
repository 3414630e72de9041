package org.glossator.internal.index.fuzzy;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.AutomatonQuery;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.Sort;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.util.automaton.LevenshteinAutomata;
import org.glossator.internal.index.BruteForce;
import org.glossator.internal.index.Fields;
import org.glossator.internal.index.Lexeme;
import org.glossator.internal.index.LexiconIndex;
import org.glossator.internal.index.LexiconView;
import org.glossator.internal.index.TestIndex;
import org.glossator.internal.model.Pos;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FuzzyFormQueryTest {
    private final Random random = new Random(7);

    /** Few letters make many near words; one of them lies outside the basic plane. */
    private String word() {
        return random.ints(1 + random.nextInt(8), 0, 4)
                .mapToObj(List.of("а", "б", "c", "𐌰")::get)
                .collect(Collectors.joining());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void matchesWhatLucenesAutomatonAndBruteForceMatch(int edits) throws IOException {
        Set<String> words = Stream.generate(this::word).limit(1500).collect(Collectors.toSet());
        LexiconView view =
                new TestIndex("en").words(words.toArray(String[]::new)).build();
        LexiconIndex layer = view.layers().get(0);
        IndexSearcher searcher = new IndexSearcher(layer.reader());
        int matched = 0;
        for (String typed : Stream.generate(this::word).limit(100).toList()) {
            Query ours = layer.fuzzyQuery(typed, edits);
            Query lucenes = new AutomatonQuery(
                    new Term(Fields.FORM, typed), new LevenshteinAutomata(typed, true).toAutomaton(edits));
            assertThat(documents(searcher, ours)).as(typed).isEqualTo(documents(searcher, lucenes));

            Map<String, Integer> expected = BruteForce.withinTwoEdits(words, typed);
            expected.values().removeIf(distance -> distance > edits);
            assertThat(view.search(ours, Sort.INDEXORDER, words.size()).stream()
                            .map(Lexeme::lemma)
                            .sorted()
                            .toList())
                    .as(typed)
                    .isEqualTo(List.copyOf(expected.keySet()));
            matched += expected.size();
        }
        assertThat(matched).isGreaterThan(100);
    }

    @Test
    void findsALexemeByAnyFormAndCombinesWithOtherQueries() {
        LexiconView view = new TestIndex("en")
                .inflected(Pos.NOUN, "", "mouse", "mice:Number=Plur")
                .words("nice", "house")
                .build();
        Query near = view.layers().get(0).fuzzyQuery("rice", 1);
        Query butNice = new BooleanQuery.Builder()
                .add(near, BooleanClause.Occur.MUST)
                .add(new TermQuery(new Term(Fields.FORM, "nice")), BooleanClause.Occur.MUST_NOT)
                .build();
        assertThat(view.search(near, Sort.INDEXORDER, 9))
                .extracting(Lexeme::lemma)
                .containsOnly("mouse", "nice");
        assertThat(view.search(butNice, Sort.INDEXORDER, 9))
                .extracting(Lexeme::lemma)
                .containsExactly("mouse");
    }

    private static List<Integer> documents(IndexSearcher searcher, Query query) throws IOException {
        return Stream.of(searcher.search(query, searcher.getIndexReader().maxDoc(), Sort.INDEXORDER).scoreDocs)
                .map(hit -> hit.doc)
                .toList();
    }
}
