package org.glossator.internal.paradigm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import org.glossator.internal.grammar.Folding;
import org.glossator.internal.index.CountedParadigm;
import org.glossator.internal.index.LexiconView;
import org.glossator.internal.index.ModelLemmas;
import org.glossator.internal.index.ModelLemmas.Range;
import org.glossator.internal.index.ParadigmTable;
import org.glossator.internal.model.Paradigm;

/**
 * Ranks paradigms for a lemma by those of the known lemmas that end like it, with Witten-Bell interpolation from the
 * longest shared ending to the shortest.
 */
public final class ParadigmGuesser {
    /** How much of its belief an ending passes to the next shorter one, for each paradigm seen with it. */
    private static final double BACKOFF = 0.7;

    private static final double NEGLIGIBLE = 2e-3;

    private final ModelLemmas models;
    private final ParadigmTable paradigms;
    private final Folding folding;

    /** A paradigm with its probability, and the known lemmas with the longest shared ending that include one of it. */
    public record Guess(CountedParadigm inflection, double chance, Range evidence) {}

    /** The allowed paradigms of a range by ascending id, with the number of lemmas of each. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Tally(int[] ids, int[] lemmas, double total) {}

    public static ParadigmGuesser of(LexiconView index) {
        return new ParadigmGuesser(index.modelLayer().models(), index.paradigms(), index.folding());
    }

    public ParadigmGuesser(ModelLemmas models, ParadigmTable paradigms, Folding folding) {
        this.models = models;
        this.paradigms = paradigms;
        this.folding = folding;
    }

    /** The allowed paradigms, likeliest first. One may be among them that does not {@link Paradigm#fits fit}. */
    public List<Guess> rank(String lemma, Predicate<Paradigm> allowed) {
        return rank(lemma, allowed, NEGLIGIBLE);
    }

    /** Gives the first few of them for any lemma, and caches what each common ending allows. Safe for many threads. */
    public Function<String, List<Guess>> cachingBest(Predicate<Paradigm> allowed, int most) {
        return cachingBest(allowed, most, NEGLIGIBLE);
    }

    Function<String, List<Guess>> cachingBest(Predicate<Paradigm> allowed, int most, double negligible) {
        Map<Range, Tally> cache = new ConcurrentHashMap<>();
        Function<Range, Tally> count = range -> tally(range, allowed);
        Function<Range, Tally> cached = range ->
                range.size() < ModelLemmas.CACHED_FROM ? count.apply(range) : cache.computeIfAbsent(range, count);
        return lemma -> beliefs(lemma, cached, negligible).best(most);
    }

    /** Goes on to shorter endings until the belief left for them is negligible. */
    List<Guess> rank(String lemma, Predicate<Paradigm> allowed, double negligible) {
        return beliefs(lemma, range -> tally(range, allowed), negligible).best(Integer.MAX_VALUE);
    }

    private Beliefs beliefs(String lemma, Function<Range, Tally> tallies, double negligible) {
        Range[] ranges = models.sharingEndings(folding.key(lemma));
        Beliefs beliefs = new Beliefs(paradigms);
        double belief = 1;
        for (int length = ranges.length - 1; length >= 0 && belief > negligible; length--) {
            if (length + 1 == ranges.length || !ranges[length].equals(ranges[length + 1])) {
                belief = spread(belief, ranges[length], tallies.apply(ranges[length]), beliefs);
            }
        }
        return beliefs;
    }

    private Tally tally(Range range, Predicate<Paradigm> allowed) {
        int[] pairs = models.tally(range);
        int[] ids = new int[pairs.length / 2];
        int[] lemmas = new int[ids.length];
        int kinds = 0;
        double total = 0;
        for (int at = 0; at < pairs.length; at += 2) {
            if (allowed.test(paradigms.get(pairs[at]).paradigm())) {
                ids[kinds] = pairs[at];
                lemmas[kinds++] = pairs[at + 1];
                total += pairs[at + 1] + BACKOFF;
            }
        }
        return new Tally(Arrays.copyOf(ids, kinds), Arrays.copyOf(lemmas, kinds), total);
    }

    /** Gives some of the belief to the range's paradigms, and returns what is left for shorter endings. */
    private static double spread(double belief, Range range, Tally tally, Beliefs beliefs) {
        int kinds = tally.ids().length;
        beliefs.widen(range, tally.ids(), tally.lemmas(), belief / tally.total());
        return kinds == 0 ? belief : belief * BACKOFF * kinds / tally.total();
    }

    /** The paradigms that sources give this very lemma. */
    List<Paradigm> known(String lemma) {
        Range[] ranges = models.sharingEndings(folding.key(lemma));
        List<Paradigm> found = new ArrayList<>();
        if (ranges.length > lemma.codePointCount(0, lemma.length())) {
            // In the order of reversed keys, a word comes before those that end in it.
            Range range = ranges[ranges.length - 1];
            for (int at = range.start(); at < range.end() && models.lemma(at).length() == lemma.length(); at++) {
                if (models.lemma(at).equals(lemma)) {
                    found.add(paradigms.get(models.paradigm(at)).paradigm());
                }
            }
        }
        return found;
    }

    /** A known word that inflects as guessed, and ends as much like the lemma as any that does. */
    public String example(Guess guess) {
        int document = guess.evidence().start();
        while (models.paradigm(document) != guess.inflection().id()) {
            document++;
        }
        return models.lemma(document);
    }
}
