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

    private static Reading reading(String lemma, Pos pos, String features, double chance) {
        return new Reading(lemma, pos, null, Features.parse(features), chance, true);
    }

    private static List<Analysis> explained(String word, Reading chosen, Reading... others) {
        List<Tagged> sentence = List.of(new Tagged(word, chosen, List.of(others), "a rule"));
        return ENGLISH.with(new SentenceEvidence(sentence, 0)).explain(word, false);
    }

    @Test
    void theChosenLemmaLeadsAndItsRivalKeepsItsChance() {
        assertThat(ENGLISH.explain("saw", false)).extracting(Analysis::lemma).containsExactly("see", "saw");
        List<Analysis> found =
                explained("saw", reading("saw", Pos.NOUN, "", 0.7), reading("see", Pos.VERB, "Tense=Past", 0.3));
        assertThat(found).extracting(Analysis::lemma).containsExactly("saw", "see");
        assertThat(found.get(0).steps())
                .contains(new Step("saw", "saw", "fits the sentence: a rule", Step.Type.CONTEXT));
        assertThat(found.get(1).confidence()).isBetween(0.25, 0.35);
    }

    @Test
    void aCellThatTheSentenceRulesOutIsDropped() {
        Analysis found = explained(
                        "walked",
                        reading("walk", Pos.VERB, "VerbForm=Part", 0.95),
                        reading("walk", Pos.VERB, "Tense=Past", 0.05))
                .get(0);
        assertThat(found.grammar()).isEqualTo("participle");
        assertThat(found.undecided()).isEmpty();
        assertThat(found.steps()).extracting(Step::rule).contains("participle");
    }

    @Test
    void cellsThatTheSentenceLeavesOpenAreAllSaid() {
        Analysis found = explained(
                        "walked",
                        reading("walk", Pos.VERB, "VerbForm=Part", 0.7),
                        reading("walk", Pos.VERB, "Tense=Past", 0.3))
                .get(0);
        assertThat(found.features()).hasToString("VerbForm=Part");
        assertThat(found.grammar()).isEqualTo("participle, or past");
        assertThat(found.undecided()).containsOnlyKeys("Tense", "VerbForm");
    }

    @Test
    void aChoiceThatLeadsAlreadyNeedsNoExplaining() {
        assertThat(explained("saw", reading("see", Pos.VERB, "Tense=Past", 1))
                        .get(0)
                        .steps())
                .isEqualTo(ENGLISH.explain("saw", false).get(0).steps());
    }

    @Test
    void aWordDoesNotBecomeAMisspellingByItsSentence() {
        List<Analysis> alone = ENGLISH.explain("frm", false);
        assertThat(alone)
                .extracting(Analysis::correction)
                .startsWith((String) null)
                .contains("form");
        assertThat(explained("frm", reading("form", Pos.NOUN, "", 1))).isEqualTo(alone);
    }
}
