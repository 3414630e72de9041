package org.glossator.internal.features.corpora;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import org.glossator.internal.analysis.proposal.Analyser;
import org.glossator.internal.analysis.proposal.Evidence;
import org.glossator.internal.analysis.proposal.Inquiry;
import org.glossator.internal.analysis.proposal.Proposal;
import org.glossator.internal.grammar.Weight;
import org.glossator.internal.index.Fields;
import org.glossator.internal.index.Lexeme;
import org.glossator.internal.index.LexiconView;

/** The user's corpora: a lemma is cheaper by how much commoner it is there than the language's lists expect. */
public final class CorpusEvidence implements Evidence {
    private final LexiconView view;
    private final LongSupplier tokens;
    private final ToLongFunction<String> lemmaCounts;
    private final Supplier<Optional<CorpusWords>> learnt;

    /**
     * @param tokens the size of the corpora
     * @param learnt what was learnt of their words, where the language needs it
     */
    public CorpusEvidence(
            LexiconView view,
            LongSupplier tokens,
            ToLongFunction<String> lemmaCounts,
            Supplier<Optional<CorpusWords>> learnt) {
        this.view = view;
        this.tokens = tokens;
        this.lemmaCounts = lemmaCounts;
        this.learnt = learnt;
    }

    @Override
    public List<Analyser> analysers() {
        return learnt.get().map(List::<Analyser>of).orElse(List.of());
    }

    @Override
    public List<Proposal> weigh(String word, List<Proposal> proposals, Inquiry inquiry) {
        // Where there are no lists, the proposals have their chances from the corpora already.
        long size = proposals.size() < 2 || view.about().lexemes() == 0 ? 0 : tokens.getAsLong();
        if (size == 0) {
            return proposals;
        }
        Map<String, Double> gains = new HashMap<>();
        return proposals.stream()
                .map(proposal -> proposal.stem() == null
                        ? proposal.plus(-gains.computeIfAbsent(proposal.lemma(), lemma -> gain(lemma, size)))
                        : proposal)
                .toList();
    }

    private double gain(String lemma, long size) {
        double listed = (double) view.withLemma(view.folding().key(lemma)).stream()
                .mapToLong(Lexeme::count)
                .sum();
        double expected = listed / Fields.CORPUS_SIZE * (double) size;
        double seen = (double) lemmaCounts.applyAsLong(lemma);
        double prior = view.weights().get(Weight.CORPUS_PRIOR);
        return view.weights().get(Weight.CORPUS_SHARE) * Math.log((seen + prior) / (expected + prior));
    }
}
