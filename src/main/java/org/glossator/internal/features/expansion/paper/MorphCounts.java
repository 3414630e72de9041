package org.glossator.internal.features.expansion.paper;

import java.util.HashMap;
import java.util.Map;
import org.glossator.internal.features.expansion.paper.Morph.Role;
import org.jspecify.annotations.Nullable;

/** A tree of morphs by their letters, which counts the uses of each as a prefix, a stem and a suffix. */
final class MorphCounts {
    private @Nullable Map<Integer, MorphCounts> longer;
    private int asPrefix;
    private int asStem;
    private int asSuffix;

    /** This morph with one more letter, if any morph in use begins so. */
    @Nullable
    MorphCounts then(int letter) {
        return longer == null ? null : longer.get(letter);
    }

    int uses(Role role) {
        return switch (role) {
            case PREFIX -> asPrefix;
            case STEM -> asStem;
            case SUFFIX -> asSuffix;
        };
    }

    /** Changes the count of the morph that the given stretch of letters spells, and forgets one that is unused. */
    void count(int[] letters, int start, int end, Role role, int change) {
        if (start == end) {
            switch (role) {
                case PREFIX -> asPrefix += change;
                case STEM -> asStem += change;
                case SUFFIX -> asSuffix += change;
            }
            return;
        }
        Map<Integer, MorphCounts> children = longer == null ? new HashMap<>(2) : longer;
        MorphCounts child = children.computeIfAbsent(letters[start], letter -> new MorphCounts());
        child.count(letters, start + 1, end, role, change);
        if (child.longer == null && child.asPrefix + child.asStem + child.asSuffix == 0) {
            children.remove(letters[start]);
        }
        longer = children.isEmpty() ? null : children;
    }
}
