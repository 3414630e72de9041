package org.glossator.internal.formats.wordlist;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.glossator.internal.model.Form;
import org.jspecify.annotations.Nullable;

/**
 * A class's table for one lemma, as far as the word list attests it.
 *
 * @param cells the number of the form in each cell of the class
 * @param numbers the distinct forms that are attested
 * @param missing how many of the cells that every word of the class should have are not
 */
@SuppressWarnings("ArrayRecordComponent") // Tables are never compared.
record Table(String lemma, InflectionClass type, int[] cells, int[] numbers, int missing) {
    /** A table may lack one cell in so many, as word lists have gaps. */
    private static final int CELLS_PER_GAP = 5;

    /** An optional part of so many cells, all attested, is the word's own wherever the list puts it. */
    private static final int NO_COINCIDENCE = 9;

    /**
     * The table, or null if too much of it is missing.
     *
     * @param own the forms that may fill an optional cell, where a namesake from another word must not
     */
    static @Nullable Table attested(String lemma, InflectionClass type, WordList words, IntPredicate own) {
        String stem = type.stem(lemma);
        int[] cells = new int[type.cells().size()];
        int allowed = type.required() / CELLS_PER_GAP;
        int missing = 0;
        for (int i = 0; i < cells.length; i++) {
            Cell cell = type.cells().get(i);
            cells[i] = words.find(stem + cell.ending());
            if (cells[i] == WordList.ABSENT && !cell.optional() && ++missing > allowed) {
                return null;
            }
        }
        dropNamesakes(type.cells(), cells, own);
        return new Table(lemma, type, cells, distinct(cells), missing);
    }

    private static void dropNamesakes(List<Cell> cells, int[] found, IntPredicate own) {
        int start = 0;
        while (start < found.length) {
            String option = cells.get(start).option();
            int end = start;
            boolean whole = true;
            for (; end < found.length && cells.get(end).option().equals(option); end++) {
                whole &= found[end] != WordList.ABSENT;
            }
            if (!option.isEmpty() && !(whole && end - start >= NO_COINCIDENCE)) {
                for (int i = start; i < end; i++) {
                    found[i] = found[i] != WordList.ABSENT && own.test(found[i]) ? found[i] : WordList.ABSENT;
                }
            }
            start = end;
        }
    }

    private static int[] distinct(int[] cells) {
        int[] sorted = cells.clone();
        Arrays.sort(sorted);
        int size = 0;
        for (int number : sorted) {
            if (number != WordList.ABSENT && (size == 0 || sorted[size - 1] != number)) {
                sorted[size++] = number;
            }
        }
        return Arrays.copyOf(sorted, size);
    }

    int count(IntPredicate which) {
        int count = 0;
        for (int number : numbers) {
            count += which.test(number) ? 1 : 0;
        }
        return count;
    }

    List<Form> forms() {
        String stem = type.stem(lemma);
        List<Form> forms = new ArrayList<>();
        for (int i = 0; i < cells.length; i++) {
            if (cells[i] != WordList.ABSENT) {
                Cell cell = type.cells().get(i);
                forms.add(new Form(stem + cell.ending(), cell.features()));
            }
        }
        return forms;
    }
}
