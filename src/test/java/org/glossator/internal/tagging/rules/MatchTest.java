package org.glossator.internal.tagging.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Pos;
import org.glossator.internal.tagging.Reading;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MatchTest {
    private static final List<Reading> READINGS = List.of(
            reading("Haus", Pos.NOUN, "Case=Nom"),
            reading("Hof", Pos.NOUN, "Case=Nom"),
            reading("Haus", Pos.NOUN, "Case=Dat"),
            reading("hausen", Pos.VERB, "Mood=Imp"),
            reading("haus", Pos.ADV, ""));

    private static Reading reading(String lemma, Pos pos, String features) {
        return new Reading(lemma, pos, null, Features.parse(features), 1, true);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "NOUN",
                "!NOUN",
                "NOUN&lemma=Haus",
                "lemma=Haus&!Case=Dat",
                "VERB,first",
                "!ADV,last&Case=*",
                "any",
                "!any",
                "capital&!Mood=Imp"
            })
    void whatIsLeftOfAPatternAnswersAsTheWholeDoes(String pattern) {
        Match whole = Match.parse(pattern, Map.of());
        Sentence sentence = new Sentence(List.of("Haus", "haus"), List.of(READINGS, READINGS));
        for (Reading reading : READINGS) {
            Match rest = whole.given(new Reading("other", reading.upos(), null, reading.features(), 1, false));
            for (int at = 0; at < sentence.size(); at++) {
                assertThat(rest.test(sentence, at, reading)).isEqualTo(whole.test(sentence, at, reading));
            }
        }
    }

    @Test
    void aClassOrFeatureLeavesNothingToTest() {
        Match pattern = Match.parse("NOUN&!Case=Dat", Map.of());
        assertThat(pattern.given(READINGS.get(0))).isSameAs(Match.ALWAYS);
        assertThat(pattern.given(READINGS.get(2))).isSameAs(Match.NEVER);
    }
}
