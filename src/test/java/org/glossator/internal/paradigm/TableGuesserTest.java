package org.glossator.internal.paradigm;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.glossator.internal.index.LexiconView;
import org.glossator.internal.index.TestIndex;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Form;
import org.glossator.internal.model.Pos;
import org.junit.jupiter.api.Test;

class TableGuesserTest {

    private final TestIndex lexicon = new TestIndex("xx")
            .inflected(Pos.NOUN, "Gender=Masc", "balor:Number=Sing", "balori:Number=Plur")
            .inflected(Pos.NOUN, "Gender=Masc", "dalor:Number=Sing", "dalori:Number=Plur")
            .inflected(Pos.NOUN, "Gender=Fem", "kalor:Number=Sing", "kalore:Number=Plur")
            .inflected(Pos.NOUN, "Gender=Masc", "mir:Number=Sing", "mira:Number=Sing")
            .inflected(Pos.NOUN, "Gender=Masc", "sur:Number=Plur", "surov:Number=Plur");

    private List<String> best(String lemma, Pos pos, String features) {
        LexiconView index = lexicon.build();
        List<TableGuesser.Table> tables = new TableGuesser(index).guess(lemma, pos, Features.parse(features), 1);
        return tables.get(0).paradigm().forms(lemma).stream().map(Form::form).toList();
    }

    @Test
    void marksOutweighTheEnding() {
        assertThat(best("zalor", Pos.NOUN, "_")).containsExactly("zalor", "zalori");
        assertThat(best("zalor", Pos.NOUN, "Gender=Fem")).containsExactly("zalor", "zalore");
        assertThat(best("zalor", Pos.NOUN, "Number=Coll")).containsExactly("zalor", "zalora");
        assertThat(best("zalor", Pos.NOUN, "Number=Ptan")).containsExactly("zalor", "zalorov");
        assertThat(best("zalor", Pos.NOUN, "InflClass=Ind")).containsExactly("zalor");
    }

    @Test
    void marksThatNothingHasAreLoosened() {
        assertThat(best("zalor", Pos.VERB, "Gender=Neut")).containsExactly("zalor", "zalori");
    }

    @Test
    void anAttestedFormDecides() {
        lexicon.words("zalore");
        assertThat(best("zalor", Pos.NOUN, "_")).containsExactly("zalor", "zalore");
    }

    @Test
    void theBeginningDecidesWhereEndingsDoNot() {
        for (char letter = 'a'; letter <= 'z'; letter++) {
            for (String lemma : List.of("ver" + letter + "aten", "ver" + letter + "uten")) {
                lexicon.inflected(Pos.VERB, "_", lemma, lemma + "t");
            }
            for (String lemma : List.of("mo" + letter + "aten", "li" + letter + "aten", "su" + letter + "aten")) {
                lexicon.inflected(Pos.VERB, "_", lemma, "ge" + lemma);
            }
        }
        assertThat(best("veröaten", Pos.VERB, "_")).containsExactly("veröaten", "veröatent");
        assertThat(best("moöaten", Pos.VERB, "_")).containsExactly("moöaten", "gemoöaten");
    }

    @Test
    void paradigmsWithTheSameFormsAreOne() {
        lexicon.inflected(Pos.NOUN, "Gender=Neut", "talor:Number=Sing", "talori:Number=Plur");
        LexiconView index = lexicon.build();
        List<TableGuesser.Table> tables = new TableGuesser(index).guess("zalor", null, Features.NONE, 10);
        assertThat(tables).hasSize(4);
        assertThat(tables.get(0).like()).isIn("balor", "dalor");
        assertThat(tables.get(0).chance()).isBetween(0.6, 0.9);
    }
}
