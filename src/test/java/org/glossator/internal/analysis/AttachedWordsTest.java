package org.glossator.internal.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.glossator.internal.grammar.GrammarFile;
import org.glossator.internal.index.TestIndex;
import org.glossator.internal.model.Analysis;
import org.glossator.internal.model.Entry;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Gloss;
import org.glossator.internal.model.Pos;
import org.glossator.internal.model.Sense;
import org.glossator.internal.model.Step;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AttachedWordsTest {
    private static Analysis first(TestIndex lexicon, String word) {
        return Explainers.of(lexicon).explain(word, false).get(0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"da", "es", "fr", "it", "nl", "pl", "pt", "sv"})
    void everyRuleLeadsToTheWordInItsExample(String language) {
        List<GrammarFile.Line> rules = GrammarFile.read(language, "shorthand.txt").stream()
                .filter(line -> line.cell(0).matches("sure|may"))
                .toList();
        assertThat(rules).isNotEmpty().allSatisfy(rule -> {
            String[] word = rule.cell(3).split(":", 2);
            Pos pos = word[0].equals("*") ? Pos.NOUN : Pos.parse(word[0].split(",", -1)[0]);
            TestIndex lexicon =
                    new TestIndex(language).inflected(pos, "", rule.cell(6) + ":" + (word.length > 1 ? word[1] : ""));
            Analysis first = first(lexicon, rule.cell(5));
            assertThat(first.lemma()).as(rule.place()).isEqualTo(rule.cell(6));
            assertThat(first.correction()).as(rule.place()).isNull();
        });
    }

    @Test
    void theStepTranslatesThePronounsAndTheVerbIsAnImperative() {
        Analysis first = first(
                new TestIndex("es").inflected(Pos.VERB, "", "dar:VerbForm=Inf", "da:Mood=Ind", "da:Mood=Imp"),
                "Dámelo");
        assertThat(first.features().get("Mood")).isEqualTo("Imp");
        assertThat(first.steps())
                .extracting(Step::rule)
                .containsExactly("with me “me” and lo “him, it” attached", "imperative");
    }

    @Test
    void anAttachedReflexivePutsItsSenseFirst() {
        List<Sense> senses =
                List.of(new Sense("go", 1, 1, null, null, null), new Sense("leave", 0.5, 2, null, "+se", null));
        TestIndex lexicon = new TestIndex("es")
                .inflected(Pos.VERB, "", "ir:VerbForm=Inf", "va:VerbForm=Fin")
                .with(Entry.headword("ir", Pos.VERB, Features.NONE, senses));
        assertThat(first(lexicon, "irse").glosses()).extracting(Gloss::text).containsExactly("leave", "go");
        assertThat(first(lexicon, "irle").glosses()).extracting(Gloss::text).containsExactly("go", "leave");
    }

    @Test
    void aWordThatOnlyLooksLikeAVerbWithAPronounStaysWhole() {
        TestIndex lexicon = new TestIndex("es")
                .inflected(Pos.VERB, "", "ver:VerbForm=Inf", "ve:Mood=Imp")
                .headword("velo", Pos.NOUN, "veil");
        assertThat(first(lexicon, "velo").lemma()).isEqualTo("velo");
    }

    @Test
    void anyWordMayFollowAnElision() {
        TestIndex lexicon = new TestIndex("it").inflected(Pos.NOUN, "", "acqua", "acque:Number=Plur");
        assertThat(first(lexicon, "Dell’acqua").lemma()).isEqualTo("acqua");
        assertThat(first(lexicon, "l'aqcua").correction()).isEqualTo("acqua");
    }
}
