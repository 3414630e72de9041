package org.glossator.internal.corpus;

import org.glossator.internal.util.Problem;

/** Which lines of a concordance are wanted, with how many tokens on each side. */
public record Page(Order order, int offset, int limit, int context) {
    public static final int MOST_LINES = 10_000;
    public static final int WIDEST_CONTEXT = 50;

    /** Sorting holds every line up to the page's end in memory. */
    private static final int DEEPEST_SORTED = 50_000;

    public Page {
        if (limit < 1 || limit > MOST_LINES) {
            throw Problem.badCall("the limit must be from 1 to " + MOST_LINES + ", not " + limit);
        }
        if (context < 0 || context > WIDEST_CONTEXT) {
            throw Problem.badCall("the context must be from 0 to " + WIDEST_CONTEXT + " tokens, not " + context);
        }
        if (offset < 0) {
            throw Problem.badCall("the offset must not be negative");
        }
        if (order != Order.TEXT && offset > DEEPEST_SORTED - limit) {
            throw Problem.badCall("only the first " + DEEPEST_SORTED
                    + " lines of a sorted concordance can be had; narrow the query, or sort by text");
        }
    }
}
