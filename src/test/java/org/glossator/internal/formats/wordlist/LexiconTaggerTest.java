package org.glossator.internal.formats.wordlist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.glossator.internal.formats.wordlist.TaggedLexicons.bare;
import static org.glossator.internal.formats.wordlist.TaggedLexicons.readings;
import static org.glossator.internal.formats.wordlist.TaggedLexicons.source;
import static org.glossator.internal.formats.wordlist.TaggedLexicons.stem;
import static org.glossator.internal.formats.wordlist.TaggedLexicons.tag;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.glossator.internal.grammar.GrammarFile;
import org.glossator.internal.model.Entries;
import org.glossator.internal.model.Entry;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Pos;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LexiconTaggerTest {
    private static final String QUICK = "бърз бърза бързата бързо бързото бързи бързите бързия бързият";
    private static final String SEIZE = "завзема завземеш завземе завземем завземете завземат завземи завземех "
            + "завземеше завземехме завземехте завземеха завземел завземела завземело завземели завзех завзе "
            + "завзехме завзехте завзеха завзел завзела завзело завзели";

    @Test
    void aLanguageWithoutClassesIsLeftAlone() {
        Entries untagged = source(bare("ev"));

        assertThat(LexiconTagger.tagged("tr", untagged, List.of())).isSameAs(untagged);
    }

    @Test
    void aFormHasEveryReadingOfItsCells() throws IOException {
        assertThat(readings(tag(stem("стол стола столът столове столовете")), "стола"))
                .containsExactly(
                        "стол NOUN Definite=Def|Gender=Masc|Number=Sing", "стол NOUN Gender=Masc|Number=Count");
    }

    @Test
    void bareFormsAreTiedToTheirVerb() throws IOException {
        assertThat(readings(tag(bare(SEIZE)), "завзели"))
                .containsExactly(
                        "завзема VERB Aspect=Perf|Definite=Ind|Number=Plur|Tense=Past|VerbForm=Part|Voice=Act");
    }

    @Test
    void aStemMayBeTwoWords() throws IOException {
        assertThat(readings(tag(stem("пръст пръста пръстът пръсти пръстите пръстта")), "пръст"))
                .containsExactlyInAnyOrder(
                        "пръст NOUN Definite=Ind|Gender=Masc|Number=Sing",
                        "пръст NOUN Definite=Ind|Gender=Fem|Number=Sing");
    }

    @Test
    void anOptionalCellDoesNotTakeAnotherWordsForm() throws IOException {
        List<Entry> lexicon = Stream.concat(
                        stem("сила силата сили силите").stream(), stem("сило силото сила силата").stream())
                .toList();

        assertThat(readings(tag(lexicon), "сило")).hasSize(1).noneMatch(reading -> reading.contains("Voc"));
    }

    @Test
    void whatFitsNoClassStaysAWord() throws IOException {
        assertThat(tag(stem("стол стола столът столове столовете столщщ"))).contains(Entry.word("столщщ", 0));
        assertThat(tag(bare("кукуригу"))).contains(Entry.word("кукуригу", 0));
    }

    @Test
    void anAdverbNeedsEvidence() throws IOException {
        String adverb = "бързо ADV Degree=Pos";

        assertThat(readings(tag(stem(QUICK)), "бързо")).doesNotContain(adverb);
        assertThat(readings(tag(stem(QUICK), hint("бързо", Pos.ADV, "_")), "бързо"))
                .contains(adverb);
        assertThat(readings(tag(stem(QUICK), Entry.token("бързо", 90), Entry.token("бърза", 10)), "бързо"))
                .contains(adverb);
    }

    @Test
    void aHintFindsAWordHiddenInAnothersTable() throws IOException {
        String reading = "бърза NOUN Definite=Def|Gender=Fem|Number=Plur";

        assertThat(readings(tag(stem(QUICK)), "бързите")).doesNotContain(reading);
        assertThat(readings(tag(stem(QUICK), hint("бърза", Pos.NOUN, "_")), "бързите"))
                .contains(reading);
    }

    @Test
    void aHintOverrulesAGuessedFeatureUnlessHintsDisagree() throws IOException {
        Entry imperfective = hint("завзема", Pos.VERB, "Aspect=Imp");
        Entry perfective = hint("завзема", Pos.VERB, "Aspect=Perf");

        assertThat(readings(tag(bare(SEIZE), imperfective), "завзех").get(0)).contains("Aspect=Imp");
        assertThat(readings(tag(bare(SEIZE), perfective, imperfective), "завзех")
                        .get(0))
                .contains("Aspect=Perf");
    }

    @ParameterizedTest
    @CsvSource({
        "и, и CCONJ",
        "ѝ, аз PRON Case=Dat|Gender=Fem|Number=Sing|Person=3|PronType=Prs",
        "която, който PRON Case=Nom|Gender=Fem|Number=Sing|PronType=Rel",
        "мъже, мъж NOUN Definite=Ind|Gender=Masc|Number=Plur",
        "децата, дете NOUN Definite=Def|Gender=Neut|Number=Plur",
        "ветрове, вятър NOUN Definite=Ind|Gender=Masc|Number=Plur",
        "бях, съм AUX Aspect=Imp|Mood=Ind|Number=Sing|Person=1|Tense=Past|VerbForm=Fin|Voice=Act"
    })
    void closedClassesAndIrregularWordsNeedNoLexicon(String form, String reading) throws IOException {
        assertThat(readings(tag(List.of()), form)).contains(reading);
    }

    @Test
    void aFaultInTheEndingsNamesItsLine() {
        assertThatThrownBy(() -> new Endings(GrammarFile.parse("endings.txt", "one :Number=Sing\ntwo а:none")))
                .hasMessageContainingAll("endings.txt:2", "'none'");
    }

    private static Entry hint(String lemma, Pos pos, String features) {
        return Entry.headword(lemma, pos, Features.parse(features), List.of());
    }
}
