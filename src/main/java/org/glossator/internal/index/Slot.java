package org.glossator.internal.index;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.glossator.internal.model.FeatureNames;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Paradigm;
import org.glossator.internal.model.Rewrite;
import org.jspecify.annotations.Nullable;

/** The cells of a paradigm that hold one form. What is worked out about them is kept, since many lexemes share it. */
public final class Slot {
    private final CountedParadigm inflection;
    private final List<Integer> cells;
    final Rewrite rewrite;
    private final double share;

    // Both are immutable, so threads that race to set them do no harm.
    private @Nullable List<Features> readings;
    private @Nullable String description;

    Slot(CountedParadigm inflection, List<Integer> cells) {
        this.inflection = inflection;
        this.rewrite = cell(cells.get(0)).rewrite();
        double sum = 0;
        for (int cell : cells) {
            sum += inflection.share(cell);
        }
        this.share = sum;
        // The first cell is the lemma's own, which is what a reader expects of the lemma.
        this.cells = cells.size() == 1
                ? List.copyOf(cells)
                : cells.stream()
                        .sorted(Comparator.comparingDouble(cell -> cell == 0 ? -1 : -inflection.share(cell)))
                        .toList();
    }

    private Paradigm.Cell cell(int number) {
        return inflection.paradigm().cells().get(number);
    }

    /** For a lemma of which two rewrites happen to make the same form. */
    Slot joined(Slot other) {
        List<Integer> both = new ArrayList<>(cells);
        both.addAll(other.cells);
        both.sort(null);
        return new Slot(inflection, both);
    }

    /** The cells' joint share of a lexeme's occurrences. */
    public double share() {
        return share;
    }

    /** The features of each cell with those of the lexeme, likeliest first. */
    public List<Features> readings() {
        List<Features> known = readings;
        if (known == null) {
            known = cells.stream()
                    .map(number -> cell(number).features())
                    .distinct()
                    .map(inflection.paradigm().features()::with)
                    .toList();
            readings = known;
        }
        return known;
    }

    /** The features of the likeliest cell alone. */
    public Features likeliest() {
        return cell(cells.get(0)).features();
    }

    /** The cells in plain words: "genitive singular, or nominative or accusative plural". */
    public String description() {
        String known = description;
        if (known == null) {
            known = FeatureNames.describe(
                    cells.stream().map(number -> cell(number).features()).toList());
            description = known;
        }
        return known;
    }
}
