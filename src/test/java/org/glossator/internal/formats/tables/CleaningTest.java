package org.glossator.internal.formats.tables;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import org.glossator.internal.fuzz.Sample;
import org.glossator.internal.sources.imports.ImportedFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CleaningTest {
    @TempDir
    Path folder;

    private List<String> shown(String language, String text) throws IOException {
        return ImportedFiles.shown(folder, language, text);
    }

    private List<String> sample(String name) throws IOException {
        return shown("de", new String(Sample.of(name).bytes(), UTF_8));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '>',
            quoteCharacter = '`',
            textBlock =
                    """
            de > der Tisch > Tisch (noun, masculine): x
            de > die Nuss, -¨e > Nuss (noun, feminine): x — forms: Nüsse
            de > das Haus, ¨-er > Haus (noun, neuter): x — forms: Häuser
            de > der Apfel, -¨ > Apfel (noun, masculine): x — forms: Äpfel
            de > der Mann, -es, die Männer > Mann (noun, masculine): x — forms: Männer
            de > das Museum, -en > Museum (noun, neuter): x — forms: Museen
            de > die Frau (-en) > Frau (noun, feminine): x — forms: Frauen
            de > Gabel, die > Gabel (noun, feminine): x
            de > Löffel m > Löffel (noun, masculine): x
            de > die Leute (Pl.) > Leute (noun): x
            de > Bank (Geld) > Bank: x [Geld]
            de > (sich) waschen > waschen: x [(sich) waschen]
            de > jdm. etw. in Rechnung stellen > in Rechnung stellen: x [jdm. etw. in Rechnung stellen]
            de > e Wand, ¨-e > Wand (noun, feminine): x — forms: Wände
            de > der Berg, e > Berg (noun, masculine): x — forms: Berge
            de > der/die Kranke > Kranke (noun): x
            de > Gummi {m} {n} > Gummi (noun): x
            de > Maler(in) > Maler: x [Maler(in)]
            de > singen, sang, hat gesungen > singen (verb): x — forms: sang, gesungen
            de > denken an + Akk. > denken: x [denken an + Akk.]
            de > mit + Dat. > mit: x [mit + Dat.]
            de > auf|stehen > aufstehen (verb): x
            fr > mur n.m. > mur (noun, masculine): x
            fr > parler à qn. > parler: x [parler à qn.]
            es > alto/a > alto: x [alto/a]
            en > and/or > and/or: x
            en > (to) swim > swim (verb): x
            ru > водА > вода\u0301: x
            ru > водá > вода\u0301: x
            ru > кОм > кОм: x
            de > das heißt > das heißt: x
            de > die Daumen drücken > die Daumen drücken: x
            de > an sich > an sich: x
            de > ja, bitte > ja, bitte: x
            nl > de facto > de facto: x
            en > to look after sb. > look after (verb): x [to look after sb.]
            en > to and fro > to and fro: x
            en > rock 'n' roll > rock 'n' roll: x
            ru > доро'га > доро\u0301га: x
            ru > О'Нил > О'Нил: x
            uk > м'яч > м'яч: x
            """)
    void cleansAHeadword(String language, String written, String read) throws IOException {
        assertThat(shown(language, written + "\tx\n")).containsExactly(read);
    }

    @Test
    void takesAPluralsRowForAFormOnlyIfItsGlossFits() throws IOException {
        assertThat(shown("de", "Dach {n}\troof\nDächer {pl}\troofs\nKost {f}\tfood\nKosten {pl}\tcosts\n"))
                .containsExactly(
                        "Dach (noun, neuter): roof",
                        "Dach (noun, neuter) — forms: Dächer",
                        "Kost (noun, feminine): food",
                        "Kosten: costs");
    }

    @Test
    void partsWordsOfOneMeaning() throws IOException {
        assertThat(shown("ru", "писать / написать\twrite\n")).containsExactly("писать: write", "написать: write");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '>',
            quoteCharacter = '`',
            textBlock =
                    """
            n. dog > x (noun): dog
            dog (noun) > x (noun): dog
            adj: fast > x (adj): fast
            (pej.) cur > x: cur [pej.]
            (very) fast > x: (very) fast
            1. house 2. home > x: house; home
            1. Mai > x: 1. Mai
            to be glad (about sth.) > x: to be glad [to be glad (about sth.)]
            to talk to sb. about sth. > x: to talk to sb. about sth.
            to believe in sth. > x: to believe in [to believe in sth.]
            auf jdn. warten > x: warten [auf jdn. warten]
            """)
    void cleansAGloss(String written, String read) throws IOException {
        assertThat(shown("mul", "x\t" + written + "\n")).containsExactly(read);
    }

    @Test
    void takesDingsFormsOfAVerb() throws IOException {
        assertThat(shown(
                        "de",
                        "abholen {vt} | abgeholt | er/sie holt ab :: to pick up <> | picked up | he/she picks up\n"))
                .containsExactly("abholen (verb): to pick up — forms: abgeholt, holt ab");
    }

    @Test
    void takesArticlesOffWhereAListHasThemThroughout() throws IOException {
        assertThat(shown("fr", "le chien\tdog\nl'eau\twater\n"))
                .containsExactly("chien (noun, masculine): dog", "eau (noun): water");
    }

    @Test
    void readsColumnsOfArticlesAndPlurals() throws IOException {
        assertThat(shown("de", "Artikel;Wort;Plural;Übersetzung\nder;Stuhl;Stühle;chair\n"))
                .containsExactly("Stuhl (noun, masculine): chair — forms: Stühle");
        assertThat(shown("de", "der;Stuhl;chair\ndas;Bett;bed\n"))
                .containsExactly("Stuhl (noun, masculine): chair", "Bett (noun, neuter): bed");
    }

    @Test
    void readsDictCc() throws IOException {
        assertThat(sample("dictcc.txt"))
                .containsExactly(
                        "Kröte (noun, feminine): brat [ugs., coll., pej.]",
                        "denken (verb): to think of [an jdn./etw. denken = to think of sb./sth.]",
                        "schämen (verb): to be ashamed [sich schämen]",
                        "Gramm (noun, neuter): gram [g]");
    }

    @Test
    void readsDing() throws IOException {
        assertThat(sample("ding.txt"))
                .containsExactly(
                        "Kröte (noun, feminine): toad [zool.] — forms: Kröten",
                        "Unke (noun, feminine): toad [zool.] — forms: Unken",
                        "Moos (noun, neuter): moss",
                        "Moos ansetzen: to gather moss",
                        "flicken (verb): to mend [etw. flicken = to mend sth.]; to patch [etw. flicken]");
    }

    @Test
    void obeysAnkisHeaders() throws IOException {
        assertThat(sample("anki.txt")).containsExactly("Bär (noun, masculine): bear; big man", "grün (adj): green");
    }

    @Test
    void makesLutesChildrenFormsAndLeavesOutItsOtherLanguages() throws IOException {
        assertThat(sample("lute.csv"))
                .containsExactly("Bär (noun): bear; big man — forms: Bären", "alter Hase: old hand");
        Path mixed = Files.writeString(
                folder.resolve("a.csv"), "term,translation,language\nBär,bear,German\noso,bear,Spanish\n");
        assertThat(ImportedFiles.read(mixed, "de").skipped()).containsExactly("line 3: its language is Spanish");
    }

    @Test
    void readsCedictAndMdictsSource() throws IOException {
        assertThat(sample("cedict.txt")).containsExactly("书: book; letter [literary]", "書: book; letter [literary]");
        assertThat(sample("mdict.txt"))
                .containsExactly("Kröte (noun, feminine): toad", "Krott (noun): toad [see Kröte]");
    }

    @Test
    void readsTheTranslationsOfAWikDictArticleInATable() throws IOException {
        assertThat(
                        shown(
                                "en",
                                """
                "#name","Small"
                "#sourceLang","English"
                "less","<div><font class=""grammar"">suffix</font><br>lacking something<div>los</div></div>"
                """))
                .containsExactly("less: los");
    }

    @ParameterizedTest
    @ValueSource(strings = {"dictcc.txt", "ding.txt", "anki.txt", "lute.csv", "mdict.txt", "cedict.txt"})
    void givesTheSameAfterBeingSavedAgain(String name) throws IOException {
        List<String> expected = sample(name);
        String text = new String(Sample.of(name).bytes(), UTF_8);
        for (byte[] saved : List.of(
                text.replace("\n", "\r\n").getBytes(UTF_8),
                text.replace("\n", "\r").getBytes(UTF_8),
                ("\ufeff" + text.strip()).getBytes(UTF_8),
                ("\ufeff" + text + "\n\n").getBytes(UTF_16LE),
                Normalizer.normalize(text, Normalizer.Form.NFD).getBytes(UTF_8))) {
            assertThat(ImportedFiles.shown(ImportedFiles.read(Files.write(folder.resolve("saved"), saved), "de")))
                    .isEqualTo(expected);
        }
    }
}
