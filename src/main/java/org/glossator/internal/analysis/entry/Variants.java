package org.glossator.internal.analysis.entry;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.glossator.internal.grammar.GrammarFile;
import org.glossator.internal.model.Form;

/** Chooses among the forms of one cell and puts them in order, by the language's {@code variants.txt}. */
final class Variants {
    static final String FILE = "variants.txt";

    private final List<Rule> rules = new ArrayList<>();

    private enum Verdict {
        /** It is left out. */
        WRONG,
        /** It is left out beside another. */
        RARE,
        /** It follows the others. */
        LAST
    }

    private record Rule(Verdict verdict, WordTest test, Pattern pattern) {}

    Variants(String language) {
        for (GrammarFile.Line line : GrammarFile.read(language, FILE)) {
            Verdict verdict =
                    switch (line.cell(0)) {
                        case "wrong" -> Verdict.WRONG;
                        case "rare" -> Verdict.RARE;
                        case "last" -> Verdict.LAST;
                        default -> throw line.wrong("expected wrong, rare or last");
                    };
            rules.add(new Rule(verdict, new WordTest(line, 1), line.pattern(3)));
        }
    }

    List<Form> chosen(EntryWord word, List<Form> cell) {
        List<Form> kept = cell;
        for (Rule rule : rules) {
            if (kept.size() > (rule.verdict() == Verdict.WRONG ? 0 : 1)
                    && rule.test().passes(word)) {
                List<Form> others = kept.stream()
                        .filter(form -> !word.matches(rule.pattern(), form))
                        .toList();
                kept = switch (rule.verdict()) {
                    case WRONG -> others;
                    case RARE -> others.isEmpty() ? kept : others;
                    case LAST ->
                        Stream.concat(others.stream(), kept.stream()).distinct().toList();
                };
            }
        }
        return kept;
    }
}
