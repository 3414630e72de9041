package org.glossator.internal.analysis.derivation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.assertj.core.api.SoftAssertions;
import org.glossator.internal.analysis.Inquiries;
import org.glossator.internal.analysis.foreign.Neighbours;
import org.glossator.internal.analysis.senses.English;
import org.glossator.internal.analysis.senses.Wording;
import org.glossator.internal.grammar.DerivationRule;
import org.glossator.internal.grammar.GrammarFile;
import org.glossator.internal.grammar.MeaningPatterns;
import org.glossator.internal.index.LexiconView;
import org.glossator.internal.index.TestIndex;
import org.glossator.internal.model.Gloss;
import org.glossator.internal.model.Letters;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the example on each line of the grammar files. */
class DerivationExamplesTest {
    @ParameterizedTest
    @ValueSource(strings = {"bg", "ru", "de", "en", "es", "fr", "it", "nl", "pl", "pt", "sv"})
    void everyRuleLeadsFromItsExampleToItsBase(String language) {
        List<DerivationRule> rules = DerivationRule.of(language);
        assertThat(rules).isNotEmpty();
        TestIndex bases = new TestIndex(language);
        for (DerivationRule rule : rules) {
            DerivationRule.Formation formation = rule.formation();
            bases.inflected(formation.bases().get(0), "", rule.exampleBase() + ":" + formation.baseFeatures());
        }
        LexiconView index = bases.build();
        Wording wording =
                new Wording(new English(new TestIndex("und").words("word").build(), Neighbours.NONE));
        Meanings meanings =
                new Meanings(language, wording, (base, inquiry) -> List.of(new Gloss("mark", "en", "test")));
        Origins origins = new Origins(index, rules, meanings);
        SoftAssertions softly = new SoftAssertions();
        for (DerivationRule rule : rules) {
            String example = Letters.lower(rule.example()).replace("-", "");
            List<Origin> found = origins.of(example, rule::equals, 0, Inquiries.of(index));
            softly.assertThat(found)
                    .as(rule.example())
                    .anyMatch(origin -> origin.base().form().equals(rule.exampleBase())
                            && !meanings.of(origin, Inquiries.of(index)).isEmpty());
        }
        softly.assertAll();
    }

    @Test
    void everySpellingOfAMeaningGivesItsExample() {
        MeaningPatterns patterns = new MeaningPatterns("en");
        assertThat(GrammarFile.read("en", "meanings.txt")).isNotEmpty().allSatisfy(line -> {
            String slot = line.cell(0).equals("bare") ? "{}" : "{" + line.cell(0) + "}";
            assertThat(patterns.fill(slot, line.cell(3))).as(line.place()).isEqualTo(line.cell(4));
        });
    }

    @Test
    void aWrongLineIsNamed() {
        assertThatThrownBy(() -> DerivationRule.parse(GrammarFile.parse("rules", "\n-ness - 2 darkness dark")))
                .hasMessageContaining("rules:2");
        assertThatThrownBy(() -> DerivationRule.parse(GrammarFile.parse("rules", "prefix un ADJ un{} low unfit fit")))
                .hasMessageContaining("'low' is not a cost");
    }
}
