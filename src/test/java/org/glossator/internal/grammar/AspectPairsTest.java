package org.glossator.internal.grammar;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class AspectPairsTest {
    @Test
    void everyRuleExplainsItsExample() {
        for (String language : List.of("bg", "ru", "pl")) {
            AspectPairs pairs = AspectPairs.of(language);
            List<GrammarFile.Line> rules = GrammarFile.read(language, AspectPairs.FILE);
            assertThat(rules).isNotEmpty();
            for (GrammarFile.Line rule : rules) {
                int last = rule.cells().size() - 1;
                if (rule.cell(0).equals("imperfective")) {
                    assertThat(pairs.imperfectivesOf(rule.cell(last)))
                            .as(rule.place())
                            .isEmpty();
                } else {
                    assertThat(pairs.imperfectivesOf(rule.cell(last - 1)))
                            .as(rule.place())
                            .contains(rule.cell(last));
                }
            }
        }
    }

    @Test
    void theLongestEndingComesFirstAndPrefixesLast() {
        assertThat(AspectPairs.of("ru").imperfectivesOf("спросить"))
                .startsWith("спрашивать")
                .endsWith("просить");
    }

    @Test
    void aLanguageWithoutRulesHasNoPairs() {
        assertThat(AspectPairs.of("tr").imperfectivesOf("gitmek")).isEmpty();
    }
}
