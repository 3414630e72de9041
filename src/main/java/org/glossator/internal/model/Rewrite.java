package org.glossator.internal.model;

import org.jspecify.annotations.Nullable;

/**
 * How a lemma becomes one of its forms, said so that it carries over to other lemmas: an exchange at the beginning
 * (an- to ange-), one at the last place in the stem that has {@code from} (a to ä), and one at the end.
 */
public record Rewrite(String cutPrefix, String addPrefix, String from, String to, String cutSuffix, String addSuffix) {
    public static final Rewrite IDENTITY = ending("", "");

    /** A shorter tail is simply part of the ending, and not worth searching for a stem change. */
    private static final int LONGEST_PLAIN_CUT = 3;

    private static final int LONGEST_PREFIX = 9;
    private static final int LONGEST_STEM_CHANGE = 2;
    private static final int SHORTEST_RUN = 2;

    private static Rewrite ending(String cut, String add) {
        return new Rewrite("", "", "", "", cut, add);
    }

    /** The rewrite that spells out the fewest letters. */
    public static Rewrite between(String lemma, String form) {
        int shared = sharedRun(lemma, 0, form, 0);
        Rewrite best = withStemChange(lemma, form, shared);
        if (shared > LONGEST_PREFIX || (best.cutSuffix.length() <= LONGEST_PLAIN_CUT && shared > SHORTEST_RUN)) {
            return best;
        }
        for (int cut = shared; cut <= Math.min(shared + LONGEST_STEM_CHANGE, lemma.length()); cut++) {
            for (int add = shared; add <= Math.min(shared + LONGEST_PREFIX, form.length()); add++) {
                int run = sharedRun(lemma, cut, form, add);
                if (run >= SHORTEST_RUN) {
                    Rewrite rest = withStemChange(lemma.substring(cut), form.substring(add), run);
                    best = shorter(best, rest.afterPrefix(lemma.substring(0, cut), form.substring(0, add)));
                }
            }
        }
        return best;
    }

    private static Rewrite withStemChange(String lemma, String form, int shared) {
        Rewrite best = ending(lemma.substring(shared), form.substring(shared));
        if (best.cutSuffix.length() <= LONGEST_PLAIN_CUT) {
            return best;
        }
        for (int cut = shared + 1; cut <= shared + LONGEST_STEM_CHANGE; cut++) {
            for (int add = shared + 1; add <= Math.min(shared + LONGEST_STEM_CHANGE, form.length()); add++) {
                int run = sharedRun(lemma, cut, form, add);
                if (run >= SHORTEST_RUN) {
                    Rewrite change = new Rewrite(
                            "",
                            "",
                            lemma.substring(shared, cut),
                            form.substring(shared, add),
                            lemma.substring(cut + run),
                            form.substring(add + run));
                    best = form.equals(change.apply(lemma)) ? shorter(best, change) : best;
                }
            }
        }
        return best;
    }

    private Rewrite afterPrefix(String cut, String add) {
        return new Rewrite(cut, add, from, to, cutSuffix, addSuffix);
    }

    private static Rewrite shorter(Rewrite known, Rewrite other) {
        return other.letters() < known.letters() ? other : known;
    }

    private int letters() {
        return cutPrefix.length()
                + addPrefix.length()
                + from.length()
                + to.length()
                + cutSuffix.length()
                + addSuffix.length();
    }

    private static int sharedRun(String one, int oneAt, String other, int otherAt) {
        int run = 0;
        while (oneAt + run < one.length()
                && otherAt + run < other.length()
                && one.charAt(oneAt + run) == other.charAt(otherAt + run)) {
            run++;
        }
        // Never part a surrogate pair: its halves could not be stored.
        return run > 0 && Character.isHighSurrogate(one.charAt(oneAt + run - 1)) ? run - 1 : run;
    }

    /** How much longer the form is than the lemma. */
    public int growth() {
        return addPrefix.length()
                + to.length()
                + addSuffix.length()
                - cutPrefix.length()
                - from.length()
                - cutSuffix.length();
    }

    /** Whether the lemma has what this rewrite replaces. */
    public boolean fits(String lemma) {
        return from.isEmpty() ? hasEdges(lemma, cutPrefix, cutSuffix) : apply(lemma) != null;
    }

    private static boolean hasEdges(String word, String start, String end) {
        return word.length() >= start.length() + end.length() && word.endsWith(end) && word.startsWith(start);
    }

    /** The form, or null when the lemma lacks what this rewrite replaces. */
    public @Nullable String apply(String lemma) {
        return exchange(lemma, cutPrefix, addPrefix, from, to, cutSuffix, addSuffix);
    }

    /** A lemma that would have this form, or null when there is none. */
    public @Nullable String undo(String form) {
        return exchange(form, addPrefix, cutPrefix, to, from, addSuffix, cutSuffix);
    }

    private static @Nullable String exchange(
            String word,
            String oldStart,
            String newStart,
            String oldInner,
            String newInner,
            String oldEnd,
            String newEnd) {
        if (!hasEdges(word, oldStart, oldEnd)) {
            return null;
        }
        String stem = word.substring(oldStart.length(), word.length() - oldEnd.length());
        if (!oldInner.isEmpty()) {
            int at = stem.lastIndexOf(oldInner);
            if (at < 0) {
                return null;
            }
            stem = stem.substring(0, at) + newInner + stem.substring(at + oldInner.length());
        }
        return newStart.isEmpty() ? stem.concat(newEnd) : newStart + stem + newEnd;
    }

    // The generated methods are slow until Java has optimised them, and a short command hashes many rewrites.
    @Override
    public int hashCode() {
        int start = (cutPrefix.hashCode() * 31 + addPrefix.hashCode()) * 31 + from.hashCode();
        return ((start * 31 + to.hashCode()) * 31 + cutSuffix.hashCode()) * 31 + addSuffix.hashCode();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Rewrite same
                && addSuffix.equals(same.addSuffix)
                && cutSuffix.equals(same.cutSuffix)
                && addPrefix.equals(same.addPrefix)
                && cutPrefix.equals(same.cutPrefix)
                && from.equals(same.from)
                && to.equals(same.to);
    }
}
