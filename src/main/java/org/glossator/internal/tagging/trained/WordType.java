package org.glossator.internal.tagging.trained;

import java.util.List;

/**
 * A form out of context, with its properties hashed, and the labels that it may have, likeliest first.
 *
 * @param kind stands for the set of the lexicon's readings
 * @param own the properties that bear on its own label
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and read in the innermost loop.
record WordType(int form, int shape, int ending, int kind, int[] own, List<Candidate> candidates) {
    /**
     * A label that a word may have.
     *
     * @param support hashes that say how strongly each table speaks for it
     * @param grammars those of the lexicon's readings that stand for it
     */
    record Candidate(int label, int[] support, List<String> grammars) {}

    int likeliest() {
        return candidates.get(0).label();
    }

    WordType settledAs(int label) {
        return new WordType(form, shape, ending, kind, own, List.of(new Candidate(label, new int[0], List.of())));
    }

    /** Digits, capitals, small letters and marks, each run as one sign. */
    static String shapeOf(String form) {
        StringBuilder shape = new StringBuilder();
        int capitals = 0;
        for (int letter : form.codePoints().toArray()) {
            int sign = Character.isDigit(letter) ? '9' : Character.isLetter(letter) ? 'a' : letter;
            if (Character.isUpperCase(letter)) {
                sign = capitals++ == 0 ? 'A' : 'B';
            }
            if (shape.isEmpty() || shape.codePointBefore(shape.length()) != sign) {
                shape.appendCodePoint(sign);
            }
        }
        return shape.substring(0, Math.min(5, shape.length()));
    }

    static String ending(String form, int length) {
        return form.substring(Math.max(0, form.length() - length));
    }
}
