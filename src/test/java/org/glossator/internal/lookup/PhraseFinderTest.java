package org.glossator.internal.lookup;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.glossator.internal.analysis.Explainer;
import org.glossator.internal.analysis.Explainers;
import org.glossator.internal.index.LexiconView;
import org.glossator.internal.index.TestIndex;
import org.glossator.internal.index.build.IndexBuilder;
import org.glossator.internal.model.Entry;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Pos;
import org.glossator.internal.model.Sense;
import org.glossator.internal.model.Source;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PhraseFinderTest {
    private static final String FIRST = ":Number=Sing|Person=1|VerbForm=Fin";
    private static final String THIRD = ":Number=Sing|Person=3|VerbForm=Fin";
    private static final String ORDER = ":Mood=Imp|Number=Sing|Person=2|VerbForm=Fin";

    private static final Explainer GERMAN = Explainers.of(new TestIndex("de")
            .inflected(Pos.VERB, "", "rufen:VerbForm=Inf", "rufe" + FIRST, "ruft" + THIRD, "ruf" + ORDER)
            .inflected(Pos.VERB, "", "fragen:VerbForm=Inf", "fragte" + FIRST, "fragte" + THIRD, "fragt" + THIRD)
            .inflected(Pos.VERB, "", "denken:VerbForm=Inf", "dachte" + THIRD)
            .inflected(Pos.NOUN, "", "Ruf")
            .inflected(Pos.NOUN, "", "Gang")
            .headword("anrufen", Pos.VERB, "phone")
            .headword("erdenken", Pos.VERB, "devise")
            .headword("sich fragen", Pos.VERB, "wonder")
            .headword("Eingang", Pos.NOUN, "entrance")
            .headword("Hauptstraße", Pos.NOUN, "high street")
            .headword("Kundin", Pos.NOUN, "customer")
            .headword("z.B.", Pos.ADV, "for example")
            .headword("Art", Pos.NOUN, "way")
            .headword("Art.", Pos.NOUN, "article")
            .headword("und", Pos.CCONJ, "and"));

    private static final Explainer ENGLISH = Explainers.of(new TestIndex("en")
            .inflected(Pos.VERB, "", "turn", "turned:Tense=Past")
            .inflected(Pos.VERB, "", "light")
            .headword("the", Pos.DET, "that one")
            .headword("it", Pos.PRON, "the thing")
            .headword("turn up", Pos.VERB, "increase")
            .headword("turn on", Pos.VERB, "start")
            .headword("light up", Pos.VERB, "brighten"));

    private static String lemma(Explainer explainer, String marked) {
        String text = marked.replace("^", "");
        List<Span> words = WordBreaks.words(text);
        int at = words.stream().map(Span::start).toList().indexOf(marked.indexOf('^'));
        Span found = new PhraseFinder(explainer, text, words).at(at).span();
        return explainer.explain(found.word(), false).get(0).lemma();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            Ich ^rufe dich an.                     | anrufen
            ^Ruf mich an!                          | anrufen
            Er ruft Peter und Paul ^an.            | anrufen
            Er ^ruft den Mann, der dort wohnt, an. | anrufen
            Er ^ruft an der Tür.                   | rufen
            Sein ^Ruf kommt an.                    | Ruf
            Gut, ^dachte er.                       | denken
            Ich ^fragte mich.                      | sich fragen
            Er ^fragte mich.                       | fragen
            Er ^fragt mich.                        | fragen
            Er ^fragt sich.                        | sich fragen
            ^Ein- und Ausgang                      | Eingang
            Das ist z. ^B. gut.                    | z.B.
            In der ^Hauptstr. 5                    | Hauptstraße
            Jede ^Kund*in zahlt.                   | Kundin
            Siehe ^Art. 5                          | Art.
            Auf diese ^Art. Gut.                   | Art
            """)
    void readsGerman(String marked, String lemma) {
        assertThat(lemma(GERMAN, marked)).isEqualTo(lemma);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            He ^turned the light up.   | turn up
            He turned the light ^up.   | turn up
            He ^turned it on.          | turn on
            He ^turned it on the wheel | turn
            """)
    void findsAPhrasalVerbRoundItsObject(String marked, String lemma) {
        assertThat(lemma(ENGLISH, marked)).isEqualTo(lemma);
    }

    @ParameterizedTest
    @CsvSource({"CORE, mit der", "DICTIONARY, mit"})
    void smallWordsAreAPhraseOnlyInATrustedSource(Source.Role role, String lemma) throws IOException {
        Source source = new Source(new Source.Credit("test", "Test", null, null, "en"), role, sink -> {
            sink.accept(Entry.headword("mit", Pos.ADP, Features.NONE, List.of(new Sense("with", 1))));
            sink.accept(Entry.headword("der", Pos.DET, Features.NONE, List.of(new Sense("the", 1))));
            sink.accept(Entry.headword("mit der", Pos.ADV, Features.NONE, List.of(new Sense("whereby", 1))));
        });
        LexiconView index = LexiconView.of(
                List.of(IndexBuilder.inMemory(new IndexBuilder.Plan("de", List.of(source), List.of(), null, 0))));
        assertThat(lemma(new Explainer(index), "Die Frau, ^mit der er sprach")).isEqualTo(lemma);
    }
}
