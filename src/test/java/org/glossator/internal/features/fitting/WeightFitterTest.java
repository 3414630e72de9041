package org.glossator.internal.features.fitting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.glossator.internal.analysis.Explainer;
import org.glossator.internal.grammar.GrammarFile;
import org.glossator.internal.grammar.Weight;
import org.glossator.internal.grammar.Weights;
import org.glossator.internal.index.LexiconView;
import org.glossator.internal.index.TestIndex;
import org.glossator.internal.model.Kind;
import org.glossator.internal.model.Pos;
import org.junit.jupiter.api.Test;

class WeightFitterTest {
    private static final List<String> STEMS =
            List.of("brak", "dulm", "fest", "gorn", "hilp", "jund", "kerv", "molt", "nisk", "palz");

    /** Each typed word lacks a letter of one word, and has a letter more than another that is as common. */
    private static LexiconView lexicon() {
        TestIndex lexicon = new TestIndex("fi");
        for (String stem : STEMS) {
            for (String word : List.of(stem, stem + "xw")) {
                lexicon.inflected(Pos.NOUN, "", word).counted(word, 500);
            }
        }
        // In so small a lexicon a new word would be cheaper than any slip.
        LexiconView view = lexicon.build();
        return view.with(view.weights().with(Weight.NEW_WORD, 30).with(Weight.NAME_WITHOUT_CAPITAL, 30));
    }

    @Test
    void learnsThatTheseWritersAddLettersAndItsLinesSaySo() {
        LexiconView view = lexicon();
        List<LabelledWord> words = LabelledWord.parse(
                "words.tsv", STEMS.stream().map(stem -> stem + "x\t_\t" + stem).toList());
        WeightFitter.Fit fit = new WeightFitter(new Explainer(view), words)
                .fit(List.of(Weight.OMITTED, Weight.PHRASE_SLIP), 2, line -> {});

        assertThat(fit.before().fitted().right()).isZero();
        assertThat(fit.after().fitted().right()).isEqualTo(8);
        assertThat(fit.after().heldOut().right()).isEqualTo(2);
        assertThat(fit.overrides()).singleElement().asString().startsWith("omitted ");
        Weights read = view.weights()
                .with(GrammarFile.parse("weights.txt", fit.overrides().get(0)));
        assertThat(new Explainer(view.with(read)).explain("brakx", false).get(0).correction())
                .isEqualTo("brak");
    }

    @Test
    void readsAnyOfTheLabelsAndSkipsComments() {
        assertThat(LabelledWord.parse("f", List.of("# words", "", "dogs\tdog", "Smith\t\t_\tname")))
                .containsExactly(
                        new LabelledWord("dogs", "dog", null, null), new LabelledWord("Smith", null, null, Kind.NAME));
    }

    @Test
    void refusesWhatItCannotUse() {
        assertThatThrownBy(() -> LabelledWord.parse("f", List.of("dogs\tdog", "cats cat")))
                .hasMessageContaining("f:2: a line has a word");
        assertThatThrownBy(() -> LabelledWord.parse("f", List.of("dogs\t\t\tplural")))
                .hasMessageContaining("f:1: 'plural' is no kind");
        assertThatThrownBy(() -> new WeightFitter(new Explainer(lexicon()), List.of()))
                .hasMessageContaining("at least 5");
    }
}
