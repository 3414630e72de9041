package org.glossator.internal.model;

import java.util.Locale;
import org.glossator.internal.util.Problem;
import org.jspecify.annotations.Nullable;

/** The parts of speech of Universal Dependencies. */
public enum Pos {
    ADJ,
    ADP,
    ADV,
    AUX,
    CCONJ,
    DET,
    INTJ,
    NOUN,
    NUM,
    PART,
    PRON,
    PROPN,
    PUNCT,
    SCONJ,
    SYM,
    VERB,
    X;

    public static Pos parse(String name) {
        try {
            // No long name is known, and a run of ß would take time by its square to capitalise.
            return valueOf(name.length() > "PROPN".length() ? name : name.toUpperCase(Locale.ROOT));
        } catch (IllegalArgumentException e) {
            throw Problem.badCall("'" + name + "' is not a Universal Dependencies part of speech, such as NOUN");
        }
    }

    /** Null for a name that is left out, empty or {@code _}. */
    public static @Nullable Pos parseOptional(@Nullable String name) {
        return name == null || name.isEmpty() || name.equals("_") ? null : parse(name);
    }

    /** Whether the language coins new words of this class. */
    public boolean isOpen() {
        return this == NOUN || this == PROPN || this == VERB || this == ADJ || this == ADV;
    }

    /** Sources disagree on names, auxiliaries, determiners and conjunctions; null is any part of speech. */
    public static boolean areAlike(@Nullable Pos one, @Nullable Pos other) {
        return one == null || other == null || one.family() == other.family();
    }

    private Pos family() {
        return switch (this) {
            case PROPN -> NOUN;
            case AUX -> VERB;
            case DET -> PRON;
            case SCONJ -> CCONJ;
            default -> this;
        };
    }

    public boolean isVerb() {
        return this == VERB || this == AUX;
    }
}
