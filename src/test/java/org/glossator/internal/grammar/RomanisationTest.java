package org.glossator.internal.grammar;

import static org.assertj.core.api.Assertions.assertThat;

import org.glossator.internal.model.Letters;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RomanisationTest {
    @ParameterizedTest
    @ValueSource(strings = {"mul", "bg", "ru"})
    void everyRuleWritesItsExample(String language) {
        Romanisation romanisation = new Romanisation(language);
        assertThat(GrammarFile.read(language, Romanisation.FILE)).isNotEmpty().allSatisfy(line -> {
            assertThat(Letters.lower(line.cell(2))).as(line.place()).containsPattern(line.pattern(0));
            assertThat(romanisation.of(line.cell(2))).as(line.place()).isEqualTo(line.cell(3));
        });
    }

    @Test
    void keepsCapitalsHyphensAndLatinLetters() {
        Romanisation russian = new Romanisation("ru");
        assertThat(russian.of("Йошкар-Ола")).isEqualTo("Yoshkar-Ola");
        assertThat(russian.of("РЖД")).isEqualTo("RZHD");
        assertThat(russian.of("Müller")).isEqualTo("Müller");
    }

    @Test
    void givesNothingForAScriptWithoutRules() {
        assertThat(new Romanisation("ka").of("თბილისი")).isNull();
    }
}
