package org.glossator.internal.formats.wordlist;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.glossator.internal.grammar.GrammarFile;
import org.glossator.internal.model.Entry;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Form;
import org.glossator.internal.model.Pos;

/** The rules of {@code conversions.txt}: words, such as adverbs, that are spelt like a cell of another word. */
final class Conversions {
    private record Rule(Pos pos, Features features, Pos from, Features cell, Pattern shape) {}

    private final List<Rule> rules;
    private final WordList words;
    private final Hints hints;

    Conversions(String language, WordList words, Hints hints) {
        this.words = words;
        this.hints = hints;
        rules = GrammarFile.read(language, "conversions.txt").stream()
                .map(line -> new Rule(
                        Pos.parse(line.cell(0)),
                        Features.parse(line.cell(1)),
                        Pos.parse(line.cell(2)),
                        Features.parse(line.cell(3)),
                        line.pattern(4)))
                .toList();
    }

    List<Entry> of(Entry source, Predicate<String> isLemma) {
        List<Entry> converted = new ArrayList<>();
        for (Rule rule : rules) {
            if (rule.from() != source.pos()) {
                continue;
            }
            for (Form form : source.forms()) {
                if (form.features().includes(rule.cell())
                        && rule.shape().matcher(form.form()).matches()
                        && isWord(form.form(), rule.pos(), source, isLemma)) {
                    converted.add(ListedWords.invariable(form.form(), rule.pos(), rule.features()));
                }
            }
        }
        return converted;
    }

    private boolean isWord(String form, Pos pos, Entry source, Predicate<String> isLemma) {
        return hints.says(form, pos)
                || (!isLemma.test(form) && (words.isListedTwice(words.find(form)) || isTooCommon(form, source)));
    }

    /** Whether the form is counted too often to be only one cell of its source. */
    private boolean isTooCommon(String form, Entry source) {
        double rest = source.forms().stream()
                .map(Form::form)
                .distinct()
                .filter(other -> !other.equals(form))
                .mapToDouble(hints::count)
                .sum();
        return hints.count(form) > rest / 2;
    }
}
