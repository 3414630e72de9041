package org.glossator.internal.features.recipes;

import java.util.ArrayList;
import java.util.List;

/** A word cut into two words of its language. */
record Split(GlossedWord left, GlossedWord right, Joining joining, String glue) {
    private static final int LONGEST_WORD = 60;
    private static final int LONGEST_GLUE = 2;

    /** Where the parts are looked up, by their keys. */
    interface Parts {
        List<GlossedWord> spelt(String key);

        /** The words that are the key and one more letter. */
        List<GlossedWord> oneLonger(String key);
    }

    /** Every way to cut the key. */
    static List<Split> all(String key, Parts parts) {
        List<Split> splits = new ArrayList<>();
        for (int at = 1; at < key.length() && key.length() <= LONGEST_WORD; at++) {
            String tail = key.substring(at);
            if (weight(tail) >= 2 && Character.isLetterOrDigit(tail.codePointAt(0))) {
                for (GlossedWord right : parts.spelt(tail)) {
                    addEndingIn(right, key.substring(0, at), weight(tail) >= 3, parts, splits);
                }
            }
        }
        return splits;
    }

    private static void addEndingIn(GlossedWord right, String start, boolean isLong, Parts parts, List<Split> splits) {
        if (start.endsWith(" ") || start.endsWith("-")) {
            Joining joining = start.endsWith(" ") ? Joining.SPACE : Joining.HYPHEN;
            parts.spelt(start.substring(0, start.length() - 1))
                    .forEach(left -> splits.add(new Split(left, right, joining, "")));
            return;
        }
        if (weight(start) >= 2) {
            parts.spelt(start).forEach(left -> splits.add(new Split(left, right, Joining.DIRECT, "")));
        }
        // With short parts, the looser joinings would split almost anything.
        for (int end = start.length() - 1; isLong && end > 0 && end >= start.length() - LONGEST_GLUE; end--) {
            String glue = start.substring(end);
            if (weight(start.substring(0, end)) >= 3 && glue.chars().allMatch(Character::isLetter)) {
                parts.spelt(start.substring(0, end))
                        .forEach(left -> splits.add(new Split(left, right, Joining.GLUE, glue)));
            }
        }
        if (isLong && weight(start) >= 3) {
            for (GlossedWord left : parts.oneLonger(start)) {
                String last = left.text().substring(withoutLast(left.text()).length());
                splits.add(new Split(left, right, Joining.DROPPED, last));
            }
        }
    }

    static String withoutLast(String text) {
        return text.substring(0, text.offsetByCodePoints(text.length(), -1));
    }

    /** Its length in letters, a sign for a syllable or a word counting as three. */
    static int weight(String text) {
        int weight = 0;
        for (int at = 0; at < text.length(); at++) {
            weight += text.charAt(at) >= '\u2e80' ? 3 : 1;
        }
        return weight;
    }

    int shorterPart() {
        return Math.min(weight(left.text()), weight(right.text()));
    }

    boolean hasPartsOf(Split other) {
        return left.text().equalsIgnoreCase(other.left.text()) && right.text().equalsIgnoreCase(other.right.text());
    }

    Found as(String word, String concept) {
        return new Found(
                left.language(),
                word,
                concept,
                left.text(),
                right.text(),
                left.glosses(),
                right.glosses(),
                joining,
                glue,
                false,
                0);
    }
}
