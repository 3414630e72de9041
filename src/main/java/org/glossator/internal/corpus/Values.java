package org.glossator.internal.corpus;

import org.apache.lucene.util.automaton.Automata;
import org.apache.lucene.util.automaton.Automaton;
import org.apache.lucene.util.automaton.CompiledAutomaton;
import org.apache.lucene.util.automaton.Operations;
import org.apache.lucene.util.automaton.RegExp;
import org.apache.lucene.util.automaton.TooComplexToDeterminizeException;
import org.apache.lucene.util.automaton.Transition;
import org.glossator.internal.util.TimeBudget;
import org.jspecify.annotations.Nullable;

/** The values that a query accepts, as an automaton: it walks the dictionary of terms and never backtracks. */
record Values(CompiledAutomaton automaton, boolean isSpelledOut) {
    private static final int WORK_LIMIT = 2000;

    /** Lucene's limit on work counts states, but a chain of optional parts costs the cube of its length. */
    private static final int MOST_REPEATS = 100;

    /** The end of the blocks of Latin, Greek, Cyrillic, Armenian and Georgian letters. */
    private static final int LAST_CASED = 0x1FFF;

    static Values literal(String text) {
        return new Values(compiled(inAnyCase(Automata.makeString(text))), true);
    }

    /** Throws an IllegalArgumentException that says what is wrong with the expression. */
    static Values matching(String prefix, String expression, boolean anyCase) {
        refuseOtherDialects(expression);
        try {
            RegExp parsed = new RegExp(expression, RegExp.NONE);
            if (repeats(parsed) > MOST_REPEATS) {
                throw new IllegalArgumentException(
                        "it is too complex: written out, it repeats more than " + MOST_REPEATS + " times");
            }
            TimeBudget.check();
            Automaton values = Operations.determinize(parsed.toAutomaton(WORK_LIMIT), WORK_LIMIT);
            Automaton whole = Operations.concatenate(Automata.makeString(prefix), anyCase ? inAnyCase(values) : values);
            return new Values(compiled(whole), expression.matches("[^.*+{\\[\\\\]*"));
        } catch (TooComplexToDeterminizeException | NumberFormatException e) {
            throw new IllegalArgumentException("it is too complex", e);
        }
    }

    /** A mark such as * counts once, as does (), which can make a part optional; and {m,n} as many times as it copies what it repeats. */
    private static double repeats(@Nullable RegExp part) {
        if (part == null) {
            return 0;
        }
        double inner = repeats(part.exp1) + repeats(part.exp2);
        return switch (part.kind) {
            case REGEXP_OPTIONAL, REGEXP_REPEAT -> inner + 1;
            case REGEXP_REPEAT_MIN, REGEXP_REPEAT_MINMAX -> Math.max(1, Math.max(part.min, part.max)) * (inner + 1);
            case REGEXP_STRING -> part.s.isEmpty() ? 1 : 0;
            default -> inner;
        };
    }

    /** Lucene would take these for plain characters or for ASCII alone, and silently find too little. */
    @SuppressWarnings("OrphanedFormatString") // %c is CQL.
    private static void refuseOtherDialects(String expression) {
        String bare = expression.replaceAll("\\\\[^a-zA-Z0-9]|\\\\[dDsS]", "_");
        if (bare.contains("\\")) {
            throw new IllegalArgumentException(
                    "of the classes only \\d and \\s are known; write . or a range, as [a-z]");
        }
        if (bare.contains("[[:")) {
            throw new IllegalArgumentException("named classes are not known; write a range, as [a-z]");
        }
        bare = bare.replaceAll("\\[[^]]*]", "_");
        if (bare.contains("(?")) {
            throw new IllegalArgumentException("(? is not known; to ignore case, put %c after the closing quote");
        }
        if (bare.length() > 1 && (bare.startsWith("^") || bare.endsWith("$"))) {
            throw new IllegalArgumentException("it always matches a whole value, so leave out ^ and $");
        }
    }

    private static CompiledAutomaton compiled(Automaton values) {
        return new CompiledAutomaton(Operations.determinize(values, WORK_LIMIT), false, true);
    }

    private static Automaton inAnyCase(Automaton values) {
        Automaton.Builder wider = new Automaton.Builder();
        wider.copy(values);
        Transition arc = new Transition();
        for (int state = 0; state < values.getNumStates(); state++) {
            for (int left = values.initTransition(state, arc); left > 0; left--) {
                values.getNextTransition(arc);
                boolean isAnyLetter = arc.min == 0 && arc.max == Character.MAX_CODE_POINT;
                for (int letter = arc.min; !isAnyLetter && letter <= Math.min(arc.max, LAST_CASED); letter++) {
                    int other = Character.isLowerCase(letter)
                            ? Character.toUpperCase(letter)
                            : Character.toLowerCase(letter);
                    if (other < arc.min || other > arc.max) {
                        wider.addTransition(state, arc.dest, other);
                    }
                }
            }
        }
        return wider.finish();
    }
}
