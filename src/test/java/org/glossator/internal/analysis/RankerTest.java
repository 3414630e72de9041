package org.glossator.internal.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.glossator.internal.analysis.foreign.Neighbours;
import org.glossator.internal.analysis.proposal.Analyser;
import org.glossator.internal.analysis.proposal.Inquiry;
import org.glossator.internal.analysis.proposal.Proposal;
import org.glossator.internal.grammar.Weight;
import org.glossator.internal.index.LexiconView;
import org.glossator.internal.index.TestIndex;
import org.glossator.internal.model.Gloss;
import org.glossator.internal.model.Kind;
import org.glossator.internal.model.Letters;
import org.glossator.internal.model.Pos;
import org.junit.jupiter.api.Test;

class RankerTest {
    private static final List<String> NOUNS =
            List.of("книг", "жен", "камер", "вод", "работ", "гор", "студентк", "машин", "стен", "програм");

    private static LexiconView bulgarian() {
        TestIndex lexicon =
                new TestIndex("bg").headword("видео", Pos.NOUN, "video").words("кита", "Марина", "водна");
        double count = 20_000;
        for (String stem : NOUNS) {
            lexicon.inflected(Pos.NOUN, "Gender=Fem", stem + "а", stem + "ата:Definite=Def", stem + "и:Number=Plur")
                    .counted(stem + "а", count);
            count /= 6;
        }
        return lexicon.inflected(Pos.ADJ, "", "голям")
                .counted("видеокамери", 0.01)
                .build();
    }

    @Test
    void skippingAnalysersChangesNothingThatIsShown() {
        LexiconView view = bulgarian();
        List<String> words = new ArrayList<>(List.of("кита", "Марина", "водна", "видео", "по-голям", "kniga", "XIV"));
        for (String stem : NOUNS) {
            Stream.of("%sа", "%sата", "%sите", "%sаа", "не%sа", "видео%sи", "%sокамера", "%sокамреа", "%sа жена")
                    .map(shape -> shape.formatted(stem))
                    .forEach(word -> words.addAll(List.of(word, Letters.capitalised(word))));
        }
        // A short reach makes the ranker skip far more than it does with the usual one.
        for (double reach : new double[] {view.weights().get(Weight.REACH), 1}) {
            LexiconView weighed = view.with(view.weights().with(Weight.REACH, reach));
            Explainer skipping = new Explainer(weighed);
            Explainer thorough = Explainer.skippingNothing(weighed, Neighbours.NONE);
            for (String word : words) {
                assertThat(skipping.explain(word, true)).as(word).isEqualTo(thorough.explain(word, true));
            }
        }
    }

    @Test
    void anAnalyserOutOfReachIsNotAskedAndWouldNotBeHeard() {
        List<String> asked = new ArrayList<>();
        Analyser dear = new Analyser() {
            @Override
            public List<Proposal> propose(String word, Inquiry inquiry) {
                asked.add(word);
                return List.of(new Proposal(Kind.NAME, word, "below its own bound", 1));
            }

            @Override
            public double lowestCost() {
                return 30;
            }
        };
        LexiconView view = bulgarian();
        for (boolean skips : new boolean[] {true, false}) {
            asked.clear();
            assertThat(new Ranker(List.of(dear), view.weights(), skips).rank("книга", Inquiries.of(view), List.of()))
                    .extracting(Proposal::kind)
                    .containsExactly(Kind.HEADWORD);
            assertThat(asked).hasSize(skips ? 0 : 1);
        }
    }

    @Test
    void aDictionarysEntryForAFormOfAPronounIsThatForm() {
        Explainer german = Explainers.of(new TestIndex("de")
                .inflected(Pos.PRON, "", "ich", "mir:Case=Dat")
                .headword("ich", Pos.PRON, "I")
                .headword("mir", Pos.PRON, "me")
                .counted("mir", 500));
        assertThat(german.explain("mir", false)).singleElement().satisfies(only -> {
            assertThat(only.lemma()).isEqualTo("ich");
            assertThat(only.glosses()).extracting(Gloss::text).containsExactly("me");
        });
    }

    @Test
    void twoTablesOfOneWordAreOneReadingButTwoGendersAreTwo() {
        Explainer german = Explainers.of(new TestIndex("de")
                .inflected(Pos.NOUN, "Gender=Masc", "Kiefer", "Kiefers:Case=Gen")
                .inflected(Pos.NOUN, "Gender=Fem", "Kiefer", "Kiefern:Number=Plur")
                .inflected(Pos.NOUN, "Gender=Neut", "Wort", "Wörter:Number=Plur")
                .inflected(Pos.NOUN, "Gender=Neut", "Wort", "Worte:Number=Plur")
                .counted("kiefer", 500)
                .counted("wort", 500));
        assertThat(german.explain("Kiefer", false))
                .extracting(analysis -> analysis.features().get("Gender"))
                .containsExactlyInAnyOrder("Masc", "Fem");
        assertThat(german.explain("Wort", false)).singleElement().matches(only -> only.confidence() > 0.99);
    }
}
