package org.glossator.internal.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SenseTextTest {
    private static final Gloss WITH = new Gloss("with", "en", "core", 1, null, "+Ins", false);
    private static final Gloss FROM = new Gloss("from", "en", "core", 2, null, "+Gen", false);
    private static final Gloss OFF = new Gloss("off", "en", "core", 2, "dated; a surface", "+Gen", false);

    @Test
    void numbersSensesInTheOrderGiven() {
        assertThat(SenseText.lines(List.of(FROM, OFF, WITH)))
                .containsExactly("1. + genitive: from; off [dated; a surface]", "2. + instrumental: with");
    }

    @Test
    void aSenseAloneHasNoNumber() {
        assertThat(SenseText.line(List.of(FROM, OFF, WITH), 1)).isEqualTo("+ genitive: from");
        assertThat(SenseText.line(List.of(), 3)).isEmpty();
    }

    @Test
    void aSharedNoteIsGivenOnce() {
        assertThat(SenseText.lines(List.of(FROM.noted("slang"), OFF.noted("slang"))))
                .containsExactly("+ genitive: from; off [slang]");
    }

    @Test
    void aGuessIsMarkedAndJoinsNoListedSense() {
        assertThat(SenseText.line(List.of(FROM, OFF.noted(null).borrowed()), 2))
                .isEqualTo("1. + genitive: from 2. guessed: + genitive: off");
    }

    @Test
    void rivalGuessesAreNotNumberedAsSenses() {
        Gloss shelf = Gloss.guess("paper shelf", "en", "parts");
        Gloss rack = Gloss.guess("paper rack", "en", "parts").inSense(2);
        assertThat(SenseText.lines(List.of(shelf, rack))).containsExactly("guessed: paper shelf; paper rack");
    }

    @Test
    void readsBackAllButGuesses() {
        List<String> lines = List.of("+ genitive: from; off [dated; a surface]", "guessed: by", "ratio: 1 to 2");
        assertThat(SenseText.parse(lines))
                .extracting(Sense::text, Sense::group, Sense::note, Sense::condition)
                .containsExactly(
                        tuple("from", 1, null, "+Gen"),
                        tuple("off", 1, "dated; a surface", "+Gen"),
                        tuple("ratio: 1 to 2", 2, null, null));
    }

    @ParameterizedTest
    @CsvSource({
        "+Gen, + genitive",
        "+Part, + participle",
        "=Part, in the participle",
        "=Plur, in the plural",
        "=Short +Dat, in the short form + dative",
        "+sich, sich ~",
        "+sich +auf, sich ~ auf",
        "+es +sich, es sich ~",
        "+sich +Inf, sich ~ + infinitive",
        "+in +auf, with “in” and “auf”"
    })
    void aConditionReadsAsInALearnersDictionary(String condition, String usage) {
        assertThat(SenseCondition.describe(condition)).isEqualTo(usage);
        assertThat(SenseCondition.ofUsage(usage)).isEqualTo(condition);
    }
}
