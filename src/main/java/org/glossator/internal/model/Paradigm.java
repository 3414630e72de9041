package org.glossator.internal.model;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A way to inflect, shared by all the lexemes that inflect so.
 *
 * @param features those that hold for every form
 * @param capitalised whether its lemmas begin with a capital, which tells names and German nouns from other words
 */
public record Paradigm(@Nullable Pos pos, Features features, boolean capitalised, List<Cell> cells) {
    private static final List<Cell> LEMMA_ALONE = List.of(new Cell(Rewrite.IDENTITY, Features.NONE));

    /** One place in the table. */
    public record Cell(Rewrite rewrite, Features features) {}

    /** The paradigm of a word whose other forms are not known. */
    public static Paradigm bare(String lemma, @Nullable Pos pos, Features features) {
        return new Paradigm(pos, features, Letters.isCapitalised(lemma), LEMMA_ALONE);
    }

    public static Paradigm of(Entry entry) {
        if (entry.forms().isEmpty()) {
            return bare(entry.lemma(), entry.pos(), entry.features());
        }
        List<Cell> cells = new ArrayList<>(entry.forms().size());
        String last = entry.lemma();
        Rewrite rewrite = Rewrite.IDENTITY;
        for (Form form : entry.forms()) {
            if (!form.form().equals(last)) {
                last = form.form();
                rewrite = Rewrite.between(entry.lemma(), last);
            }
            cells.add(new Cell(rewrite, form.features()));
        }
        return new Paradigm(entry.pos(), entry.features(), Letters.isCapitalised(entry.lemma()), cells);
    }

    /** Whether it names the case, tense or the like of a form, as no table from a spelling dictionary does. */
    public boolean isTagged() {
        return cells.stream().anyMatch(cell -> !cell.features().isEmpty());
    }

    public boolean fits(String lemma) {
        for (Cell cell : cells) {
            if (!cell.rewrite().fits(lemma)) {
                return false;
            }
        }
        return true;
    }

    /** The lemma's table, each form with the features of its cell alone. */
    public List<Form> forms(String lemma) {
        List<Form> forms = new ArrayList<>(cells.size());
        for (Cell cell : cells) {
            String form = cell.rewrite().apply(lemma);
            if (form != null) {
                forms.add(new Form(form, cell.features()));
            }
        }
        return forms;
    }
}
