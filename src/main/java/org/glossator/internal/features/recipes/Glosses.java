package org.glossator.internal.features.recipes;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.glossator.internal.model.Gloss;
import org.glossator.internal.model.Letters;

/** Turns a dictionary's glosses into concepts: short English expressions that dictionaries can share. */
public final class Glosses {
    static final String ENGLISH = "en";

    private static final int MOST_GLOSSES = 12;
    private static final int MOST_WORDS = 3;
    private static final int LONGEST = 40;
    private static final Pattern ASIDES =
            Pattern.compile("\\([^)]*\\)|\\[[^]]*]|^to |\\b(sth|sb)\\.(/(sth|sb)\\.)?|[;,].*");

    private Glosses() {}

    /** The concept that a gloss or a query names. */
    public static String concept(String gloss) {
        return Letters.lower(bare(gloss));
    }

    /** The leading English concepts among a word's glosses. */
    public static List<String> concepts(List<Gloss> glosses) {
        return spelt(glosses).map(Letters::lower).distinct().toList();
    }

    /** The same in their own case. */
    static Stream<String> spelt(List<Gloss> glosses) {
        return glosses.stream()
                .filter(gloss -> gloss.language().equals(ENGLISH))
                .map(gloss -> bare(gloss.text()))
                .filter(text -> !text.isEmpty()
                        && text.length() <= LONGEST
                        && text.chars().filter(letter -> letter == ' ').count() < MOST_WORDS)
                .limit(MOST_GLOSSES);
    }

    /** How central a gloss is to its word, up to 1: more so if it comes early, and if it has few rivals. */
    public static double centrality(int place, int glosses) {
        return Math.pow(glosses, -0.3) / (1 + 0.05 * place);
    }

    private static String bare(String gloss) {
        return gloss.chars().allMatch(Character::isLetter)
                ? gloss
                : ASIDES.matcher(gloss).replaceAll("").strip();
    }
}
