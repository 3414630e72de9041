package org.glossator.internal.tagging.rules;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** One thing that a path remembers, such as the clause's subject, with all that the rules ask of it. */
final class Register {
    private final int number;
    private final List<String> patterns = new ArrayList<>();
    private final List<Match> tests = new ArrayList<>();
    private final Map<Long, long[]> barred = new ConcurrentHashMap<>();
    private int compared;

    Register(int number) {
        this.number = number;
    }

    int number() {
        return number;
    }

    /** Notes one more question, while the file is read. */
    Recall recall(boolean negated, String pattern, Match test, int features, boolean clashes) {
        if (!patterns.contains(pattern)) {
            if (patterns.size() == Long.SIZE) {
                throw new IllegalArgumentException("a register may be asked for at most " + Long.SIZE + " patterns");
            }
            patterns.add(pattern);
            tests.add(test);
        }
        compared |= features;
        return new Recall(negated, number, patterns.indexOf(pattern), features, clashes);
    }

    /** The lines that cannot apply while it holds a reading that passed these patterns, as the words of a bit set. */
    long[] barred(long passed, List<Rule> lines) {
        long[] known = barred.get(passed);
        if (known == null) {
            BitSet numbers = new BitSet();
            for (int line = 0; line < lines.size(); line++) {
                for (Recall recall : lines.get(line).recalls()) {
                    if (recall.register() == number && !recall.mayHold(passed)) {
                        numbers.set(line);
                    }
                }
            }
            known = numbers.toLongArray();
            barred.put(passed, known);
        }
        return known;
    }

    List<Match> tests() {
        return tests;
    }

    /** What it keeps of a reading that passed these of its tests. */
    Profile.Held held(long passed, List<String> values) {
        if (compared == 0) {
            return Profile.Held.of(number, passed, List.of());
        }
        List<String> asked = new ArrayList<>();
        for (int feature = 0; feature < values.size(); feature++) {
            asked.add((compared >>> feature & 1) == 0 ? "" : values.get(feature));
        }
        return Profile.Held.of(number, passed, asked);
    }
}
