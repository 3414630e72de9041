package org.glossator.internal.tagging.rules;

import java.util.ArrayList;
import java.util.List;
import org.glossator.internal.tagging.Reading;
import org.jspecify.annotations.Nullable;

/**
 * One line of a language's context rules.
 *
 * @param name for a line that fills or empties a register, the register's name
 * @param change what a rule that retags or adds writes; the other rules have none
 * @param weight the log odds that a weighing rule adds to a path
 * @param register the number of the register that the line moves, if it moves one
 * @param conditions what it asks of the tokens around, whichever path is taken
 * @param recalls what it asks of the path so far
 * @param examples the cells of each of its example lines
 */
record Rule(
        String name,
        Action action,
        Match target,
        @Nullable Change change,
        double weight,
        int register,
        List<Condition> conditions,
        List<Recall> recalls,
        List<List<String>> examples) {

    enum Action {
        SELECT,
        REMOVE,
        RETAG,
        ADD,
        WEIGH,
        HOLD,
        KEEP,
        CLEAR;

        /** Whether it changes the readings before the search. */
        boolean prepares() {
            return compareTo(WEIGH) < 0;
        }

        boolean movesRegister() {
            return compareTo(WEIGH) > 0;
        }
    }

    /** The token's readings after a rule that prepares, or null if it changes nothing. It never takes the last one. */
    @Nullable
    List<Reading> apply(Sentence sentence, int at) {
        List<Reading> before = sentence.readings(at);
        if (change == null && before.size() == 1) {
            return null;
        }
        List<Reading> after = new ArrayList<>();
        for (Reading reading : before) {
            boolean isMeant = target.test(sentence, at, reading) && contextFits(sentence, at, reading);
            if (change == null ? isMeant == (action == Action.SELECT) : !isMeant || action == Action.ADD) {
                after.add(reading);
            }
            if (change != null && isMeant) {
                after.addAll(change.apply(sentence.form(at), reading));
            }
        }
        return after.isEmpty() || after.equals(before) ? null : after;
    }

    /** Whether its conditions may hold for one reading of a token and not for another. */
    boolean comparesTarget() {
        for (Condition condition : conditions) {
            if (!condition.agreeing().isEmpty()) {
                return true;
            }
        }
        return false;
    }

    boolean contextFits(Sentence sentence, int at, Reading reading) {
        int last = at;
        for (Condition condition : conditions) {
            int found = condition.find(sentence, condition.linked() ? last : at, reading);
            if ((found == Condition.NOWHERE) != condition.negated()) {
                return false;
            }
            last = condition.negated() ? last : found;
        }
        return true;
    }
}
