package org.glossator.internal.tagging.rules;

import java.util.ArrayList;
import java.util.List;
import org.glossator.internal.tagging.Reading;

/** Says in plain words what decided between a token's readings. */
final class Reasons {
    private static final int MOST_NAMED = 2;
    /** The odds by which the sentence must move a choice to be called its reason. */
    private static final double TELLING = 2;

    private Reasons() {}

    static String ofOnlyReading(List<String> prepared) {
        return prepared.isEmpty() ? "the only reading" : named(prepared);
    }

    /**
     * Names the rules that weigh most for the chosen reading against the one that was likeliest without them.
     *
     * @param prepared the rules that changed the readings before the search
     * @param before the readings with their own chances; {@code after} has those in the sentence
     * @param firing the rules that weighed on each
     */
    static String of(
            List<String> prepared, List<Reading> before, List<Reading> after, int chosen, List<List<Rule>> firing) {
        int rival = chosen == 0 ? 1 : 0;
        boolean isMoved = after.get(chosen).chance() * before.get(rival).chance()
                > TELLING * after.get(rival).chance() * before.get(chosen).chance();
        if (!isMoved && chosen == 0) {
            return prepared.isEmpty() ? "the likeliest reading" : named(prepared) + ", then the likeliest reading";
        }
        List<Rule> helping = new ArrayList<>();
        addOwn(helping, firing.get(chosen), firing.get(rival), 1);
        addOwn(helping, firing.get(rival), firing.get(chosen), -1);
        helping.sort((one, other) -> Double.compare(Math.abs(other.weight()), Math.abs(one.weight())));
        List<String> names = new ArrayList<>(prepared);
        helping.stream().limit(MOST_NAMED).forEach(rule -> names.add(rule.name()));
        return names.isEmpty() ? "the words that follow" : named(names);
    }

    private static void addOwn(List<Rule> helping, List<Rule> own, List<Rule> others, int sign) {
        for (Rule rule : own) {
            if (rule.weight() * sign > 0
                    && others.stream().noneMatch(other -> other.name().equals(rule.name()))) {
                helping.add(rule);
            }
        }
    }

    private static String named(List<String> rules) {
        return (rules.size() == 1 ? "rule " : "rules ") + String.join(", ", rules);
    }
}
