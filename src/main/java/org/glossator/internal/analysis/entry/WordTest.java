package org.glossator.internal.analysis.entry;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.glossator.internal.grammar.GrammarFile;
import org.glossator.internal.model.Detail;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Pos;

/** The words that a rule is for: a cell of parts of speech, and a cell of conditions parted by semicolons. */
final class WordTest {
    private final Set<Pos> classes = EnumSet.noneOf(Pos.class);
    private final List<Predicate<EntryWord>> conditions = new ArrayList<>();

    WordTest(GrammarFile.Line line, int cell) {
        for (String name : line.cell(cell).split(",", -1)) {
            classes.add(Pos.parse(name));
        }
        for (String condition : line.cell(cell + 1).split(";", -1)) {
            conditions.add(
                    condition.startsWith("!")
                            ? condition(line, condition.substring(1)).negate()
                            : condition(line, condition));
        }
    }

    private static Predicate<EntryWord> condition(GrammarFile.Line line, String text) {
        String value = text.substring(text.indexOf('=') + 1);
        return switch (text.split("=", 2)[0]) {
            case "_" -> word -> true;
            case "plural-only" -> EntryWord::hasOnlyPlural;
            case "has" -> {
                Selector cell = new Selector(line, value);
                yield word -> word.table().stream().anyMatch(form -> cell.fits(form.features(), Features.NONE));
            }
            case "needs" -> word -> word.alwaysNeeds(value);
            case "auxiliary" ->
                matching(
                        line,
                        value,
                        word -> Objects.requireNonNullElse(word.details().get(Detail.AUXILIARY), ""));
            case "form" -> matching(line, value, word -> word.reading().form());
            case "lemma" -> matching(line, value, word -> word.reading().lemma());
            default -> {
                Selector features = new Selector(line, text);
                yield word -> word.sureFeatures().stream().anyMatch(cell -> features.fits(cell, Features.NONE));
            }
        };
    }

    private static Predicate<EntryWord> matching(
            GrammarFile.Line line, String expression, Function<EntryWord, String> text) {
        Pattern pattern = line.pattern(expression, 0);
        return word -> pattern.matcher(text.apply(word)).find();
    }

    boolean passes(EntryWord word) {
        boolean passes = classes.contains(word.reading().pos());
        for (int at = 0; passes && at < conditions.size(); at++) {
            passes = conditions.get(at).test(word);
        }
        return passes;
    }
}
