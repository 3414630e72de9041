package org.glossator.internal.index;

import org.glossator.internal.grammar.Folding;
import org.glossator.internal.model.Paradigm;
import org.jspecify.annotations.Nullable;

/** A paradigm of one index, with how it is used there. */
public final class CountedParadigm {
    private final int id;
    private final Paradigm paradigm;
    private final int members;
    private final float[] shares;

    /** Immutable, so threads that race to make it do no harm. */
    private @Nullable Slots slots;

    /** {@code members} counts the lexemes that a source inflects so; {@code shares} has one value a cell. */
    public CountedParadigm(int id, Paradigm paradigm, int members, float[] shares) {
        this.id = id;
        this.paradigm = paradigm;
        this.members = members;
        this.shares = shares;
    }

    public int id() {
        return id;
    }

    public Paradigm paradigm() {
        return paradigm;
    }

    public int members() {
        return members;
    }

    /** The lemma's first form with this key, or null if it has none. */
    public @Nullable Inflected find(String lemma, String key, Folding folding) {
        Slots known = slots;
        if (known == null) {
            known = new Slots(this);
            slots = known;
        }
        return known.find(lemma, key, folding);
    }

    /** The share of a lexeme's occurrences that fall to this cell. */
    public float share(int cell) {
        return shares[cell];
    }
}
