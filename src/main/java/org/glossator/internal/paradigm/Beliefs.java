package org.glossator.internal.paradigm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.glossator.internal.index.ModelLemmas.Range;
import org.glossator.internal.index.ParadigmTable;
import org.glossator.internal.paradigm.ParadigmGuesser.Guess;

/** The chances of a lemma's paradigms so far. A short ending has thousands, so they are kept in arrays, by id. */
final class Beliefs {
    private final ParadigmTable paradigms;

    // The endings so far, longest first, and the ascending ids of the paradigms of each.
    private final List<Range> ranges = new ArrayList<>();
    private final List<int[]> idsOfRanges = new ArrayList<>();

    private int[] ids = {};
    private double[] chances = {};

    Beliefs(ParadigmTable paradigms) {
        this.paradigms = paradigms;
    }

    /** Shares some belief among the lemmas of a shorter ending, whose paradigms include all so far. The ids ascend. */
    void widen(Range range, int[] moreIds, int[] lemmas, double each) {
        double[] more = new double[moreIds.length];

        for (int at = 0; at < more.length; at++) {
            more[at] = each * lemmas[at];
        }
        for (int known = 0, at = 0; known < ids.length; known++) {
            while (moreIds[at] != ids[known]) {
                at++;
            }
            more[at] += chances[known];
        }
        ids = moreIds;
        chances = more;
        ranges.add(range);
        idsOfRanges.add(moreIds);
    }

    /** Likeliest first, and of equals the lowest id. */
    List<Guess> best(int most) {
        List<Guess> best = new ArrayList<>();
        if (most >= ids.length) {
            for (int at = 0; at < ids.length; at++) {
                best.add(guess(at));
            }
            best.sort((one, other) -> Double.compare(other.chance(), one.chance()));
        } else {
            for (int at : placesOfBest(most)) {
                best.add(guess(at));
            }
        }
        return best;
    }

    /** Few chances get in, so this is much quicker than sorting them all. */
    private int[] placesOfBest(int most) {
        int[] places = new int[most];
        int size = 0;
        double least = -1;
        for (int at = 0; at < chances.length; at++) {
            double chance = chances[at];
            if (chance > least) {
                size = Math.min(size + 1, most);
                int rank = size - 1;
                for (; rank > 0 && chances[places[rank - 1]] < chance; rank--) {
                    places[rank] = places[rank - 1];
                }
                places[rank] = at;
                least = size < most ? -1 : chances[places[most - 1]];
            }
        }
        return places;
    }

    private Guess guess(int at) {
        int longest = 0;
        while (Arrays.binarySearch(idsOfRanges.get(longest), ids[at]) < 0) {
            longest++;
        }
        return new Guess(paradigms.get(ids[at]), chances[at], ranges.get(longest));
    }
}
