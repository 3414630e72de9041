package org.glossator.internal.analysis.compound;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.glossator.internal.analysis.proposal.Proposal;
import org.glossator.internal.model.FeatureNames;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Form;
import org.glossator.internal.model.Letters;
import org.glossator.internal.model.Pos;
import org.glossator.internal.model.Step;

/** A compound that ends in a participle is an adjective: there is животоподдържащ, but no verb животоподдържам. */
final class Participles {
    private static final Set<String> OF_THE_PARTICIPLE = Set.of("VerbForm", "Tense", "Voice");

    private Participles() {}

    /** The head as an adjective whose lemma has these features, or as it is when it is no participle. */
    static Proposal asAdjective(Proposal head, Features ofLemma) {
        List<Features> readings = head.readings().stream()
                .filter(reading -> "Part".equals(reading.get("VerbForm")))
                .toList();
        if (head.pos() != Pos.VERB || readings.isEmpty()) {
            return head;
        }
        Features participle = readings.get(0).only(OF_THE_PARTICIPLE::contains);
        List<Form> table = head.table().stream()
                .filter(cell -> cell.features().includes(participle))
                .toList();
        return table.stream()
                .filter(cell -> cell.features().includes(ofLemma))
                .map(Form::form)
                .max(Comparator.comparingInt(form -> Letters.sharedStart(form, head.form())))
                .map(lemma -> head.spelt(head.form(), lemma)
                        .withGrammar(Pos.ADJ, readings)
                        .withSteps(steps(head, lemma, readings, participle))
                        .withTable(() -> table))
                .orElse(head);
    }

    private static List<Step> steps(Proposal head, String lemma, List<Features> readings, Features participle) {
        Step fromVerb = new Step(lemma, head.lemma(), FeatureNames.describe(participle));
        List<Features> agreement = readings.stream()
                .map(reading -> reading.only(name -> !OF_THE_PARTICIPLE.contains(name) && !name.equals("Aspect")))
                .toList();
        return lemma.equals(head.form())
                ? List.of(fromVerb)
                : List.of(
                        new Step(head.form(), lemma, FeatureNames.describe(agreement), Step.Type.INFLECTION), fromVerb);
    }
}
