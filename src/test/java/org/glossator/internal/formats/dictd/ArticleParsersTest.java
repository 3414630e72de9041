package org.glossator.internal.formats.dictd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import org.glossator.internal.model.Entry;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Pos;
import org.glossator.internal.model.Sense;
import org.junit.jupiter.api.Test;

class ArticleParsersTest {
    private final ArticleParser freeDict = new FreeDictParser();

    private static List<String> texts(List<Entry> entries) {
        return entries.stream()
                .flatMap(entry -> entry.senses().stream())
                .map(Sense::text)
                .toList();
    }

    private double weight(String article) {
        return freeDict.parse(article).get(0).senses().get(0).weight();
    }

    @Test
    void wikDictDefinitionsAreNotTranslations() {
        List<Entry> entries = freeDict.parse(
                """
                nest //nɛst// /[nest]/ <n>
                1. гнездо, гнездо́ 2.
                where a bird lays eggs
                 3.
                7. a cosy place
                2. свърталище
                where thieves meet""");
        assertThat(entries).extracting(Entry::lemma, Entry::pos).containsExactly(tuple("nest", Pos.NOUN));
        assertThat(texts(entries)).containsExactly("гнездо́", "свърталище");
    }

    @Test
    void plainArticlesNeedNoTags() {
        assertThat(texts(freeDict.parse("koşmak /koʃmak/\n1. to run, to race\n2. harness (a horse)")))
                .containsExactly("run", "race", "harness");
    }

    @Test
    void dingGlossesAreBare() {
        List<Entry> entries = freeDict.parse(
                """
                jdm. etw. borgen /bɔɾɡən/ <v, trans>
                 [fin.] lend sb. sth. <v>, loan/advance sth. <v> [Am.]
                         Note: for a while
                      "Borg mir das!"  - Lend me that!
                 see: {borgend}, {geborgt}""");
        assertThat(entries).extracting(Entry::lemma).containsExactly("borgen");
        assertThat(texts(entries)).containsExactly("lend", "loan");
    }

    @Test
    void nounsLoseTheirArticleAndKeepTheirFeatures() {
        List<Entry> entries = freeDict.parse("die Post /pɔst/ <fem, n, sg>\nthe mail <n>");
        assertThat(entries)
                .extracting(Entry::lemma, Entry::features)
                .containsExactly(tuple("Post", Features.parse("Gender=Fem")));
        assertThat(texts(entries)).containsExactly("mail");
        assertThat(freeDict.parse("Ferien /f/ <pl>\nholidays").get(0).features())
                .hasToString("Number=Plur");
        assertThat(freeDict.parse("dać /d/ <v, pf>\ngive").get(0).features()).hasToString("Aspect=Perf");
    }

    @Test
    void examplesRaiseASenseAndLabelsLowerIt() {
        double plain = weight("Bude /b/ <n>\nbooth <n>");
        assertThat(weight("Bude /b/ <n>\nstall <n>\n      \"eine Bude\"  - a stall"))
                .isGreaterThan(plain);
        assertThat(weight("Bude /b/ <n>\n [ugs.] digs <n>")).isLessThan(plain);
    }

    @Test
    void formsAndSentencesAreLeftOut() {
        assertThat(List.of(
                        "Bäume /b/ <pl>\ntrees\n see: {Baum}",
                        "gemalt /g/\npainted\n see: {malen}, {malend}",
                        "malend /m/\npainting\n see: {malen}, {gemalt}",
                        "kälter /k/\ncolder\n see: {kalt}, {am kältesten}",
                        "Es schneit. /e/\nIt is snowing.",
                        "mit Ach und viel Krach /m/\nbarely"))
                .allSatisfy(article -> assertThat(freeDict.parse(article)).isEmpty());
    }

    @Test
    void affixesKeepAHyphenAndReflexivesGiveTheBareVerb() {
        assertThat(freeDict.parse("…los /l/ <adj>\nwithout"))
                .extracting(Entry::lemma)
                .containsExactly("-los");
        assertThat(freeDict.parse("sich vor etw. ekeln /e/ <v, refl>\nbe disgusted <v>"))
                .extracting(Entry::lemma)
                .containsExactly("sich ekeln", "ekeln");
    }

    @Test
    void muellerStopsAtExamplesAndSpellsOutOptionalLetters() {
        List<Entry> entries = new MuellerParser()
                .parse(
                        """
                spin
                   [spɪn]
                   1. _v. (spun)
                      1) вращать(ся), крутить что-л. (быстро); to spin a coin
                      подбросить монету; бросить жребий
                      2) _текст. прясть
                   2. _n. быстрое
                   вращение""");
        assertThat(texts(entries)).containsExactly("вращать", "вращаться", "крутить", "прясть", "быстрое вращение");
        assertThat(entries)
                .filteredOn(entry -> !entry.senses().isEmpty())
                .extracting(Entry::pos)
                .containsExactly(Pos.VERB, Pos.VERB, Pos.NOUN);
    }

    @Test
    void wordNetGivesDefinitionsAlone() {
        List<Entry> entries = new WordNetParser()
                .parse(
                        """
                top up
                    v 1: to fill a half-
                         empty glass; "top up my tea" [syn: {refill}]
                    2: (finance) add money [ant: {drain}]
                    n 1: an extra amount""");
        assertThat(entries)
                .extracting(Entry::lemma, Entry::pos)
                .containsExactly(tuple("top up", Pos.VERB), tuple("top up", Pos.NOUN));
        assertThat(texts(entries)).containsExactly("fill a half-empty glass", "add money", "an extra amount");
    }

    @Test
    void sensesAreGroupedWithTheirLabelsAsNotes() {
        List<Entry> entries = freeDict.parse(
                """
                mouse /maʊs/ <n>
                1. мышь, [[полевой|полева́я]] [[мышь]]
                A small rodent.
                2. мышка
                (computing) An input device.""");
        assertThat(entries.get(0).senses())
                .extracting(Sense::text, Sense::group, Sense::note)
                .containsExactly(
                        tuple("мышь", 1, null), tuple("полева́я мышь", 1, null), tuple("мышка", 2, "computing"));
        assertThat(freeDict.parse("Kohle /k/ <fem, n, sg>\n [ugs.] dough <n>")
                        .get(0)
                        .senses())
                .extracting(Sense::text, Sense::note)
                .containsExactly(tuple("dough", "colloquial"));
    }

    @Test
    void anAbbreviationThatDingGluesOnIsCutOff() {
        assertThat(texts(freeDict.parse("Florida /f/\n [geogr.] FloridaFla.,  /fla/ FL,  /fl/")))
                .containsExactly("Florida");
    }

    @Test
    void wordNetsSensesGoByTheirOwnCapital() {
        List<Entry> entries = new WordNetParser()
                .parse(
                        """
                Mark
                    n 1: an apostle [syn: {Mark}, {Saint Mark}]
                    2: a visible sign [syn: {sign}, {mark}]
                    3: a former coin of Germany
                    v 1: put a sign on""");
        assertThat(entries)
                .extracting(Entry::lemma, Entry::pos, entry -> entry.senses().size())
                .containsExactly(tuple("Mark", Pos.NOUN, 1), tuple("mark", Pos.NOUN, 2), tuple("mark", Pos.VERB, 1));
    }

    @Test
    void muellersPartOfSpeechMayFollowSeveralPronunciations() {
        List<Entry> entries = new MuellerParser().parse("can\n   _I [kan] (полная форма); [kn] _v.\n      1) мочь");
        assertThat(entries)
                .filteredOn(entry -> !entry.senses().isEmpty())
                .extracting(Entry::pos)
                .containsExactly(Pos.VERB);
    }

    @Test
    void aNameIsNotTakenForItsOneFamousBearer() {
        List<Entry> entries =
                new WordNetParser().parse("Lind\n    n 1: Swedish singer (1820-1887) [syn: {Lind}, {Jenny Lind}]");
        assertThat(texts(entries)).containsExactly("a personal name", "Jenny Lind, Swedish singer (1820-1887)");
    }

    @Test
    void aTranslationWithAGenderIsOfANoun() {
        assertThat(freeDict.parse("roof\nDach <neut>")).extracting(Entry::pos).containsExactly(Pos.NOUN);
    }

    @Test
    void adviceOnTranslatingIsNoTranslation() {
        assertThat(texts(freeDict.parse("худо <adv>\n1. badly\n2. передаётся глаголом feel ill")))
                .containsExactly("badly");
    }
}
