package org.glossator.internal.analysis.senses;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.glossator.internal.analysis.Explainer;
import org.glossator.internal.analysis.foreign.Neighbour;
import org.glossator.internal.analysis.foreign.Neighbours;
import org.glossator.internal.analysis.proposal.Proposal;
import org.glossator.internal.index.LexiconView;
import org.glossator.internal.index.TestIndex;
import org.glossator.internal.model.Analysis;
import org.glossator.internal.model.Detail;
import org.glossator.internal.model.Entry;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Gloss;
import org.glossator.internal.model.Kind;
import org.glossator.internal.model.Pos;
import org.glossator.internal.model.Sense;
import org.glossator.internal.model.Step;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GuessedMeaningsTest {
    private static final TestIndex ENGLISH_WORDS = new TestIndex("en")
            .headword("cognitive", Pos.ADJ, "of or being or relating to or involving cognition")
            .headword("spectroscope", Pos.NOUN, "an optical instrument")
            .headword("romantic", Pos.ADJ, "expressive of love")
            .counted("spectroscope", 1)
            .headword("baron", Pos.NOUN, "a nobleman")
            .headword("Kenyan", Pos.ADJ, "of or relating to or located in Kenya")
            .headword("Colorado", Pos.PROPN, "a state")
            .headword("quickly", Pos.ADV, "with rapid movements")
            .inflected(Pos.VERB, "", "sting", "stinging:Tense=Pres|VerbForm=Part", "stung:Tense=Past|VerbForm=Part");

    private static LexiconView english;

    private static final Neighbours NEIGHBOURS = new Neighbours() {
        @Override
        public List<Proposal> ask(Function<Neighbour, List<Proposal>> question) {
            return List.of();
        }

        @Override
        public <T> Optional<T> ask(String language, Function<LexiconView, Optional<T>> question) {
            return question.apply(english);
        }
    };

    private static final Set<String> HELD_OUT = Set.of("когнитивен", "спектроскоп", "романтизация", "Колорадо");

    /** The core dictionary's first translations, and words that have none. */
    private static LexiconView bulgarian;

    @BeforeAll
    static void readTheCore() throws IOException {
        TestIndex index = new TestIndex("bg");
        try (Stream<Path> files = Files.list(Path.of("dictionaries/core/bg"))) {
            for (Path file : files.sorted().toList()) {
                for (String line : Files.readAllLines(file)) {
                    String[] cells = line.split("\t", -1);
                    if (cells.length == 4 && !HELD_OUT.contains(cells[0])) {
                        String translation = cells[3].split(" ?[;|(\\[]", 2)[0];
                        index.headword(cells[0], Pos.parse(cells[1]), translation);
                        ENGLISH_WORDS
                                .headword(translation, Pos.parse(cells[1]), "a definition")
                                .counted(translation, 100);
                    }
                }
            }
        }
        english = ENGLISH_WORDS.build();
        bulgarian = index.headword("когнитивен", Pos.ADJ)
                .headword("спектроскоп", Pos.NOUN)
                .headword("романтизация", Pos.NOUN)
                .headword("драна", Pos.NOUN)
                .headword("Колорадо", Pos.PROPN)
                .build();
    }

    private static Analysis first(LexiconView index, String word) {
        return new Explainer(index, NEIGHBOURS).explain(word, false).get(0);
    }

    /** The texts of its glosses, which must be marked as guessed and have one step. */
    private static List<String> guesses(LexiconView index, String word) {
        Analysis analysis = first(index, word);
        assertThat(analysis.glosses()).isNotEmpty().allMatch(Gloss::guessed);
        assertThat(analysis.steps())
                .filteredOn(step -> step.type() == Step.Type.MEANING)
                .extracting(Step::to)
                .containsExactly(analysis.glosses().get(0).text());
        return analysis.glosses().stream().map(Gloss::text).toList();
    }

    @ParameterizedTest
    @CsvSource({"когнитивен, cognitive", "спектроскоп, spectroscope", "романтизация, romantization"})
    void anInternationalWordMeansItsCognate(String word, String english) {
        assertThat(guesses(bulgarian, word)).containsExactly(english);
    }

    @Test
    void aChanceLikenessIsNoMeaning() {
        assertThat(first(bulgarian, "драна").glosses()).isEmpty();
    }

    @Test
    void nothingIsSpeltOutWithoutEnglishOrWithoutCognatesToLearnFrom() {
        LexiconView small = new TestIndex("bg")
                .headword("телескоп", Pos.NOUN, "telescope")
                .headword("спектроскоп", Pos.NOUN)
                .build();
        assertThat(first(small, "спектроскоп").glosses()).isEmpty();
        assertThat(new Explainer(bulgarian).explain("спектроскоп", false).get(0).glosses())
                .isEmpty();
    }

    @Test
    void aForeignNameGetsItsEnglishSpellingBack() {
        assertThat(guesses(bulgarian, "Колорадо")).startsWith("Colorado");
    }

    private static TestIndex russian() {
        return new TestIndex("ru")
                .headword("быстрый", Pos.ADJ, "quick", "hasty")
                .headword("зверь", Pos.NOUN, "beast", "brute")
                .headword("ферма", Pos.NOUN, "farm", "truss")
                .inflected(Pos.PROPN, "", "Кения")
                .inflected(Pos.PROPN, "", "Калуга")
                .inflected(Pos.PROPN, "", "Липецк")
                .inflected(Pos.PROPN, "NameType=Sur", "Щукин");
    }

    @Test
    void aNameIsWrittenInLatinLettersWithItsKind() {
        LexiconView index = russian().build();
        assertThat(guesses(index, "Щукин")).containsExactly("Shchukin");
        assertThat(first(index, "Щукин").glosses().get(0).note()).isEqualTo("surname");
        assertThat(first(index, "Калуга").glosses().get(0).note()).isEqualTo("name");
    }

    @Test
    void anOrdinaryWordWithACapitalKeepsItsMeaning() {
        LexiconView index = russian().words("Ферма").counted("Ферма", 500).build();
        assertThat(new Explainer(index).explain("Ферма", false))
                .allSatisfy(
                        analysis -> assertThat(analysis.glosses().get(0).text()).isEqualTo("farm"))
                .anyMatch(analysis -> analysis.lemma().equals("Ферма"));
    }

    @Test
    void aWordInSmallLettersIsNotPassedOffAsAName() {
        assertThat(new Explainer(russian().build()).explain("гарабедян", false))
                .filteredOn(analysis -> analysis.kind() == Kind.NAME)
                .isNotEmpty()
                .allMatch(analysis -> analysis.glosses().isEmpty());
    }

    @Test
    void aRuleWithAStarGlossesNoListedWord() {
        TestIndex verbs = russian().inflected(Pos.VERB, "", "плыть").headword("плыть", Pos.VERB, "swim");
        assertThat(guesses(verbs.build(), "выплыть")).containsExactly("swim out");
        assertThat(first(verbs.headword("выплыть", Pos.VERB).build(), "выплыть").glosses())
                .isEmpty();
    }

    @Test
    void aCountryHasItsEnglishName() {
        LexiconView index = russian().build();
        assertThat(guesses(index, "Кения")).containsExactly("Kenya");
        assertThat(first(index, "Кения").glosses().get(0).note()).isEqualTo("country");
    }

    @Test
    void anAdjectiveOfPlaceIsEnglishThroughout() {
        LexiconView index = russian().build();
        assertThat(guesses(index, "кенийский")).containsExactly("Kenyan", "Kenya", "of Kenya");
        assertThat(guesses(index, "липецкий")).containsExactly("Lipetsk", "of Lipetsk");
    }

    @Test
    void anAdverbTakesOnlyTheFirstSenseAndOnlyRealWords() {
        LexiconView index = russian()
                .headword("быстро", Pos.ADV)
                .headword("оранжевый", Pos.ADJ, "orange")
                .headword("оранжево", Pos.ADV)
                .build();
        assertThat(guesses(index, "быстро")).containsExactly("quickly", "in a quick way");
        assertThat(guesses(index, "оранжево")).containsExactly("in an orange way");
    }

    @Test
    void aParticipleAndAVerbalNounInflectTheEnglishVerb() {
        LexiconView index = russian()
                .inflected(Pos.VERB, "", "ужалить", "ужаленный:VerbForm=Part|Voice=Pass")
                .headword("ужалить", Pos.VERB, "sting")
                .headword("ужаление", Pos.NOUN)
                .headword("неужаленный", Pos.ADJ)
                .build();
        assertThat(guesses(index, "ужаление")).containsExactly("stinging");
        assertThat(guesses(index, "неужаленный")).containsExactly("not stung");
    }

    @Test
    void aVerbBorrowsFromThePartnerThatNamesIt() {
        Entry take = Entry.headword(
                        "брать", Pos.VERB, Features.NONE, List.of(new Sense("take", 1), new Sense("charge", 0.5)))
                .withDetails(Map.of(Detail.PARTNER, "взять"));
        LexiconView index = russian().with(take).headword("взять", Pos.VERB).build();
        assertThat(guesses(index, "взять")).containsExactly("take", "charge");
    }

    @Test
    void aPartnerByRuleLendsOneSenseAndPadsNoEntry() {
        LexiconView index = russian()
                .headword("получать", Pos.VERB, "receive", "obtain")
                .headword("получить", Pos.VERB)
                .headword("выполнять", Pos.VERB, "perform")
                .headword("выполнить", Pos.VERB, "fulfil")
                .build();
        assertThat(guesses(index, "получить")).containsExactly("receive");
        assertThat(first(index, "выполнить").glosses()).extracting(Gloss::text).containsExactly("fulfil");
    }

    @Test
    void aCompoundJoinsTheFirstSensesOfItsParts() {
        assertThat(guesses(russian().build(), "звероферма")).containsExactly("beast farm");
    }

    @Test
    void aCompoundWithAPartOfNoMeaningHasNone() {
        Analysis analysis = first(russian().headword("выхухоль", Pos.NOUN).build(), "выхухолеферма");
        assertThat(analysis.kind()).isEqualTo(Kind.COMPOUND);
        assertThat(analysis.glosses()).isEmpty();
    }

    @Test
    void combiningFormsGiveThePartsTheirMeanings() {
        LexiconView russian = russian()
                .headword("-вед", Pos.X, "expert in")
                .headword("почва", Pos.NOUN, "soil")
                .headword("почвовед", Pos.NOUN)
                .build();
        LexiconView german = new TestIndex("de")
                .headword("Haupt", Pos.NOUN, "head")
                .headword("Haupt-", Pos.X, "main")
                .headword("Regal", Pos.NOUN, "shelf")
                .headword("Hauptregal", Pos.NOUN)
                .build();
        assertThat(guesses(russian, "почвовед")).containsExactly("expert in soil");
        assertThat(guesses(german, "Hauptregal")).containsExactly("main shelf");
    }
}
