package org.glossator.internal.analysis.spelling;

import java.util.Collection;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.lucene.util.BytesRef;
import org.glossator.internal.analysis.proposal.Costs;
import org.glossator.internal.analysis.proposal.Proposal;
import org.glossator.internal.grammar.Weights;
import org.glossator.internal.index.LexiconView;
import org.glossator.internal.index.fuzzy.FuzzyWalk;
import org.glossator.internal.index.fuzzy.Near;
import org.glossator.internal.index.fuzzy.WordGraph;
import org.glossator.internal.index.fuzzy.WordGraphBuilder;
import org.glossator.internal.model.Kind;
import org.glossator.internal.model.Letters;
import org.glossator.internal.model.Step;

/** Reads a word as a slip for one of some counted words that no index holds. None may have over 60 letters. */
public final class CountedSlips {
    private static final int MOST_ALIGNED = 80;
    private static final int MOST = 7;

    private final Weights weights;
    private final ErrorModel errors;
    private final WordGraph forward;
    private final WordGraph reversed;

    public CountedSlips(LexiconView index, Collection<String> keys, ToDoubleFunction<String> cost) {
        errors = ErrorModel.of(index.language());
        weights = index.weights();
        forward = graph(keys.stream(), cost);
        reversed = graph(keys.stream().map(Letters::reversed), key -> cost.applyAsDouble(Letters.reversed(key)));
    }

    private static WordGraph graph(Stream<String> keys, ToDoubleFunction<String> cost) {
        WordGraphBuilder builder = new WordGraphBuilder();
        keys.map(BytesRef::new)
                .sorted()
                .map(BytesRef::utf8ToString)
                .forEach(key -> builder.add(key, cost.applyAsDouble(key)));
        return builder.build();
    }

    /** Cheapest first. */
    public List<Proposal> propose(String word, String key) {
        TypedWord typed = new TypedWord(key, errors, weights);
        return FuzzyWalk.withinTwoEdits(forward, reversed, key).stream()
                .sorted(Near.NEAREST_AND_COMMONEST)
                .limit(MOST_ALIGNED)
                .map(near -> corrected(word, near, new Alignment(typed, near.key())))
                .sorted(Costs.CHEAPEST_FIRST)
                .limit(MOST)
                .toList();
    }

    private static Proposal corrected(String word, Near meant, Alignment slips) {
        return new Proposal(Kind.MISSPELLING, meant.key(), meant.key(), meant.cost() + slips.cost())
                .correcting(Kind.MISSPELLING)
                .withSteps(List.of(new Step(word, meant.key(), slips.repair())));
    }
}
