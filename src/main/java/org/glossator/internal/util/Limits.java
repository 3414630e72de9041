package org.glossator.internal.util;

/** The stated limits on what is asked. */
public final class Limits {
    public static final int LONGEST_QUERY = 256;
    public static final int MOST_RESULTS = 10_000;

    private Limits() {}

    /** The query without the space around it. */
    public static String query(String text) {
        String query = text.strip();
        if (query.isEmpty()) {
            throw Problem.badCall("the query is empty");
        }
        if (query.codePointCount(0, query.length()) > LONGEST_QUERY) {
            throw Problem.badCall("the query is longer than " + LONGEST_QUERY + " characters");
        }
        // What decoders put in place of bytes that they cannot read.
        if (query.indexOf('\ufffd') >= 0) {
            throw Problem.badCall("the query has bytes that are not UTF-8");
        }
        return query;
    }

    public static int results(int limit) {
        if (limit < 1 || limit > MOST_RESULTS) {
            throw Problem.badCall("the limit must be from 1 to " + MOST_RESULTS + ", not " + limit);
        }
        return limit;
    }
}
