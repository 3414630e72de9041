package org.glossator.internal.formats.wordlist;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.glossator.internal.grammar.GrammarFile;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Pos;

/** The rules of {@code lexical.txt}: features such as aspect, which show in a lemma's shape and not in its table. */
final class LexicalRules {
    private record Rule(Pos pos, Features features, Pattern lemma, List<String> partners) {}

    private final List<Rule> rules;
    private final Predicate<String> attested;

    LexicalRules(String language, Predicate<String> attested) {
        this.attested = attested;
        rules = GrammarFile.read(language, "lexical.txt").stream()
                .map(LexicalRules::rule)
                .toList();
    }

    private static Rule rule(GrammarFile.Line line) {
        Pattern lemma = line.pattern("^(?:" + line.cell(2) + ")$", 0);
        List<String> partners = IntStream.range(4, line.cells().size())
                .mapToObj(cell -> line.replacement(cell, lemma))
                .toList();
        return new Rule(Pos.parse(line.cell(0)), Features.parse(line.cell(1)), lemma, partners);
    }

    Features of(String lemma, Pos pos) {
        for (Rule rule : rules) {
            if (rule.pos() == pos && applies(rule, lemma)) {
                return rule.features();
            }
        }
        return Features.NONE;
    }

    private boolean applies(Rule rule, String lemma) {
        Matcher matcher = rule.lemma().matcher(lemma);
        return matcher.matches()
                && rule.partners().stream().map(matcher::replaceFirst).allMatch(attested);
    }
}
