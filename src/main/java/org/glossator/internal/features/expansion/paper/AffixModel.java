package org.glossator.internal.features.expansion.paper;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.glossator.internal.features.expansion.Generator;
import org.glossator.internal.features.expansion.NewWord;

/** Puts any prefixes and suffixes of a text on any of its stems. */
record AffixModel(Function<Collection<Segmentation>, State> automaton, Reranking reranking) implements Generator {
    /** How many of the model's best words are reranked. Lists that share a pool begin alike. */
    private static final int SMALLEST_POOL = 200_000;

    private static final int LARGEST_POOL = 1_000_000;
    private static final int POOL_PER_WORD = 4;

    enum Reranking {
        NONE,
        REWEIGHT,
        TRIGRAMS,
        BOUNDARIES
    }

    @Override
    public List<NewWord> generate(List<String> tokens, int top) {
        return generate(Segmenter.segment(tokens), top);
    }

    List<NewWord> generate(Map<String, Segmentation> segmented, int top) {
        List<String> learnt =
                segmented.keySet().stream().filter(Segmenter::learnsFrom).toList();
        Trigrams trigrams = new Trigrams(learnt);
        State morphs = automaton.apply(learnt.stream().map(segmented::get).toList());
        State start = reranking == Reranking.REWEIGHT ? Reweighting.of(morphs, trigrams) : morphs;
        boolean pooled = reranking == Reranking.TRIGRAMS || reranking == Reranking.BOUNDARIES;
        List<NewWord> words = new ArrayList<>();
        BestFirst.words(
                start,
                pooled ? pool(top) : top,
                new HashSet<>(segmented.keySet()),
                built -> words.add(new NewWord(built.word(), -cost(built, trigrams))));
        words.sort(Comparator.comparingDouble(NewWord::score).reversed());
        return List.copyOf(words.subList(0, Math.min(top, words.size())));
    }

    private static int pool(int top) {
        int wanted = (int) Math.min(LARGEST_POOL, (long) top * POOL_PER_WORD);
        return Math.max(top, Math.max(SMALLEST_POOL, wanted));
    }

    private double cost(BestFirst.Built built, Trigrams trigrams) {
        return switch (reranking) {
            case NONE, REWEIGHT -> built.cost();
            case TRIGRAMS -> trigrams.wordCost(built.word());
            // The seams alone would rank all words with the same seams alike, however rare their morphs.
            case BOUNDARIES -> built.cost() + trigrams.seamCost(built.word(), built.stemStart(), built.stemEnd());
        };
    }
}
