package org.glossator.internal.analysis.spelling;

import static org.assertj.core.api.Assertions.assertThat;

import org.glossator.internal.analysis.Explainer;
import org.glossator.internal.analysis.Explainers;
import org.glossator.internal.index.TestIndex;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RegularisedTest {
    @ParameterizedTest
    @ValueSource(strings = {"en", "de"})
    void everyRuleCorrectsItsExample(String language) {
        assertThat(Regularised.rules(language)).isNotEmpty().allSatisfy(rule -> {
            String lemma = rule.example()
                            .substring(
                                    0, rule.example().length() - rule.ending().length())
                    + rule.lemmaEndings().get(0);
            Explainer explainer = Explainers.of(
                    new TestIndex(language).inflected(rule.pos(), "", lemma, rule.meant() + ":" + rule.features()));
            assertThat(explainer.explain(rule.example(), false)).anySatisfy(analysis -> {
                assertThat(analysis.correction()).isEqualTo(rule.meant());
                assertThat(analysis.steps().get(0).rule()).isEqualTo("its form is irregular");
            });
        });
    }
}
