package org.glossator.internal.index.fuzzy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.apache.lucene.index.Term;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.MultiTermQuery;
import org.apache.lucene.search.QueryVisitor;
import org.apache.lucene.util.AttributeSource;
import org.apache.lucene.util.automaton.CompiledAutomaton;
import org.apache.lucene.util.automaton.LevenshteinAutomata;
import org.jspecify.annotations.Nullable;

/**
 * Matches the terms within one edit or two of a given one, by optimal string alignment. Its {@link TermsEnum} is a
 * {@link FuzzyWalk} over the field's word graphs, so the query fits only the segment that they were built from.
 */
public final class FuzzyFormQuery extends MultiTermQuery {
    private final Term term;
    private final int edits;
    private final WordGraph forward;
    private final Supplier<WordGraph> reversed;

    public FuzzyFormQuery(Term term, int edits, WordGraph forward, Supplier<WordGraph> reversed) {
        super(term.field(), CONSTANT_SCORE_REWRITE);
        this.term = term;
        this.edits = edits;
        this.forward = forward;
        this.reversed = reversed;
    }

    /** The matching terms with their distances, for a caller that wants words rather than documents. */
    public List<Near> matches(Terms terms) throws IOException {
        NearTerms matching = (NearTerms) getTermsEnum(terms);
        List<Near> found = new ArrayList<>();
        while (matching.next() != null) {
            found.add(matching.near());
        }
        return found;
    }

    @Override
    protected TermsEnum getTermsEnum(Terms terms, AttributeSource attributes) throws IOException {
        String key = term.text();
        if (key.length() > FuzzyWalk.LONGEST_QUERY) {
            return new NearTerms(byLevenshteinAutomata(terms, key), terms);
        }
        return new NearTerms(
                edits == 1
                        ? FuzzyWalk.withinOneEdit(forward, key)
                        : FuzzyWalk.withinTwoEdits(forward, reversed.get(), key),
                terms);
    }

    private List<Near> byLevenshteinAutomata(Terms terms, String key) throws IOException {
        Map<String, Near> found = new HashMap<>();
        LevenshteinAutomata automata = new LevenshteinAutomata(key, true);
        for (int distance = 0; distance <= edits; distance++) {
            TermsEnum within = new CompiledAutomaton(automata.toAutomaton(distance), true, false).getTermsEnum(terms);
            while (within.next() != null) {
                String near = within.term().utf8ToString();
                found.putIfAbsent(near, new Near(near, distance, forward.cost(near)));
            }
        }
        return new ArrayList<>(found.values());
    }

    @Override
    public void visit(QueryVisitor visitor) {
        if (visitor.acceptField(field)) {
            visitor.visitLeaf(this);
        }
    }

    @Override
    public String toString(String defaultField) {
        return (field.equals(defaultField) ? term.text() : term.toString()) + "~" + edits;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FuzzyFormQuery query
                && term.equals(query.term)
                && edits == query.edits
                && forward.equals(query.forward);
    }

    @Override
    public int hashCode() {
        return Objects.hash(term, edits, forward);
    }
}
