package org.glossator.internal.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.glossator.internal.grammar.GrammarFile;
import org.glossator.internal.index.TestIndex;
import org.glossator.internal.model.Analysis;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Form;
import org.glossator.internal.model.Gloss;
import org.glossator.internal.model.Kind;
import org.glossator.internal.model.Part;
import org.glossator.internal.model.Pos;
import org.glossator.internal.model.Step;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class ExplainerTest {
    private static Explainer bulgarian;

    @BeforeAll
    static void build() {
        TestIndex lexicon = new TestIndex("bg")
                .headword("кни́га", Pos.NOUN, "book", "volume")
                .headword("видео", Pos.NOUN, "video")
                .inflected(Pos.ADJ, "", "голям:Degree=Pos")
                .inflected(Pos.ADJ, "", "красив:Degree=Pos", "красивата:Degree=Pos|Gender=Fem")
                .inflected(Pos.VERB, "Aspect=Perf", "кажа", "казах:Tense=Past")
                .inflected(Pos.VERB, "Aspect=Imp", "казвам")
                .headword("казвам", Pos.VERB, "say")
                .inflected(Pos.VERB, "", "жена", "женеш:Person=2", "женем:Person=1")
                .words("кита", "кила", "киша", "кима", "кина", "кира")
                .counted("книга", 300)
                .counted("книгите", 100)
                .counted("видео", 100)
                .counted("камера", 100)
                .counted("жена", 400)
                .counted("жените", 300);
        for (String stem : List.of("книг", "жен", "камер", "лаборантк", "студентк", "учителк", "касиерк")) {
            lexicon.inflected(
                    Pos.NOUN,
                    "Gender=Fem",
                    stem + "а:Definite=Ind|Number=Sing",
                    stem + "ата:Definite=Def|Number=Sing",
                    stem + "ите:Definite=Def|Number=Plur");
        }
        bulgarian = Explainers.of(lexicon);
    }

    private static Analysis first(String word) {
        return bulgarian.explain(word, true).get(0);
    }

    @Test
    void anInflectedFormHasItsLemmaFeaturesMeaningStressAndTable() {
        Analysis found = first("книгите");
        assertThat(found.kind()).isEqualTo(Kind.INFLECTION);
        assertThat(found.stressed()).isEqualTo("кни́га");
        assertThat(found.features()).isEqualTo(Features.parse("Definite=Def|Gender=Fem|Number=Plur"));
        assertThat(found.glosses()).extracting(Gloss::text).containsExactly("book", "volume");
        assertThat(found.steps())
                .containsExactly(new Step("книгите", "книга", "definite plural", Step.Type.INFLECTION));
        assertThat(found.forms()).extracting(Form::form).containsExactly("книга", "книгата", "книгите");
        assertThat(found.guessed()).isFalse();
    }

    @Test
    void aSharedFormGoesFirstToTheLexemeWhoseOtherFormsAreCommon() {
        assertThat(bulgarian.explain("жена", false)).extracting(Analysis::pos).containsExactly(Pos.NOUN, Pos.VERB);
    }

    @Test
    void aSlipIsCorrectedThenInflected() {
        Analysis found = first("кнгиите");
        assertThat(found.kind()).isEqualTo(Kind.MISSPELLING);
        assertThat(found.correction()).isEqualTo("книгите");
        assertThat(found.steps()).extracting(Step::rule).containsExactly("swap г and и", "definite plural");
    }

    @Test
    void anUnlistedWordGetsFiveCorrections() {
        assertThat(bulgarian.explain("кига", false).stream()
                        .map(Analysis::correction)
                        .filter(correction -> correction != null)
                        .distinct())
                .hasSizeGreaterThanOrEqualTo(5)
                .startsWith("книга");
    }

    @Test
    void aCompoundHasPartsAndTheWholeWordsLemma() {
        Analysis found = first("видеокамерите");
        assertThat(found.kind()).isEqualTo(Kind.COMPOUND);
        assertThat(found.lemma()).isEqualTo("видеокамера");
        assertThat(found.parts()).extracting(Part::lemma).containsExactly("видео", "камера");
    }

    @Test
    void aNewWordsLemmaIsGuessedFromItsEnding() {
        Analysis found = first("докторантките");
        assertThat(found.lemma()).isEqualTo("докторантка");
        assertThat(found.guessed()).isTrue();
        assertThat(found.features().get("Number")).isEqualTo("Plur");
    }

    @Test
    void aPerfectiveBorrowsItsPartnersMeaning() {
        assertThat(first("казах").glosses()).extracting(Gloss::text).containsExactly("say");
    }

    @Test
    void noiseIsCalledNoise() {
        assertThat(first("#%&*@").kind()).isEqualTo(Kind.OTHER);
    }

    @Test
    void everyLooseAffixExplainsItsExample() {
        assertExamples("bg", bulgarian);
        Explainer english = Explainers.of(new TestIndex("en")
                .inflected(Pos.NOUN, "", "dog", "dogs:Number=Plur")
                .counted("dog", 50)
                .counted("dogs", 50));
        assertExamples("en", english);
    }

    private static void assertExamples(String language, Explainer explainer) {
        assertThat(GrammarFile.read(language, "affixes.txt")).isNotEmpty().allSatisfy(rule -> {
            Analysis found = explainer.explain(rule.cell(4), false).get(0);
            assertThat(found.lemma()).isEqualTo(rule.cell(5));
            assertThat(found.features().asMap())
                    .containsAllEntriesOf(Features.parse(rule.cell(2)).asMap());
        });
    }
}
