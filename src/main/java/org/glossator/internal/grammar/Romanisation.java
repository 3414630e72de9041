package org.glossator.internal.grammar;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.glossator.internal.model.Letters;
import org.jspecify.annotations.Nullable;

/** Writes a word in Latin letters, by the language's {@code latin.txt} and then that of {@code mul}. */
public final class Romanisation {
    static final String FILE = "latin.txt";

    private final List<Rule> rules = new ArrayList<>();

    private record Rule(Pattern letters, String latin) {}

    public Romanisation(String language) {
        for (String folder : List.of(language, "mul")) {
            for (GrammarFile.Line line : GrammarFile.read(folder, FILE)) {
                rules.add(new Rule(line.pattern(0), line.cell(1)));
            }
        }
    }

    /** With the word's own capitals; null when a letter is neither Latin nor in a rule. */
    public @Nullable String of(String word) {
        String small = Letters.lower(word);
        if (small.length() != word.length()) {
            return isLatin(word) ? word : null;
        }
        StringBuilder latin = new StringBuilder();
        int at = 0;
        while (at < small.length()) {
            String piece = word.substring(at, at + 1);
            int end = at + 1;
            for (Rule rule : isLatin(piece) ? List.<Rule>of() : rules) {
                Matcher letters = rule.letters().matcher(small).region(at, small.length());
                if (letters.useTransparentBounds(true).useAnchoringBounds(false).lookingAt() && letters.end() > at) {
                    piece = Letters.isCapitalised(piece) ? Letters.capitalised(rule.latin()) : rule.latin();
                    end = letters.end();
                    break;
                }
            }
            latin.append(piece);
            at = end;
        }
        String whole = latin.toString();
        return !isLatin(whole) ? null : Letters.isAllCapitals(word) ? whole.toUpperCase(Locale.ROOT) : whole;
    }

    private static boolean isLatin(String text) {
        return text.codePoints()
                .filter(Character::isLetter)
                .allMatch(letter -> Character.UnicodeScript.of(letter) == Character.UnicodeScript.LATIN);
    }
}
