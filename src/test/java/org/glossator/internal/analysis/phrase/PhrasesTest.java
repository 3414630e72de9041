package org.glossator.internal.analysis.phrase;

import static org.assertj.core.api.Assertions.assertThat;

import org.glossator.internal.analysis.Explainers;
import org.glossator.internal.index.TestIndex;
import org.glossator.internal.model.Analysis;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Gloss;
import org.glossator.internal.model.Kind;
import org.glossator.internal.model.Part;
import org.glossator.internal.model.Pos;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PhrasesTest {
    private static TestIndex lexicon(String language) {
        TestIndex lexicon = new TestIndex(language);
        return switch (language) {
            case "bg" ->
                lexicon.inflected(Pos.VERB, "", "смея", "смееха:Tense=Imp")
                        .headword("смея се", Pos.VERB, "laugh")
                        .inflected(Pos.VERB, "", "мия", "мие:Person=3");
            case "ru" ->
                lexicon.inflected(Pos.ADJ, "", "железный:Case=Nom", "железная:Case=Nom", "железной:Case=Gen")
                        .inflected(
                                Pos.NOUN,
                                "",
                                "дорога:Case=Nom|Number=Sing",
                                "дороги:Case=Nom|Number=Plur",
                                "дороги:Case=Gen|Number=Sing")
                        .headword("железная дорога", Pos.NOUN, "railway");
            case "de" ->
                lexicon.inflected(Pos.VERB, "", "fangen", "fängt:Person=3")
                        .inflected(Pos.VERB, "", "anfangen", "anfängt:Person=3")
                        .inflected(Pos.VERB, "", "beißen", "biss:Tense=Past")
                        .headword("ins Gras beißen", Pos.VERB, "die");
            default ->
                lexicon.inflected(Pos.VERB, "", "lose", "lost:Tense=Past")
                        .inflected(Pos.NOUN, "", "dog", "dogs:Number=Plur")
                        .headword("dog", Pos.NOUN, "hound")
                        .headword("lose one's head", Pos.VERB, "panic");
        };
    }

    private Analysis first(String language, String phrase) {
        return Explainers.of(lexicon(language)).explain(phrase, false).get(0);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            bg | смееха се       | смея се
            bg | не се смееха    | смея се
            bg | мие се          | мия
            ru | железной дороги | железная дорога
            de | fängt an        | anfangen
            de | fängt heute an  | anfangen
            de | biss ins Gras   | ins Gras beißen
            en | lost her head   | lose one's head
            en | the dogs        | dog
            """)
    void findsTheEntry(String language, String phrase, String lemma) {
        Analysis first = first(language, phrase);
        assertThat(first.lemma()).isEqualTo(lemma);
        assertThat(first.kind()).isEqualTo(Kind.INFLECTION);
    }

    @Test
    void agreementChoosesTheCase() {
        assertThat(first("ru", "железной дороги").features()).isEqualTo(Features.parse("Case=Gen|Number=Sing"));
    }

    @Test
    void anOldSpellingOfAWordIsOneOfThePhrase() {
        Analysis first = first("ru", "желѣзной дороги");
        assertThat(first.kind()).isEqualTo(Kind.ARCHAIC);
        assertThat(first.correction()).isEqualTo("железной дороги");
    }

    @Test
    void whatIsNoEntryIsReadWordByWord() {
        Analysis first = first("en", "lost dogs");
        assertThat(first.kind()).isEqualTo(Kind.OTHER);
        assertThat(first.parts()).extracting(Part::lemma).containsExactly("lose", "dog");
        assertThat(first.parts().get(1).glosses()).extracting(Gloss::text).containsExactly("hound");
    }
}
