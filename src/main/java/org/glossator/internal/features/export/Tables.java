package org.glossator.internal.features.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.glossator.internal.formats.CellGuard;
import org.glossator.internal.index.Lexeme;
import org.glossator.internal.model.Form;
import org.glossator.internal.model.Paradigm;

/** The two tables with tabs that {@code import} reads back. Their credits are comments at the top. */
final class Tables {
    private Tables() {}

    static Exporter.Written writeGlosses(Contents contents, Path file) throws IOException {
        long headwords = 0;
        long glosses = 0;
        try (Writer out = begin(contents, file)) {
            for (Lexeme lexeme : contents.lexemes().toList()) {
                // The table has no place to mark a guess.
                List<String> texts = contents.index.glosses(lexeme).stream()
                        .filter(gloss -> !gloss.guessed())
                        .map(gloss -> Contents.oneLine(gloss.text()))
                        .distinct()
                        .toList();
                for (String text : texts) {
                    out.write(cell(lexeme.lemma()) + "\t" + cell(text) + "\n");
                }
                headwords += texts.isEmpty() ? 0 : 1;
                glosses += texts.size();
            }
        }
        return new Exporter.Written(headwords, glosses, 0);
    }

    /** A word list's bare forms are left out, since each would come back as a lemma that never inflects. */
    static Exporter.Written writeForms(Contents contents, Path file) throws IOException {
        UniMorphLabels labels = new UniMorphLabels();
        List<Lexeme> lemmas = contents.lexemes().filter(Lexeme::isLemma).toList();
        long forms = 0;
        try (Writer out = begin(contents, file)) {
            for (Lexeme lexeme : lemmas) {
                Paradigm paradigm = lexeme.paradigm();
                String lemma = cell(lexeme.lemma());
                String end = Contents.isGuessed(lexeme) ? "\tguessed\n" : "\n";
                out.write("\n");
                for (Form form : paradigm.forms(lexeme.lemma())) {
                    String tag = labels.of(paradigm.pos(), paradigm.features().with(form.features()));
                    out.write(lemma + "\t" + cell(form.form()) + "\t" + tag + end);
                    forms++;
                }
            }
        }
        return new Exporter.Written(lemmas.size(), forms, 0);
    }

    private static Writer begin(Contents contents, Path file) throws IOException {
        Writer out = Files.newBufferedWriter(file, UTF_8);
        for (String line : contents.credits()) {
            out.write("# " + line + "\n");
        }
        return out;
    }

    private static String cell(String text) {
        return CellGuard.guarded(Contents.oneLine(text));
    }
}
