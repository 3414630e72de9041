package org.glossator.internal.expansion.paper;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.glossator.internal.expansion.Generator;
import org.glossator.internal.expansion.NewWord;

/** Puts any prefixes and suffixes of a text on any of its stems. */
record AffixModel(boolean bigram, Reranking reranking) implements Generator {
    private static final int POOL_PER_WORD = 10;
    private static final int LARGEST_POOL = 1_000_000;

    enum Reranking {
        NONE,
        REWEIGHT,
        TRIGRAMS,
        BOUNDARIES
    }

    @Override
    public List<NewWord> generate(List<String> tokens, int top) {
        Map<String, Segmentation> segmented = Segmenter.segment(tokens);
        if (segmented.isEmpty()) {
            return List.of();
        }
        List<Segmentation> words = List.copyOf(segmented.values());
        List<List<Piece>> pieces = List.of(
                affixes(words.stream().map(Segmentation::prefixes).toList()),
                Piece.counted(words.stream().map(Segmentation::stem).toList()),
                affixes(words.stream().map(Segmentation::suffixes).toList()));
        Trigrams trigrams = new Trigrams(segmented.keySet());
        Lattice lattice = reranking == Reranking.REWEIGHT ? Lattice.weighted(pieces, trigrams) : Lattice.plain(pieces);
        boolean pooled = reranking == Reranking.TRIGRAMS || reranking == Reranking.BOUNDARIES;
        int pool = pooled ? Math.max(top, (int) Math.min(LARGEST_POOL, (long) top * POOL_PER_WORD)) : top;
        return lattice.best(pool, segmented.keySet()).stream()
                .map(built -> new NewWord(built.word(), -cost(built, trigrams)))
                .sorted(Comparator.comparingDouble(NewWord::score).reversed())
                .limit(top)
                .toList();
    }

    private List<Piece> affixes(List<List<String>> runs) {
        return bigram
                ? Piece.chained(runs)
                : Piece.counted(runs.stream().map(run -> String.join("", run)).toList());
    }

    private double cost(Lattice.Built built, Trigrams trigrams) {
        return switch (reranking) {
            case NONE, REWEIGHT -> built.cost();
            case TRIGRAMS -> trigrams.wordCost(built.word());
            case BOUNDARIES -> trigrams.seamCost(built.word(), built.stemStart(), built.stemEnd());
        };
    }
}
