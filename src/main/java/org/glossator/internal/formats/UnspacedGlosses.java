package org.glossator.internal.formats;

import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;

/** Puts the spaces back into the English phrases of a dictionary that has lost them: intheevening. */
final class UnspacedGlosses {
    /** A short string is some rare word by chance, so a piece must be the commoner the shorter it is. */
    private static final double[] LEAST_COUNT_BY_LENGTH = {Double.POSITIVE_INFINITY, 0, 300_000, 50_000, 5_000, 1_000};

    private static final Pattern ONE_WORD = Pattern.compile("[a-z]{4,40}");
    private static final double CORPUS = 1e9;

    private final ToDoubleFunction<String> counts;

    UnspacedGlosses(ToDoubleFunction<String> counts) {
        this.counts = counts;
    }

    /** The likeliest common words that spell an unknown one; any other text as it is. */
    String spaced(String text) {
        if (!ONE_WORD.matcher(text).matches() || counts.applyAsDouble(text) > 0) {
            return text;
        }
        double[] costs = new double[text.length() + 1];
        String[] phrases = new String[text.length() + 1];
        phrases[0] = "";
        for (int end = 1; end <= text.length(); end++) {
            costs[end] = Double.POSITIVE_INFINITY;
            for (int start = 0; start < end; start++) {
                String word = text.substring(start, end);
                // The list has no word of one letter, and the article is safe only in the middle.
                boolean isArticle = word.equals("a") && start > 0 && end < text.length();
                double count = isArticle ? LEAST_COUNT_BY_LENGTH[2] : counts.applyAsDouble(word);
                double cost = costs[start] + Math.log(CORPUS / count);
                if (count >= LEAST_COUNT_BY_LENGTH[Math.min(word.length(), LEAST_COUNT_BY_LENGTH.length - 1)]
                        && cost < costs[end]) {
                    costs[end] = cost;
                    phrases[end] = phrases[start] + " " + word;
                }
            }
        }
        return Double.isFinite(costs[text.length()]) ? phrases[text.length()].strip() : text;
    }
}
