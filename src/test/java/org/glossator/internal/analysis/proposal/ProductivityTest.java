package org.glossator.internal.analysis.proposal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.glossator.internal.grammar.GrammarFile;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Kind;
import org.glossator.internal.model.Pos;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProductivityTest {
    @ParameterizedTest
    @ValueSource(strings = {"bg", "ru", "de"})
    void everyRuleWeighsItsExample(String language) {
        Productivity productivity = new Productivity(language);
        assertThat(GrammarFile.read(language, Productivity.FILE)).isNotEmpty().allSatisfy(line -> {
            String[] grammar = (line.cell(0) + ":").split(":", -1);
            Proposal guess = new Proposal(Kind.INFLECTION, line.cell(4), line.cell(5), 0)
                    .withGrammar(Pos.parse(grammar[0]), List.of(Features.parse(grammar[1])));
            assertThat(productivity.weighed(guess).cost()).as(line.place()).isEqualTo(line.number(3));
        });
    }
}
