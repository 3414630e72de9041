package org.glossator.internal.corpus;

import java.io.IOException;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.util.BitSetIterator;
import org.apache.lucene.util.FixedBitSet;
import org.glossator.internal.util.Problem;
import org.glossator.internal.util.TimeBudget;
import org.jspecify.annotations.Nullable;

/** A query as a Glushkov automaton: a state for each token that it spells out, and a set of states in a long. */
final class Sequence {
    /** A part of a query, which adds new states each time it is asked. */
    @FunctionalInterface
    interface Shape {
        Part addTo(Sequence sequence);
    }

    /** The states with which a part may begin and end. */
    record Part(long first, long last, boolean optional) {
        static final Part NOTHING = new Part(0, 0, true);

        Part or(Part other) {
            return new Part(first | other.first, last | other.last, optional || other.optional);
        }
    }

    /** Takes the places of a hit; {@code end} is just past it. */
    @FunctionalInterface
    interface Hits {
        void accept(int start, int end) throws IOException;
    }

    private final List<Condition> conditions = new ArrayList<>();
    private final long[] followers = new long[Long.SIZE];
    private Part whole = Part.NOTHING;
    private long steps;

    private Sequence() {}

    static Sequence of(Shape shape) {
        Sequence sequence = new Sequence();
        sequence.whole = shape.addTo(sequence);
        return sequence;
    }

    Part token(Condition condition) {
        if (conditions.size() == Long.SIZE) {
            throw Problem.badCall("the query has more than " + Long.SIZE + " tokens when its repeats are written out");
        }
        long state = 1L << conditions.size();
        conditions.add(condition);
        return new Part(state, state, false);
    }

    Part then(Part before, Part after) {
        link(before, after);
        return new Part(
                before.first | (before.optional ? after.first : 0),
                after.last | (after.optional ? before.last : 0),
                before.optional && after.optional);
    }

    /** A null {@code most} is no limit. */
    Part repeat(Shape shape, int least, @Nullable Integer most) {
        int copies = most == null ? Math.max(1, least) : most;
        Part all = Part.NOTHING;
        for (int i = 0; i < copies; i++) {
            Part copy = shape.addTo(this);
            if (most == null && i == copies - 1) {
                link(copy, copy);
            }
            all = then(all, i < least ? copy : copy.or(Part.NOTHING));
        }
        return all;
    }

    private void link(Part before, Part after) {
        for (long rest = before.last; rest != 0; rest &= rest - 1) {
            followers[Long.numberOfTrailingZeros(rest)] |= after.first;
        }
    }

    /** The condition of a query for just one token. */
    @Nullable
    Condition single() {
        return conditions.size() == 1 && followers[0] == 0 ? conditions.get(0) : null;
    }

    /** Gives the longest match from each token, unless it lies within an earlier one. No text is read. */
    void find(Segment segment, Hits hits) throws IOException {
        IdentityHashMap<Condition, FixedBitSet> known = new IdentityHashMap<>();
        FixedBitSet[] places = new FixedBitSet[conditions.size()];
        FixedBitSet starts = segment.noPlaces();
        for (int state = 0; state < places.length; state++) {
            Condition condition = conditions.get(state);
            FixedBitSet found = known.get(condition);
            places[state] = found != null ? found : condition.places(segment);
            known.put(condition, places[state]);
            if ((whole.first & (1L << state)) != 0) {
                starts.or(places[state]);
            }
        }
        int covered = 0;
        BitSetIterator each = new BitSetIterator(starts, 0);
        for (int start = each.nextDoc(); start != DocIdSetIterator.NO_MORE_DOCS; start = each.nextDoc()) {
            int end = longest(places, start);
            if (end > covered) {
                covered = end;
                hits.accept(start, end);
            }
        }
    }

    /** The end of the longest match, or 0. */
    private int longest(FixedBitSet[] places, int start) {
        int end = 0;
        long states = whole.first;
        for (int place = start; states != 0; place++) {
            TimeBudget.check(steps++);
            long next = 0;
            for (long rest = states; rest != 0; rest &= rest - 1) {
                int state = Long.numberOfTrailingZeros(rest);
                if (places[state].get(place)) {
                    next |= followers[state];
                    end = (whole.last & (1L << state)) != 0 ? place + 1 : end;
                }
            }
            states = next;
        }
        return end;
    }
}
