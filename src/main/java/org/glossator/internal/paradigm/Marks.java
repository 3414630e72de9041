package org.glossator.internal.paradigm;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Paradigm;
import org.glossator.internal.model.Pos;
import org.glossator.internal.model.Rewrite;
import org.jspecify.annotations.Nullable;

/** What a dictionary says of a lemma, as a test of paradigms. */
public record Marks(@Nullable Pos pos, Features features, boolean capitalised) {
    private static final Set<String> LEXICAL = Set.of("Gender", "Animacy", "Aspect", "Subcat");

    /** How well a paradigm agrees, best first. */
    public enum Agreement {
        FULL,
        /** Silent on a feature, or of lemmas with another kind of first letter. */
        UNCONTRADICTED,
        /** Of another gender, animacy, aspect or transitivity. */
        SHAPE,
        PART_OF_SPEECH,
        NONE
    }

    public Agreement agreement(Paradigm paradigm) {
        if (pos != null && paradigm.pos() != pos) {
            return isNoun(pos) && isNoun(paradigm.pos()) && hasShape(paradigm) ? Agreement.SHAPE : Agreement.NONE;
        }
        if (!hasShape(paradigm)) {
            return Agreement.PART_OF_SPEECH;
        }
        boolean full = paradigm.capitalised() == capitalised;
        for (String name : LEXICAL) {
            String given = features.get(name);
            String own = paradigm.features().get(name);
            if (given != null && !given.equals(own)) {
                if (own != null && Arrays.stream(own.split(",")).noneMatch(List.of(given.split(","))::contains)) {
                    return Agreement.SHAPE;
                }
                full = false;
            }
        }
        return full ? Agreement.FULL : Agreement.UNCONTRADICTED;
    }

    boolean isIndeclinable() {
        return "Ind".equals(features.get("InflClass"));
    }

    static boolean isInvariable(Paradigm paradigm) {
        return paradigm.cells().stream().allMatch(cell -> cell.rewrite().equals(Rewrite.IDENTITY));
    }

    private static boolean isNoun(@Nullable Pos pos) {
        return pos == Pos.NOUN || pos == Pos.PROPN;
    }

    private boolean hasShape(Paradigm paradigm) {
        if (isIndeclinable()) {
            return isInvariable(paradigm);
        }
        return switch (features.asMap().getOrDefault("Number", "")) {
            case "Sing", "Coll" -> lacks(paradigm, "Plur") && lacks(paradigm, "Ptan");
            case "Plur", "Ptan" -> lacks(paradigm, "Sing") && lacks(paradigm, "Coll");
            default -> true;
        };
    }

    private static boolean lacks(Paradigm paradigm, String number) {
        return !number.equals(paradigm.features().get("Number"))
                && paradigm.cells().stream()
                        .noneMatch(cell -> number.equals(cell.features().get("Number")));
    }
}
