package org.glossator.internal.analysis.derivation;

import java.util.List;
import java.util.stream.Stream;
import org.glossator.internal.analysis.proposal.Proposal;
import org.glossator.internal.grammar.DerivationRule;
import org.glossator.internal.model.Step;

/** A rule and a base that together make some lemma. The base's cost is that of its being chosen for the rule. */
public record Origin(DerivationRule rule, Proposal base) {
    double cost() {
        return rule.cost() + base.cost();
    }

    /** From the lemma down to the listed word that it rests on. */
    List<Step> steps(String lemma) {
        return Stream.concat(Stream.of(new Step(lemma, base.form(), rule.describe())), base.steps().stream())
                .toList();
    }
}
