package org.glossator.internal.index;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.glossator.internal.grammar.Folding;
import org.glossator.internal.model.Paradigm;
import org.glossator.internal.model.Rewrite;
import org.jspecify.annotations.Nullable;

/** Finds a form in a paradigm. Its length and last letter rule out nearly every slot before any form is spelt. */
final class Slots {
    private static final char ANY_LETTER = 0;

    /** The only letter whose small form is longer, İ, ends in this. */
    private static final char DOT_ABOVE = '\u0307';

    private final CountedParadigm inflection;
    private final Slot[] slots;

    /** For each slot, how much longer its form is than the lemma, and in the low half its last letter. */
    private final int[] shapes;

    Slots(CountedParadigm inflection) {
        this.inflection = inflection;
        Map<Rewrite, List<Integer>> byRewrite = new LinkedHashMap<>();
        List<Paradigm.Cell> cells = inflection.paradigm().cells();
        for (int cell = 0; cell < cells.size(); cell++) {
            byRewrite.computeIfAbsent(cells.get(cell).rewrite(), unused -> new ArrayList<>()).add(cell);
        }
        slots = new Slot[byRewrite.size()];
        shapes = new int[slots.length];
        int at = 0;
        for (List<Integer> same : byRewrite.values()) {
            slots[at] = new Slot(inflection, same);
            shapes[at] = shape(slots[at].rewrite);
            at++;
        }
    }

    private static int shape(Rewrite rewrite) {
        String ending = rewrite.addSuffix();
        char last = ending.isEmpty() ? ANY_LETTER : ending.charAt(ending.length() - 1);
        return rewrite.growth() << Character.SIZE | (Character.isLowerCase(last) ? last : ANY_LETTER);
    }

    @Nullable
    Inflected find(String lemma, String key, Folding folding) {
        int growth = key.length() - lemma.length();
        char keyEnd = key.isEmpty() ? ANY_LETTER : key.charAt(key.length() - 1);
        boolean isPlain = key.indexOf(DOT_ABOVE) < 0;
        Inflected found = null;
        for (int at = 0; at < shapes.length; at++) {
            char last = (char) shapes[at];
            if (isPlain
                    && (shapes[at] >> Character.SIZE != growth
                            || (last != ANY_LETTER && last != keyEnd && folding.letter(last) != keyEnd))) {
                continue;
            }
            String form = slots[at].rewrite.apply(lemma);
            if (form != null && found == null && (form.equals(key) || folding.key(form).equals(key))) {
                found = new Inflected(lemma, inflection, form, slots[at]);
            } else if (found != null && found.form().equals(form)) {
                found = new Inflected(lemma, inflection, found.form(), found.slot().joined(slots[at]));
            }
        }
        return found;
    }
}
