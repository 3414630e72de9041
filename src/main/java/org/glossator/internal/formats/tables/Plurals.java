package org.glossator.internal.formats.tables;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.glossator.internal.model.Letters;
import org.jspecify.annotations.Nullable;

/** Spells out the plural that a list gives as an ending, such as {@code -e} or {@code -¨er}. */
final class Plurals {
    private static final String UMLAUT = "[¨\"\\u0308]";
    private static final Pattern ENDING =
            Pattern.compile("(?:" + UMLAUT + " ?[-–~]?|[-–~] ?" + UMLAUT + "?[-–]?)(?:\\(\\p{Ll}\\))?(\\p{Ll}{0,4})");

    private record Change(Pattern stem, String ending) {}

    private final List<Change> changes = new ArrayList<>();
    private final Map<String, String> umlauts = new LinkedHashMap<>();

    Plurals(@Nullable String language) {
        ListRules.of("plural", language).forEach(rule -> changes.add(new Change(rule.pattern(2), rule.cell(3))));
        ListRules.of("umlaut", language).forEach(rule -> umlauts.put(rule.cell(2), rule.cell(3)));
    }

    static boolean isEnding(String text) {
        return ENDING.matcher(text).matches();
    }

    /** Null if the text is neither an ending nor a word that begins like the lemma. */
    @Nullable
    String of(String lemma, String written) {
        Matcher found = ENDING.matcher(written);
        if (!found.matches()) {
            return isLike(lemma, written) ? written : null;
        }
        String ending = found.group(1);
        String stem = written.matches(".*" + UMLAUT + ".*") ? withUmlaut(lemma) : lemma;
        for (Change change : changes) {
            Matcher end = change.stem().matcher(stem);
            if (change.ending().equals(ending) && end.find()) {
                return stem.substring(0, end.start()) + ending;
            }
        }
        return stem + ending;
    }

    /** Whether a word keeps most of the lemma, but for its accents. */
    static boolean isLike(String lemma, String word) {
        return word.codePoints().allMatch(letter -> Character.isLetter(letter) || letter == '-' || letter == '\u0301')
                && Letters.sharedStart(bare(lemma), bare(word)) >= Math.max(2, lemma.length() - 2);
    }

    static String bare(String word) {
        return Normalizer.normalize(word, Normalizer.Form.NFD).replaceAll("\\p{M}", "");
    }

    private String withUmlaut(String lemma) {
        String small = Letters.uncapitalised(lemma);
        for (int end = small.length(); end > 0; end--) {
            for (Map.Entry<String, String> umlaut : umlauts.entrySet()) {
                int start = end - umlaut.getKey().length();
                if (small.startsWith(umlaut.getKey(), start)) {
                    String changed = small.substring(0, start) + umlaut.getValue() + small.substring(end);
                    return Letters.isCapitalised(lemma) ? Letters.capitalised(changed) : changed;
                }
            }
        }
        return lemma;
    }
}
