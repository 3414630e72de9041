package org.glossator.internal.analysis.spelling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.glossator.internal.grammar.GrammarFile;
import org.glossator.internal.grammar.GrammarFile.Line;
import org.glossator.internal.grammar.Weights;
import org.glossator.internal.model.Letters;
import org.junit.jupiter.api.Test;

class ErrorModelTest {
    private static double cost(ErrorModel errors, String typed, String meant) {
        return new Alignment(new TypedWord(typed, errors, Weights.of("mul")), meant).cost();
    }

    @Test
    void everyRuleMakesItsExampleLikelier() {
        ErrorModel none = new ErrorModel(List.of());
        for (String language : List.of("bg", "ru", "de", "en", "mul")) {
            assertThat(GrammarFile.read(language, ErrorModel.FILE))
                    .filteredOn(line -> List.of("alike", "typed", "joined").contains(line.cell(0)))
                    .isNotEmpty()
                    .allSatisfy(line -> assertExample(line, none));
        }
    }

    private static void assertExample(Line line, ErrorModel none) {
        ErrorModel one = new ErrorModel(List.of(line));
        String typed = Letters.lower(line.cell(line.cells().size() - 2));
        String meant = Letters.lower(line.cell(line.cells().size() - 1));
        if (line.cell(0).equals("joined")) {
            String[] words = meant.split(" ", 2);
            assertThat(words[0] + words[1]).isEqualTo(typed);
            assertThat(one.joining(words[0], words[1], 99)).as(line.place()).isLessThan(99);
        } else {
            assertThat(cost(one, typed, meant)).as(line.place()).isLessThan(cost(none, typed, meant));
        }
    }

    @Test
    void aLanguageWithoutRulesKnowsKeysAccentsAndFirstLetters() {
        ErrorModel errors = ErrorModel.of("fi");
        assertThat(cost(errors, "tako", "talo")).isLessThan(cost(errors, "tazo", "talo"));
        assertThat(cost(errors, "paa", "pää")).isLessThan(cost(errors, "puu", "pää"));
        assertThat(cost(errors, "tlo", "talo")).isLessThan(cost(errors, "alo", "talo"));
    }

    @Test
    void aBadRuleNamesItsLine() {
        assertThatThrownBy(() -> new ErrorModel(GrammarFile.parse("slips.txt", "\nalike cheap a,b")))
                .hasMessageStartingWith("slips.txt:2: a cost");
    }
}
