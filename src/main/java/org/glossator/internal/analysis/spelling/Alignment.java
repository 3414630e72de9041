package org.glossator.internal.analysis.spelling;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import org.glossator.internal.analysis.spelling.ErrorModel.Confusion;

/** The likeliest slips that turn the meant word into the typed one: their cost, and how to undo them in plain words. */
final class Alignment {
    /** A way to match the first letters that is this much dearer than another is not followed up. */
    private static final double BEAM = 18;

    /** What a confusion costs when the word has had it once. */
    private static final double REPEATED = 1.5;

    private final TypedWord typed;
    private final String meant;
    private final int width;

    /** A cell stands for a beginning of each word; it holds the least cost, and the cell from which that is reached. */
    private final double[] costs;

    private final int[] origins;

    private final double cost;

    Alignment(TypedWord typed, String meant) {
        this.typed = typed;
        this.meant = meant;
        this.width = meant.length() + 1;
        this.costs = new double[(typed.length() + 1) * width];
        this.origins = new int[costs.length];
        Arrays.fill(costs, 1, costs.length, Double.POSITIVE_INFINITY);
        for (int t = 0; t <= typed.length(); t++) {
            double dearest = cheapestOfRow(t) + BEAM;
            for (int m = 0; m < width; m++) {
                // From the last row the end must be reached at any price.
                if (costs[t * width + m] <= dearest || t == typed.length()) {
                    leave(t, m);
                }
            }
        }
        cost = totalCost();
    }

    double cost() {
        return cost;
    }

    private double cheapestOfRow(int t) {
        double cheapest = Double.POSITIVE_INFINITY;
        for (int cell = t * width; cell < (t + 1) * width; cell++) {
            cheapest = costs[cell] < cheapest ? costs[cell] : cheapest;
        }
        return cheapest;
    }

    /** One who writes by ear does so throughout the word, so малако is one mistake made twice. */
    private double totalCost() {
        Set<String> made = new HashSet<>();
        double waived = 0;
        for (int cell = costs.length - 1; cell > 0; cell = origins[cell]) {
            int origin = origins[cell];
            if (costs[cell] > costs[origin]) {
                String wrong = typed.key().substring(origin / width, cell / width);
                String right = meant.substring(origin % width, cell % width);
                boolean isRepeated = !made.add(wrong + " " + right)
                        && !reason(origin / width, wrong, right).isEmpty();
                waived += isRepeated ? costs[cell] - costs[origin] - REPEATED : 0;
            }
        }
        return costs[costs.length - 1] - waived;
    }

    String repair() {
        Deque<String> edits = new ArrayDeque<>();
        for (int cell = costs.length - 1; cell > 0; cell = origins[cell]) {
            int origin = origins[cell];
            String wrong = typed.key().substring(origin / width, cell / width);
            String right = meant.substring(origin % width, cell % width);
            if (!wrong.equals(right)) {
                String edit = edit(wrong, right) + reason(origin / width, wrong, right);
                if (!edit.equals(edits.peek()) || !right.isEmpty()) {
                    edits.push(edit);
                }
            }
        }
        return String.join(", ", edits);
    }

    private void leave(int t, int m) {
        int cell = t * width + m;
        if (m < meant.length()) {
            reach(cell, 0, 1, typed.omitted(t, meant.charAt(m)));
        }
        if (t < typed.length()) {
            reach(cell, 1, 0, typed.stray(t));
            if (m < meant.length()) {
                reach(cell, 1, 1, typed.replaced(t, meant.charAt(m)));
            }
        }
        if (t + 1 < typed.length()
                && m + 1 < meant.length()
                && typed.key().charAt(t) == meant.charAt(m + 1)
                && typed.key().charAt(t + 1) == meant.charAt(m)) {
            reach(cell, 2, 2, typed.swapped(t));
        }
        for (Confusion confusion : typed.confusions(t)) {
            if (meant.startsWith(confusion.meant(), m)) {
                reach(cell, confusion.typed().length(), confusion.meant().length(), confusion.cost());
            }
        }
    }

    private void reach(int from, int typedLetters, int meantLetters, double slip) {
        double step = slip == 0 ? 0 : slip + typed.erring();
        int to = from + typedLetters * width + meantLetters;
        if (costs[from] + step < costs[to]) {
            costs[to] = costs[from] + step;
            origins[to] = from;
        }
    }

    private String reason(int at, String wrong, String right) {
        for (Confusion rule : typed.confusions(at)) {
            if (rule.typed().equals(wrong)
                    && rule.meant().equals(right)
                    && !rule.reason().isEmpty()) {
                return " (" + rule.reason() + ")";
            }
        }
        return "";
    }

    private static String edit(String wrong, String right) {
        if (wrong.isEmpty()) {
            return "insert " + named(right);
        }
        if (right.isEmpty()) {
            return "remove " + named(wrong);
        }
        if (wrong.length() == 2 && right.equals("" + wrong.charAt(1) + wrong.charAt(0))) {
            return "swap " + named(wrong.substring(0, 1)) + " and " + named(wrong.substring(1));
        }
        return "replace " + named(wrong) + " with " + named(right);
    }

    private static String named(String letters) {
        return switch (letters) {
            case " " -> "a space";
            case "-" -> "a hyphen";
            case "'" -> "an apostrophe";
            default -> letters;
        };
    }
}
