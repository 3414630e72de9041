package org.glossator.internal.tagging.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.glossator.internal.analysis.Explainer;
import org.glossator.internal.index.LexiconView;
import org.glossator.internal.index.TestIndex;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Pos;
import org.glossator.internal.tagging.Reading;
import org.glossator.internal.tagging.Readings;
import org.glossator.internal.tagging.Tagged;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RuleTaggerTest {
    private LexiconView index;
    private Readings readings;
    private RuleTagger tagger;

    @BeforeEach
    void open() {
        index = new TestIndex("bg")
                .inflected(Pos.NOUN, "Gender=Masc", "удар:Number=Sing", "удари:Number=Plur")
                .inflected(Pos.VERB, "VerbForm=Fin", "ударя:Person=1", "удари:Person=3")
                .inflected(Pos.NOUN, "Gender=Fem", "роза:Number=Sing", "рози:Number=Plur")
                .inflected(Pos.NOUN, "Gender=Fem", "круша:Number=Sing", "круши:Number=Plur")
                .inflected(Pos.ADP, "", "без")
                .inflected(Pos.AUX, "", "да")
                .words("Роза")
                .build();
        readings = new Readings(new Explainer(index));
        tagger = new RuleTagger("bg", readings);
    }

    @Test
    void contextDecidesAndTheRuleIsNamed() {
        Tagged verb = tagger.tag(List.of("да", "удари")).get(1);
        assertThat(verb.reading().lemma()).isEqualTo("ударя");
        assertThat(verb.decidedBy()).isEqualTo("rule verb-after-da");
        assertThat(verb.others()).extracting(Reading::lemma).contains("удар");
        assertThat(tagger.narrow(List.of("без", "удари")).get(1))
                .extracting(Reading::upos)
                .containsOnly(Pos.NOUN);
    }

    @Test
    void aLanguageWithoutRulesKeepsEveryReading() {
        assertThat(new RuleTagger("xx", readings)
                        .narrow(List.of("без", "удари"))
                        .get(1))
                .extracting(Reading::upos)
                .contains(Pos.NOUN, Pos.VERB);
        assertThat(tagger.tag(List.of())).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "Круша, Круша, NOUN, круша",
        "без Роза, Роза, PROPN, Роза",
        "без роза, роза, NOUN, роза",
        "Роза, Роза, NOUN, роза",
        "без Крушаз, Крушаз, PROPN, Крушаз",
        "без 3.14, 3.14, NUM, 3.14",
        "без +, +, SYM, +",
        "без !, !, PUNCT, !",
        "без &quot;, &quot;, PUNCT, &quot;",
        "без XIV, XIV, ADJ, XIV",
        "без Ж., Ж., PROPN, Ж.",
        "без лв., лв., NOUN, лев",
        "без %, %, NOUN, процент",
    })
    void aTokenIsReadByItsShapeAndPlace(String sentence, String token, Pos pos, String lemma) {
        List<String> forms = List.of(sentence.split(" "));
        Reading best = readings.inSentence(forms).get(forms.indexOf(token)).get(0);
        assertThat(best.upos()).isEqualTo(pos);
        assertThat(best.lemma()).isEqualTo(lemma);
    }

    @Test
    void aCommonNounAsANameStillDeclines() {
        assertThat(readings.inSentence(List.of("без", "Круши")).get(1))
                .filteredOn(reading -> reading.upos() == Pos.PROPN)
                .extracting(
                        reading -> reading.lemma() + " " + reading.features().get("Number"))
                .contains("Круша Plur");
    }

    @Test
    void precisionCountsTheFiringsThatLoseTheGoldReading() {
        Precision precision = new Precision(tagger);
        for (String pos : List.of("VERB", "VERB", "NOUN", "INTJ")) {
            precision.add(List.of(
                    new Precision.Gold("да", "да", "AUX", Features.NONE),
                    new Precision.Gold("удари", "_", pos, Features.NONE)));
        }
        assertThat(precision.scores())
                .contains(new Precision.Score("verb-after-da", 4, 3, 2, List.of("да [удари _ NOUN]")));
    }
}
