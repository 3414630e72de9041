package org.glossator.internal.formats.wordlist;

import static org.assertj.core.api.Assertions.assertThat;

import org.glossator.internal.grammar.GrammarFile;
import org.glossator.internal.model.Form;
import org.junit.jupiter.api.Test;

class ReclassedTest {
    private final Reclassed reclassed = new Reclassed("bg", new Endings(GrammarFile.read("bg", "endings.txt")));

    @Test
    void everyClassMakesItsExample() {
        assertThat(GrammarFile.read("bg", Reclassed.FILE)).isNotEmpty().allSatisfy(line -> {
            String[] example = line.cell(3).split(">", 2);
            assertThat(reclassed.forms(example[0], form -> false))
                    .extracting(Form::form)
                    .contains(example[1]);
        });
    }

    @Test
    void theWrongClassLeavesNoForms() {
        assertThat(reclassed.forms("продължа", form -> true))
                .extracting(Form::form)
                .doesNotContain("продължах", "продължал");
    }
}
