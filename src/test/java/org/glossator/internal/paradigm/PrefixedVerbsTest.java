package org.glossator.internal.paradigm;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.glossator.internal.grammar.GrammarFile;
import org.glossator.internal.index.TestIndex;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Form;
import org.glossator.internal.model.Pos;
import org.junit.jupiter.api.Test;

class PrefixedVerbsTest {
    private static final String PARTICIPLE = ":Tense=Past|VerbForm=Part";

    private final TableGuesser guesser = new TableGuesser(new TestIndex("de")
            .inflected(Pos.VERB, "", "machen:VerbForm=Inf", "machte:Tense=Past", "gemacht" + PARTICIPLE)
            .inflected(Pos.VERB, "", "besingen:VerbForm=Inf", "besang:Tense=Past", "besungen" + PARTICIPLE)
            .inflected(Pos.VERB, "", "wandeln:VerbForm=Inf", "wandelte:Tense=Past", "gewandelt" + PARTICIPLE)
            .inflected(Pos.VERB, "", "geben:VerbForm=Inf", "gab:Tense=Past", "gegeben" + PARTICIPLE)
            .build());

    private List<String> forms(String verb) {
        return guesser.guess(verb, Pos.VERB, Features.NONE, 1).get(0).paradigm().forms(verb).stream()
                .map(Form::form)
                .toList();
    }

    @Test
    void aVerbFollowsItsBase() {
        assertThat(forms("wegsingen")).containsExactly("wegsingen", "wegzusingen", "wegsang", "weggesungen");
        assertThat(forms("vergeben")).containsExactly("vergeben", "vergab", "vergeben");
        assertThat(forms("preisgeben")).containsExactly("preisgeben", "preiszugeben", "preisgab", "preisgegeben");
    }

    @Test
    void aNewRootIsWeakHoweverItEnds() {
        assertThat(forms("pingen")).containsExactly("pingen", "pingte", "gepingt");
    }

    @Test
    void everyRuleMakesItsExample() {
        assertThat(GrammarFile.read("de", VerbPrefixes.FILE)).isNotEmpty().allSatisfy(line -> {
            int example = line.cell(0).equals("augment") ? 3 : 2;
            assertThat(forms(line.cell(example))).as(line.place()).contains(line.cell(example + 1));
        });
    }
}
