package org.glossator.internal.tagging;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.glossator.internal.analysis.Explainer;
import org.glossator.internal.analysis.Explainers;
import org.glossator.internal.index.TestIndex;
import org.glossator.internal.model.Analysis;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Pos;
import org.glossator.internal.model.Step;
import org.junit.jupiter.api.Test;

class SentenceEvidenceTest {
    private static final Explainer ENGLISH = Explainers.of(new TestIndex("en")
            .inflected(Pos.VERB, "", "see", "saw:Tense=Past")
            .inflected(Pos.NOUN, "", "saw", "saws:Number=Plur")
            .inflected(Pos.VERB, "", "walk", "walked:Tense=Past", "walked:VerbForm=Part")
            .inflected(Pos.NOUN, "", "form")
            .words("frm")
            .counted("see", 900)
            .counted("saw", 300)
            .counted("saws", 9)
            .counted("walked", 300)
            .counted("form", 900)
            .counted("frm", 30));

    private static List<Analysis> explained(String word, String lemma, Pos pos, String features) {
        Reading chosen = new Reading(lemma, pos, null, Features.parse(features), 1, true);
        return ENGLISH.with(new SentenceEvidence(new Tagged(word, chosen, List.of(), "a rule")))
                .explain(word, false);
    }

    @Test
    void theChosenLemmaLeadsAndItsRivalKeepsAChance() {
        assertThat(ENGLISH.explain("saw", false)).extracting(Analysis::lemma).containsExactly("see", "saw");
        List<Analysis> found = explained("saw", "saw", Pos.NOUN, "");
        assertThat(found).extracting(Analysis::lemma).containsExactly("saw", "see");
        assertThat(found.get(0).steps())
                .contains(new Step("saw", "saw", "fits the sentence: a rule", Step.Type.CONTEXT));
        assertThat(found.get(1).confidence()).isBetween(0.1, 0.5);
    }

    @Test
    void theChosenCellGoesFirst() {
        Features second =
                ENGLISH.explain("walked", false).get(0).otherFeatures().get(0);
        Reading chosen = new Reading("walk", Pos.VERB, null, second, 1, true);
        Analysis found = ENGLISH.with(new SentenceEvidence(new Tagged("walked", chosen, List.of(), "a rule")))
                .explain("walked", false)
                .get(0);
        assertThat(found.features()).isEqualTo(second);
        assertThat(found.otherFeatures()).hasSize(1).doesNotContain(second);
    }

    @Test
    void aChoiceThatLeadsAlreadyChangesNothing() {
        assertThat(explained("saw", "see", Pos.VERB, "Tense=Past")).isEqualTo(ENGLISH.explain("saw", false));
    }

    @Test
    void aWordDoesNotBecomeAMisspellingByItsSentence() {
        List<Analysis> alone = ENGLISH.explain("frm", false);
        assertThat(alone)
                .extracting(Analysis::correction)
                .startsWith((String) null)
                .contains("form");
        assertThat(explained("frm", "form", Pos.NOUN, "")).isEqualTo(alone);
    }
}
