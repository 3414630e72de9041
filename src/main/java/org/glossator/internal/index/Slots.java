package org.glossator.internal.index;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.glossator.internal.grammar.Folding;
import org.glossator.internal.model.Paradigm;
import org.glossator.internal.model.Rewrite;
import org.jspecify.annotations.Nullable;

/** Finds a form in a paradigm. Its length and last letters rule out nearly every slot before any form is spelt. */
final class Slots {
    private static final char ANY_LETTER = 0;
    private static final int LAST_LETTERS = 3;
    private static final int GROWTH_SHIFT = LAST_LETTERS * Character.SIZE;

    /** The only letter whose small form is longer, İ, ends in this. */
    private static final char DOT_ABOVE = '\u0307';

    private final CountedParadigm inflection;
    private final Slot[] slots;

    /** For each slot, how much longer its form is than the lemma, and below that its last letters. */
    private final long[] shapes;

    Slots(CountedParadigm inflection) {
        this.inflection = inflection;
        Map<Rewrite, List<Integer>> byRewrite = new LinkedHashMap<>();
        List<Paradigm.Cell> cells = inflection.paradigm().cells();
        for (int cell = 0; cell < cells.size(); cell++) {
            byRewrite
                    .computeIfAbsent(cells.get(cell).rewrite(), unused -> new ArrayList<>())
                    .add(cell);
        }
        slots = new Slot[byRewrite.size()];
        shapes = new long[slots.length];
        int at = 0;
        for (List<Integer> same : byRewrite.values()) {
            slots[at] = new Slot(inflection, same);
            shapes[at] = shape(slots[at].rewrite);
            at++;
        }
    }

    private static long shape(Rewrite rewrite) {
        String ending = rewrite.addSuffix();
        long shape = (long) rewrite.growth() << GROWTH_SHIFT;
        for (int back = 0; back < Math.min(LAST_LETTERS, ending.length()); back++) {
            char letter = ending.charAt(ending.length() - 1 - back);
            shape |= (long) (Character.isLowerCase(letter) ? letter : ANY_LETTER) << (Character.SIZE * back);
        }
        return shape;
    }

    private static boolean endsAlike(long shape, String key, Folding folding) {
        for (int back = 0; back < Math.min(LAST_LETTERS, key.length()); back++) {
            char letter = (char) (shape >>> (Character.SIZE * back));
            char ofKey = key.charAt(key.length() - 1 - back);
            if (letter != ANY_LETTER && letter != ofKey && folding.letter(letter) != ofKey) {
                return false;
            }
        }
        return true;
    }

    @Nullable
    Inflected find(String lemma, String key, Folding folding) {
        int growth = key.length() - lemma.length();
        boolean isPlain = key.indexOf(DOT_ABOVE) < 0;
        Inflected found = null;
        for (int at = 0; at < shapes.length; at++) {
            if (isPlain && (shapes[at] >> GROWTH_SHIFT != growth || !endsAlike(shapes[at], key, folding))) {
                continue;
            }
            String form = slots[at].rewrite.apply(lemma);
            if (form != null
                    && found == null
                    && (form.equals(key) || folding.key(form).equals(key))) {
                found = new Inflected(lemma, inflection, form, slots[at]);
            } else if (found != null && found.form().equals(form)) {
                found = new Inflected(
                        lemma, inflection, found.form(), found.slot().joined(slots[at]));
            }
        }
        return found;
    }
}
