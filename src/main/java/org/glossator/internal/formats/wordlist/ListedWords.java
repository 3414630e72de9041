package org.glossator.internal.formats.wordlist;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.glossator.internal.grammar.GrammarFile;
import org.glossator.internal.model.Entry;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Form;
import org.glossator.internal.model.Pos;

/** The closed classes and irregular words that {@code invariable.txt} and {@code words.txt} spell out. */
final class ListedWords {
    private ListedWords() {}

    /** An entry for each word of each line; an optional cell is kept if its form is attested. */
    static List<Entry> read(String language, Endings endings, Predicate<String> attested) {
        List<Entry> entries = new ArrayList<>();
        for (GrammarFile.Line line : GrammarFile.read(language, "invariable.txt")) {
            for (String word : line.cellsFrom(2)) {
                entries.add(invariable(word, Pos.parse(line.cell(0)), Features.parse(line.cell(1))));
            }
        }
        for (GrammarFile.Line line : GrammarFile.read(language, "words.txt")) {
            List<Form> forms = endings.cells(line, 3).stream()
                    .filter(cell -> !cell.optional() || attested.test(cell.ending()))
                    .map(cell -> new Form(cell.ending(), cell.features()))
                    .toList();
            entries.add(Entry.inflected(line.cell(2), Pos.parse(line.cell(0)), Features.parse(line.cell(1)), forms));
        }
        return entries;
    }

    /** Degree goes on the form, since a comparative is another form of the same word. */
    static Entry invariable(String word, Pos pos, Features features) {
        Form form = new Form(word, features.only("Degree"::equals));
        return Entry.inflected(word, pos, features.only(name -> !name.equals("Degree")), List.of(form));
    }
}
