package org.glossator.internal.service;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.glossator.internal.index.Fields;
import org.glossator.internal.index.Lexeme;
import org.glossator.internal.index.LexiconView;
import org.glossator.internal.model.Analysis;

/** Reranks analyses by how much commoner each lemma is in the user's corpora than the language's lists expect. */
record CorpusWeights(Corpora corpora, LexiconView index) {
    /** So many sightings count as much as the lists do, so a small corpus changes little. */
    private static final double PRIOR_SIGHTINGS = 5;

    List<Analysis> reranked(List<Analysis> analyses) {
        // The corpora are as private as the user's own words.
        // Where there are no lists, the analyses have their chances from the corpora already.
        long tokens =
                analyses.size() < 2 || OwnLexemes.areHidden() || index.about().lexemes() == 0
                        ? 0
                        : corpora.tokens(index.about().language());
        if (tokens == 0) {
            return analyses;
        }
        double[] weights = analyses.stream()
                .mapToDouble(analysis ->
                        analysis.confidence() * (analysis.stem() == null ? surprise(analysis.lemma(), tokens) : 1))
                .toArray();
        double scale = analyses.stream().mapToDouble(Analysis::confidence).sum()
                / Math.max(Double.MIN_NORMAL, Arrays.stream(weights).sum());
        return IntStream.range(0, weights.length)
                .mapToObj(at -> analyses.get(at).withConfidence(Math.floor(weights[at] * scale * 1000 + 1e-6) / 1000))
                .sorted(Comparator.comparingDouble(analysis -> -analysis.confidence()))
                .toList();
    }

    /** Its root, as confidences are tempered too. */
    private double surprise(String lemma, long tokens) {
        double listed = (double) index.withLemma(index.folding().key(lemma)).stream()
                .mapToLong(Lexeme::count)
                .sum();
        double expected = listed / Fields.CORPUS_SIZE * (double) tokens;
        double seen = (double) corpora.count(index.about().language(), lemma);
        return Math.sqrt((seen + PRIOR_SIGHTINGS) / (expected + PRIOR_SIGHTINGS));
    }
}
