package org.glossator.internal.formats.wordlist;

import java.util.List;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Letters;
import org.glossator.internal.model.Pos;

/** A way to inflect: the lemma's ending is cut off, and each cell's ending is added to what remains. */
record InflectionClass(int rank, Pos pos, Features features, String ending, List<Cell> cells) {

    boolean admits(String lemma) {
        return lemma.endsWith(ending) && Letters.isCapitalised(lemma) == (pos == Pos.PROPN);
    }

    int required() {
        int required = 0;
        for (Cell cell : cells) {
            required += cell.optional() ? 0 : 1;
        }
        return required;
    }

    String stem(String lemma) {
        return lemma.substring(0, lemma.length() - ending.length());
    }

    InflectionClass with(String variable, String letter) {
        List<Cell> spelt = cells.stream()
                .map(cell -> new Cell(cell.ending().replace(variable, letter), cell.features(), cell.option()))
                .toList();
        return new InflectionClass(rank, pos, features, ending.replace(variable, letter), spelt);
    }
}
