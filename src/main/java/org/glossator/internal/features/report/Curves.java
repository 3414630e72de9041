package org.glossator.internal.features.report;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.glossator.internal.features.report.Report.Count;
import org.glossator.internal.features.report.Report.HeldOut;
import org.glossator.internal.features.report.Report.Unseen;

/** The amounts of text at which rates are taken, and the rate of new words in a held-out end of the text. */
final class Curves {
    static final long FIRST_MARK = 10;
    static final int MOST_HELD_OUT = 20_000;
    private static final int PARTS = 10;

    private Curves() {}

    /** Steps of about one size on a logarithmic axis: 10, 20, 50, 100. */
    static long markAfter(long mark) {
        return Long.toString(mark).startsWith("2") ? mark / 2 * 5 : mark * 2;
    }

    /** Holds out the last tenth of a text of so many tokens, or as much of it as {@code lastWords} has. */
    static HeldOut heldOut(List<Type> lastWords, long tokens) {
        int held = (int) Math.min(lastWords.size(), tokens / PARTS);
        IdentityHashMap<Type, Integer> counts = new IdentityHashMap<>();
        lastWords
                .subList(lastWords.size() - held, lastWords.size())
                .forEach(type -> counts.merge(type, 1, Integer::sum));
        List<Unseen> points = new ArrayList<>();
        if (held > 0) {
            for (long mark = FIRST_MARK; mark < tokens - held; mark = markAfter(mark)) {
                points.add(unseen(counts, mark));
            }
            points.add(unseen(counts, tokens - held));
        }
        return new HeldOut(new Count(held, counts.size()), points);
    }

    private static Unseen unseen(IdentityHashMap<Type, Integer> counts, long after) {
        Count unseen = Count.NONE;
        Count unknown = Count.NONE;
        for (Map.Entry<Type, Integer> held : counts.entrySet()) {
            if (held.getKey().first >= after) {
                unseen = unseen.plus(held.getValue());
                unknown = held.getKey().isKnown ? unknown : unknown.plus(held.getValue());
            }
        }
        return new Unseen(after, unseen, unknown);
    }
}
