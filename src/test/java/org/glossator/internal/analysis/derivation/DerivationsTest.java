package org.glossator.internal.analysis.derivation;

import static org.assertj.core.api.Assertions.assertThat;

import org.glossator.internal.analysis.Explainers;
import org.glossator.internal.index.TestIndex;
import org.glossator.internal.model.Analysis;
import org.glossator.internal.model.Form;
import org.glossator.internal.model.Gloss;
import org.glossator.internal.model.Kind;
import org.glossator.internal.model.Pos;
import org.glossator.internal.model.Step;
import org.junit.jupiter.api.Test;

class DerivationsTest {
    private static TestIndex bulgarian() {
        return new TestIndex("bg")
                .inflected(Pos.NOUN, "Gender=Fem", "артистка:Number=Sing", "артистките:Definite=Def|Number=Plur")
                .inflected(Pos.NOUN, "Gender=Masc", "дядо:Definite=Ind", "дядото:Definite=Def")
                .inflected(Pos.ADJ, "", "градски:Gender=Masc", "градска:Gender=Fem")
                .headword("дядо", Pos.NOUN, "grandfather")
                .headword("хинду", Pos.NOUN, "Hindu")
                .headword("Дунав", Pos.PROPN, "Danube")
                .headword("чуплив", Pos.ADJ, "brittle")
                .headword("чупливост", Pos.NOUN)
                .headword("хубав", Pos.ADJ, "nice")
                .headword("хубаво", Pos.ADV, "well");
    }

    private Analysis first(TestIndex entries, String word) {
        return Explainers.of(entries).explain(word, true).get(0);
    }

    @Test
    void suffixesComposeWithEachOtherAndWithInflection() {
        Analysis analysis = first(bulgarian(), "хиндуистките");
        assertThat(analysis.kind()).isEqualTo(Kind.DERIVATION);
        assertThat(analysis.guessed()).isTrue();
        assertThat(analysis.features().get("Number")).isEqualTo("Plur");
        assertThat(analysis.steps())
                .extracting(Step::to)
                .containsExactly("хиндуистка", "хиндуист", "хинду", "female Hindu follower");
        assertThat(analysis.glosses()).extracting(Gloss::text).contains("female Hindu follower");
    }

    @Test
    void aPrefixRepeatsAndKeepsTheTable() {
        Analysis analysis = first(bulgarian(), "прапрадядото");
        assertThat(analysis.lemma()).isEqualTo("прапрадядо");
        assertThat(analysis.glosses().get(0).text()).isEqualTo("great-great-grandfather");
        assertThat(analysis.forms()).extracting(Form::form).containsExactly("прапрадядо", "прапрадядото");
    }

    @Test
    void aPlaceGivesAnAdjectiveInSmallLetters() {
        Analysis analysis = first(bulgarian(), "крайдунавска");
        assertThat(analysis.lemma()).isEqualTo("крайдунавски");
        assertThat(analysis.steps()).extracting(Step::to).endsWith("Дунав", "alongside Danube");
    }

    @Test
    void onlyAListedWordWithoutAGlossGetsItsBases() {
        Analysis unglossed = first(bulgarian(), "чупливост");
        assertThat(unglossed.kind()).isEqualTo(Kind.HEADWORD);
        assertThat(unglossed.glosses().get(0).text()).isEqualTo("brittleness");
        assertThat(first(bulgarian(), "хубаво").glosses())
                .extracting(Gloss::text)
                .containsExactly("well");
    }

    @Test
    void rulesThatUndoEachOtherComeToAnEnd() {
        TestIndex unglossed = bulgarian().headword("дадаист", Pos.NOUN).headword("валидирам", Pos.VERB);
        assertThat(first(unglossed, "дадаист").glosses()).isEmpty();
        assertThat(first(unglossed, "валидирам").glosses()).isEmpty();
    }

    @Test
    void aCapitalMovesToThePrefix() {
        TestIndex german = new TestIndex("de").headword("Problem", Pos.NOUN, "problem");
        assertThat(first(german, "Pseudoproblem").lemma()).isEqualTo("Pseudoproblem");
        assertThat(first(german, "Problemchen").glosses().get(0).text()).isEqualTo("little problem");
    }

    @Test
    void aLanguageWithoutRulesUsesItsDictionarysAffixes() {
        TestIndex esperanto = new TestIndex("eo")
                .headword("pra-", Pos.X, "great-")
                .headword("-ejo", Pos.X, "place")
                .headword("onklino", Pos.NOUN, "aunt")
                .headword("kuiradi", Pos.VERB, "cook");
        assertThat(first(esperanto, "praonklino").glosses().get(0).text()).isEqualTo("great-aunt");
        assertThat(first(esperanto, "kuiradiejo").glosses().get(0).text()).isEqualTo("cook (place)");
    }
}
