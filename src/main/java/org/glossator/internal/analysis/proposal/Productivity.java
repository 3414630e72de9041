package org.glossator.internal.analysis.proposal;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.glossator.internal.grammar.GrammarFile;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Pos;

/**
 * A lexicon's classes are not equally open: Russian has many nouns in -ёнок and coins few, but coins verbs in -ить
 * daily. See {@code new-words.txt}.
 */
public final class Productivity {
    static final String FILE = "new-words.txt";

    private final List<Rule> rules = new ArrayList<>();
    private final double lowest;

    private record Rule(Pos pos, Features features, Pattern form, Pattern lemma, double cost) {}

    public Productivity(String language) {
        for (GrammarFile.Line line : GrammarFile.read(language, FILE)) {
            String[] grammar = line.cell(0).split(":", 2);
            Features features = Features.parse(grammar.length > 1 ? grammar[1] : "");
            rules.add(new Rule(Pos.parse(grammar[0]), features, line.pattern(1), line.pattern(2), line.number(3)));
        }
        lowest = rules.stream().mapToDouble(Rule::cost).reduce(0, Math::min);
    }

    /** With the cost of the first rule that fits it, as a form of a lemma that no source lists. */
    public Proposal weighed(Proposal guess) {
        for (Rule rule : rules) {
            if (rule.pos() == guess.pos()
                    && guess.features().includes(rule.features())
                    && rule.lemma().matcher(guess.lemma()).matches()
                    && rule.form().matcher(guess.form()).matches()) {
                return guess.plus(rule.cost());
            }
        }
        return guess;
    }

    /** The most that a rule takes off, as a cost of zero or less. */
    public double lowest() {
        return lowest;
    }
}
