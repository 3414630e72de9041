package org.glossator.internal.tagging.rules;

import java.util.List;
import org.glossator.internal.tagging.Reading;
import org.jspecify.annotations.Nullable;

/**
 * What a rule asks of a token near its target.
 *
 * @param passes for a scan, what each token on the way must be able to be
 * @param barrier for a scan, what no token on the way may be able to be
 * @param agreeing the features in which the token found must not differ from the target
 * @param linked whether the offset counts from the token that the condition before this one found
 */
record Condition(
        boolean negated,
        int offset,
        boolean scans,
        Certainty certainty,
        Match match,
        @Nullable Match passes,
        @Nullable Match barrier,
        List<String> agreeing,
        boolean linked) {
    static final int NOWHERE = -1;

    /** Keeps the work on a sentence without end in proportion to its length. */
    private static final int LONGEST_SCAN = 40;

    enum Certainty {
        SOME,
        LIKELIEST,
        ALL
    }

    /** The place of the token that meets the condition, leaving negation aside. */
    int find(Sentence sentence, int from, Reading target) {
        int step = offset < 0 ? -1 : 1;
        int at = from + offset;
        for (int steps = 0; at >= 0 && at < sentence.size() && steps < LONGEST_SCAN; steps++) {
            if (holds(sentence, at, target)) {
                return at;
            }
            if (!scans
                    || (passes != null && !passes.some(sentence, at))
                    || (barrier != null && barrier.some(sentence, at))) {
                break;
            }
            at += step;
        }
        return NOWHERE;
    }

    private boolean holds(Sentence sentence, int at, Reading target) {
        if (certainty == Certainty.ALL && !match.all(sentence, at)) {
            return false;
        }
        List<Reading> readings = sentence.readings(at);
        if (certainty == Certainty.LIKELIEST && !match.test(sentence, at, readings.get(0))) {
            return false;
        }
        for (Reading reading : readings) {
            if (match.test(sentence, at, reading) && agree(reading, target)) {
                return true;
            }
        }
        return false;
    }

    private boolean agree(Reading one, Reading other) {
        for (String name : agreeing) {
            String own = one.features().get(name);
            String others = other.features().get(name);
            if (own != null && others != null && !plain(own).equals(plain(others))) {
                return false;
            }
        }
        return true;
    }

    /** Nouns with no singular, and count forms, take plural modifiers. */
    static String plain(String value) {
        return value.equals("Ptan") || value.equals("Count") ? "Plur" : value;
    }
}
