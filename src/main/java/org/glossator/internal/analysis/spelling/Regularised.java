package org.glossator.internal.analysis.spelling;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.glossator.internal.analysis.proposal.Analyser;
import org.glossator.internal.analysis.proposal.Inquiry;
import org.glossator.internal.analysis.proposal.Proposal;
import org.glossator.internal.grammar.GrammarFile;
import org.glossator.internal.grammar.Weight;
import org.glossator.internal.grammar.Weights;
import org.glossator.internal.index.LexiconView;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Form;
import org.glossator.internal.model.Kind;
import org.glossator.internal.model.Pos;
import org.glossator.internal.model.Step;

/** Reads a word as an irregular one with a regular ending, as learners write "teached". See {@code regular.txt}. */
public final class Regularised implements Analyser {
    private static final int SHORTEST_STEM = 2;

    private final Weights weights;
    private final List<Rule> rules;

    /** The form has the ending where its lemma has one of {@code lemmaEndings}. */
    record Rule(String ending, List<String> lemmaEndings, Pos pos, Features features, String example, String meant) {}

    public Regularised(LexiconView index) {
        weights = index.weights();
        rules = rules(index.language());
    }

    static List<Rule> rules(String language) {
        return GrammarFile.read(language, "regular.txt").stream()
                .map(line -> new Rule(
                        line.cell(0),
                        List.of(line.cell(1).replace("-", "").split(",", -1)),
                        Pos.parse(line.cell(2)),
                        Features.parse(line.cell(3)),
                        line.cell(4),
                        line.cell(5)))
                .toList();
    }

    @Override
    public List<Proposal> propose(String word, Inquiry inquiry) {
        List<Proposal> found = new ArrayList<>();
        for (Rule rule : rules) {
            int end = word.length() - rule.ending().length();
            if (end >= SHORTEST_STEM
                    && word.endsWith(rule.ending())
                    && inquiry.listed(word).stream().noneMatch(Proposal::isListed)) {
                lemmas(word.substring(0, end), rule)
                        .flatMap(lemma -> meant(lemma, rule, inquiry))
                        .forEach(found::add);
            }
        }
        found.replaceAll(form -> form.correcting(Kind.MISSPELLING)
                .after(() -> new Step(word, form.form(), "its form is irregular"))
                .plus(weights.get(Weight.REGULARISED)));
        return found;
    }

    /** The last letter of the stem may have been doubled: runned. */
    private static Stream<String> lemmas(String stem, Rule rule) {
        int last = stem.length() - 1;
        return (stem.charAt(last) == stem.charAt(last - 1) ? Stream.of(stem, stem.substring(0, last)) : Stream.of(stem))
                .flatMap(plain -> rule.lemmaEndings().stream().map(plain::concat));
    }

    /** A form that has the regular ending after all is left to the error model. */
    private static Stream<Proposal> meant(String lemma, Rule rule, Inquiry inquiry) {
        return inquiry.listed(lemma).stream()
                .filter(word -> word.isListed()
                        && word.pos() == rule.pos()
                        && word.lemma().equals(lemma))
                .flatMap(word -> word.table().stream())
                .filter(cell -> cell.features().includes(rule.features())
                        && !cell.form().endsWith(rule.ending()))
                .map(Form::form)
                .distinct()
                .flatMap(form -> inquiry.listed(form).stream())
                .filter(form -> form.pos() == rule.pos() && form.lemma().equals(lemma));
    }

    @Override
    public double lowestCost() {
        return weights.get(Weight.COMMONEST_WORD) + weights.get(Weight.REGULARISED);
    }
}
