package org.glossator.internal.analysis.orthography;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A regular expression with a literal prefilter: it is tried only where a word has the letters that its matches begin
 * with. Java's own search tries a lookbehind at every place.
 */
final class AnchoredPattern {
    private final Pattern pattern;

    /** Every match begins with one of these. An empty one lets it begin anywhere. */
    private final String[] starts;

    record Found(int start, String text) {}

    /** The pattern must have no flags. */
    AnchoredPattern(Pattern pattern) {
        this.pattern = pattern;
        String text = pattern.pattern();
        List<String> found = new ArrayList<>();
        for (int at = 0; at <= text.length(); at = end(text, at, '|') + 1) {
            found.add(literalStart(text, at));
        }
        // Quoting and inline flags change what the characters mean.
        boolean isOpaque = text.contains("\\Q") || text.matches(".*\\(\\?[-a-zA-Z].*");
        starts = isOpaque ? new String[] {""} : found.toArray(String[]::new);
    }

    private static String literalStart(String text, int from) {
        int start = from;
        while (text.startsWith("^", start) || text.startsWith("(?<=", start) || text.startsWith("(?<!", start)) {
            start = text.charAt(start) == '^' ? start + 1 : end(text, start + 1, ')') + 1;
        }
        int end = start;
        while (end < text.length() && Character.isLetter(text.charAt(end))) {
            end++;
        }
        boolean isLastOptional = end > start && end < text.length() && "?*{".indexOf(text.charAt(end)) >= 0;
        return text.substring(start, isLastOptional ? end - 1 : end);
    }

    /** The next place of the mark outside groups and classes, or the length of the text. */
    private static int end(String text, int from, char mark) {
        int groups = 0;
        int classes = 0;
        int at = from;
        while (at < text.length() && (text.charAt(at) != mark || groups > 0 || classes > 0)) {
            switch (text.charAt(at++)) {
                case '\\' -> at++;
                case '[' -> classes++;
                case ']' -> classes = Math.max(0, classes - 1);
                case '(' -> groups += classes == 0 ? 1 : 0;
                case ')' -> groups -= classes == 0 ? 1 : 0;
                default -> {}
            }
        }
        return at;
    }

    /** The match that begins at each letter of the word, if one does. */
    List<Found> matches(String word) {
        List<Found> found = List.of();
        for (int at = next(word, 0); at < word.length(); at = next(word, at + 1)) {
            Matcher match = pattern.matcher(word).useTransparentBounds(true).useAnchoringBounds(false);
            if (match.region(at, word.length()).lookingAt()) {
                found = found.isEmpty() ? new ArrayList<>() : found;
                // Not by group(): after a ^ within a lookbehind, Java gives 0 as the start.
                found.add(new Found(at, word.substring(at, match.end())));
            }
        }
        return found;
    }

    private int next(String word, int from) {
        int first = word.length();
        for (String start : starts) {
            int at = word.indexOf(start, from);
            first = at < 0 ? first : Math.min(first, at);
        }
        return first;
    }
}
