package org.glossator.internal.analysis.spelling;

import java.util.HashMap;
import java.util.Map;
import org.apache.lucene.util.ArrayUtil;
import org.glossator.internal.analysis.spelling.ErrorModel.Confusion;
import org.glossator.internal.index.fuzzy.Arcs;
import org.glossator.internal.index.fuzzy.FormSet;
import org.glossator.internal.index.fuzzy.WordGraph;

/**
 * Finds forms at any number of edits, by walking the word graph and paying for each slip as the error model does. Many
 * slips of sound fit the budget where few of the fingers would. The budget grows along the word, as the graph narrows.
 */
final class SoundWalk {
    private static final double FIRST_BUDGET = 6;
    private static final double BUDGET_A_LETTER = 1.7;

    /** Bounds the work on any word. */
    private static final int MOST_STEPS = 30_000;

    private final Arcs arcs;
    private final TypedWord typed;
    private final double budget;
    private char[] path = new char[0];
    private final Map<String, Double> found;
    private int length;
    private int steps;

    private SoundWalk(WordGraph forms, TypedWord typed, double budget, Map<String, Double> found) {
        this.found = found;
        this.arcs = new Arcs(forms);
        this.typed = typed;
        this.budget = budget;
    }

    /** Forms whose slips cost no more than the budget, each with the cost of the form and its slips together. */
    static Map<String, Double> within(double budget, FormSet forms, TypedWord typed) {
        Map<String, Double> found = new HashMap<>();
        for (WordGraph graph : forms.graphs()) {
            new SoundWalk(graph, typed, budget, found).walk(Arcs.START, 0, 0);
        }
        return found;
    }

    private void walk(int arc, int at, double spent) {
        if (++steps > MOST_STEPS) {
            return;
        }
        String key = typed.key();
        double left = Math.min(budget, FIRST_BUDGET + BUDGET_A_LETTER * at) - spent;
        if (at < key.length()) {
            step(arcs.follow(arc, key.charAt(at)), key.charAt(at), at + 1, spent);
        } else if (arcs.cost(arc) < Double.POSITIVE_INFINITY) {
            found.merge(new String(path, 0, length), spent + arcs.cost(arc), Math::min);
        }
        for (Confusion confusion : typed.confusions(at)) {
            if (confusion.cost() <= left) {
                spell(arc, confusion.meant(), at + confusion.typed().length(), spent + confusion.cost());
            }
        }
        if (at < key.length() && typed.stray(at) <= left) {
            walk(arc, at + 1, spent + typed.stray(at));
        }
        if (at + 1 < key.length() && typed.swapped(at) <= left) {
            append(key.charAt(at + 1));
            step(
                    arcs.follow(arcs.follow(arc, key.charAt(at + 1)), key.charAt(at)),
                    key.charAt(at),
                    at + 2,
                    spent + typed.swapped(at));
            length--;
        }
        if (left >= typed.cheapestChange()) {
            tryEveryLetter(arc, at, spent, left);
        } else if (at > 0 && typed.omitted(at, key.charAt(at - 1)) <= left) {
            char twin = key.charAt(at - 1);
            step(arcs.follow(arc, twin), twin, at, spent + typed.omitted(at, twin));
        }
    }

    private void tryEveryLetter(int arc, int at, double spent, double left) {
        for (int next = arcs.firstAfter(arc); next != Arcs.NONE; next = arcs.sibling(next)) {
            if (!Character.isBmpCodePoint(arcs.letter(next))) {
                continue;
            }
            char letter = (char) arcs.letter(next);
            double omitted = typed.omitted(at, letter);
            if (omitted <= left) {
                step(next, letter, at, spent + omitted);
            }
            double replaced = at < typed.length() ? typed.replaced(at, letter) : 0;
            if (replaced > 0 && replaced <= left) {
                step(next, letter, at + 1, spent + replaced);
            }
        }
    }

    private void step(int arc, char letter, int at, double spent) {
        if (arc != Arcs.NONE) {
            append(letter);
            walk(arc, at, spent);
            length--;
        }
    }

    private void append(char letter) {
        path = ArrayUtil.grow(path, length + 1);
        path[length++] = letter;
    }

    private void spell(int from, String letters, int at, double spent) {
        int arc = from;
        int before = length;
        for (int i = 0; i < letters.length() && arc != Arcs.NONE; i++) {
            arc = arcs.follow(arc, letters.charAt(i));
            append(letters.charAt(i));
        }
        if (arc != Arcs.NONE) {
            walk(arc, at, spent);
        }
        length = before;
    }
}
