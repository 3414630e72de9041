package org.glossator.internal.features.expansion.paper;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.glossator.internal.features.expansion.paper.Morph.Role;

/**
 * The evidence that an affix is one: stems that occur both with it and without it. Cutting one word at a time cannot
 * undo {@code bor+ row}, since each form of the word supports the others' mistake.
 */
final class Alternations {
    private static final int FEWEST_STEMS = 2;

    private Alternations() {}

    /** The same cuts, with each affix that stands beside a stem and lacks such evidence made part of that stem. */
    static List<List<Morph>> withoutIdleAffixes(List<Spelling> words, List<List<Morph>> cuts) {
        List<List<Morph>> result = new ArrayList<>(cuts);
        boolean changed = true;
        while (changed) {
            changed = absorb(words, result, -1);
            changed |= absorb(words, result, 1);
        }
        return result;
    }

    /** Works on the morphs before the stems if {@code side} is -1, and on those after them if it is 1. */
    private static boolean absorb(List<Spelling> words, List<List<Morph>> cuts, int side) {
        Map<String, Set<String>> neighbours = new HashMap<>();
        for (int i = 0; i < words.size(); i++) {
            // The non-joiner that a suffix asks for stays on the stem, and does not make it another stem.
            String stem = text(words.get(i), cuts.get(i), 0).replace("\u200C", "");
            neighbours.computeIfAbsent(stem, key -> new HashSet<>()).add(text(words.get(i), cuts.get(i), side));
        }
        Map<String, Integer> stems = new HashMap<>();
        neighbours.values().stream()
                .filter(affixes -> partAtOnce(affixes, side))
                .forEach(affixes -> affixes.forEach(affix -> stems.merge(affix, 1, Integer::sum)));
        boolean changed = false;
        for (int i = 0; i < words.size(); i++) {
            String affix = text(words.get(i), cuts.get(i), side);
            if (!affix.isEmpty() && stems.getOrDefault(affix, 0) < FEWEST_STEMS) {
                List<Morph> cut = new ArrayList<>(cuts.get(i));
                int first = stemAt(cut) + Math.min(side, 0);
                Morph second = cut.remove(first + 1);
                cut.set(first, new Morph(cut.get(first).start(), second.end(), Role.STEM));
                cuts.set(i, cut);
                changed = true;
            }
        }
        return changed;
    }

    /** If all of a stem's affixes have the same letter next to it, that letter may as well be the stem's. */
    private static boolean partAtOnce(Set<String> affixes, int side) {
        Set<Integer> nearest = new HashSet<>();
        for (String affix : affixes) {
            nearest.add(affix.isEmpty() ? -1 : side > 0 ? affix.codePointAt(0) : affix.codePointBefore(affix.length()));
        }
        return nearest.size() > 1;
    }

    /** The morph so many places after the stem, which is empty if there is none. */
    private static String text(Spelling word, List<Morph> cut, int places) {
        int at = stemAt(cut) + places;
        return at < 0 || at >= cut.size()
                ? ""
                : word.text(cut.get(at).start(), cut.get(at).end());
    }

    private static int stemAt(List<Morph> cut) {
        int at = 0;
        while (cut.get(at).role() != Role.STEM) {
            at++;
        }
        return at;
    }
}
