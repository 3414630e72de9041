package org.glossator.internal.analysis.guess;

import java.util.ArrayList;
import java.util.List;
import org.glossator.internal.analysis.proposal.Analyser;
import org.glossator.internal.analysis.proposal.Inquiry;
import org.glossator.internal.analysis.proposal.Proposal;
import org.glossator.internal.grammar.GrammarFile;
import org.glossator.internal.model.FeatureNames;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Kind;
import org.glossator.internal.model.Letters;
import org.glossator.internal.model.Pos;
import org.glossator.internal.model.Step;
import org.jspecify.annotations.Nullable;

/** Inflection that attaches to any form of a class, and so is in no table: по-голям, dog's. See {@code affixes.txt}. */
public final class LooseAffixes implements Analyser {
    private final List<Rule> rules = new ArrayList<>();

    private record Rule(String prefix, String suffix, List<Pos> classes, Features features, double cost) {
        @Nullable
        String base(String word) {
            String small = Letters.lower(word);
            boolean fits = small.length() == word.length()
                    && word.length() > prefix.length() + suffix.length()
                    && small.startsWith(prefix)
                    && small.endsWith(suffix);
            return fits ? word.substring(prefix.length(), word.length() - suffix.length()) : null;
        }
    }

    public LooseAffixes(String language) {
        for (GrammarFile.Line line : GrammarFile.read(language, "affixes.txt")) {
            String[] around = line.cell(0).split("\\*", -1);
            if (around.length != 2) {
                throw line.wrong("a shape has one * for the base");
            }
            List<Pos> classes =
                    List.of(line.cell(1).split(",")).stream().map(Pos::parse).toList();
            rules.add(new Rule(around[0], around[1], classes, Features.parse(line.cell(2)), line.number(3)));
        }
    }

    @Override
    public List<Proposal> propose(String word, Inquiry inquiry) {
        List<Proposal> found = new ArrayList<>();
        for (Rule rule : rules) {
            String base = rule.base(word);
            for (Proposal reading : base == null ? List.<Proposal>of() : inquiry.built(base)) {
                if (reading.pos() != null && rule.classes().contains(reading.pos())) {
                    found.add(attach(rule, reading));
                }
            }
        }
        return found;
    }

    private static Proposal attach(Rule rule, Proposal base) {
        String form = rule.prefix() + base.form() + rule.suffix();
        return base.as(base.kind() == Kind.HEADWORD ? Kind.INFLECTION : base.kind())
                .spelt(form, base.lemma())
                .withGrammar(
                        base.pos(),
                        base.readings().stream()
                                .map(features -> features.with(rule.features()))
                                .toList())
                .after(List.of(new Step(form, base.form(), FeatureNames.describe(rule.features()))))
                .plus(rule.cost());
    }

    @Override
    public boolean builds() {
        return true;
    }
}
