package org.glossator.internal.features.recipes.coining;

import org.glossator.internal.model.Letters;
import org.jspecify.annotations.Nullable;

/** A way to join two parts: the letter that the left one loses, if any, and what is put between them. */
record Seam(String dropped, String glue) {
    static final Seam DIRECT = new Seam("", "");

    /** Null when the word is not made of these parts. */
    static @Nullable Seam of(String word, String left, String right) {
        if (!word.endsWith(right) || left.isEmpty()) {
            return null;
        }
        String front = word.substring(0, word.length() - right.length());
        if (front.startsWith(left)) {
            return new Seam("", front.substring(left.length()));
        }
        String stem = left.substring(0, left.offsetByCodePoints(left.length(), -1));
        return front.startsWith(stem) ? new Seam(left.substring(stem.length()), front.substring(stem.length())) : null;
    }

    /** The part without the hyphen that marks an affix in a dictionary. */
    static String unbound(String part) {
        return part.replaceAll("^-(?=.)|(?<=.)-$", "");
    }

    boolean fits(String left) {
        return left.endsWith(dropped) && left.length() > dropped.length();
    }

    /** A word written solid has the capital of either part in front only: Haus + Tür, rot + Wein. */
    String join(String left, String right) {
        String front = left.substring(0, left.length() - dropped.length()) + glue;
        if (glue.contains(" ") || glue.contains("-")) {
            return front + right;
        }
        return Letters.isCapitalised(right)
                ? Letters.capitalised(front) + Letters.uncapitalised(right)
                : Letters.uncapitalised(front) + right;
    }
}
