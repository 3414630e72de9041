package org.glossator.internal.model;

/** One move on the way from the typed word to its base, with its rule in plain words. */
public record Step(String from, String to, String rule) {
    private static final String NO_RULE = "no likely explanation";

    /** The only step of the reading that is left when nothing explains a word. */
    public static Step givingUp(String word) {
        return new Step(word, word, NO_RULE);
    }

    boolean givesUp() {
        return rule.equals(NO_RULE);
    }
}
