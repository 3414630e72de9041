package org.glossator.internal.formats.wordlist;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.glossator.internal.grammar.GrammarFile;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Form;
import org.glossator.internal.model.Pos;

/** The words of {@code reclassed.txt}, whose class is given, since the word list has the forms of a wrong one. */
final class Reclassed {
    static final String FILE = "reclassed.txt";

    private final Map<String, InflectionClass> classes = new HashMap<>();

    Reclassed(String language, Endings endings) {
        for (GrammarFile.Line line : GrammarFile.read(language, FILE)) {
            InflectionClass type = new InflectionClass(
                    0, Pos.parse(line.cell(0)), Features.NONE, line.cell(1), endings.cells(line, 4));
            for (String lemma : line.cell(2).split(",", -1)) {
                if (!type.admits(lemma)) {
                    throw line.wrong(lemma + " does not end in " + type.ending());
                }
                classes.put(lemma, type);
            }
        }
    }

    /** The table's forms, or those of its right class, of which an optional one must be attested. */
    List<Form> forms(Table table, Predicate<String> attested) {
        InflectionClass type = classes.get(table.lemma());
        return type == null || type.pos() != table.type().pos() ? table.forms() : forms(table.lemma(), attested);
    }

    List<Form> forms(String lemma, Predicate<String> attested) {
        InflectionClass type = Objects.requireNonNull(classes.get(lemma));
        String stem = type.stem(lemma);
        return type.cells().stream()
                .filter(cell -> !cell.optional() || attested.test(stem + cell.ending()))
                .map(cell -> new Form(stem + cell.ending(), cell.features()))
                .distinct()
                .toList();
    }
}
