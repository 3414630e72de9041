package org.glossator.internal.formats.wiktionary;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.glossator.internal.cli.Run;
import org.glossator.internal.formats.FileBytes;
import org.glossator.internal.formats.ReadEntries;
import org.glossator.internal.model.Detail;
import org.glossator.internal.sources.imports.CheckedImport;
import org.glossator.internal.sources.imports.ImportedFiles;
import org.glossator.internal.sources.imports.Skip;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WordTablesTest {
    @TempDir
    Path folder;

    /** Each row is a form, a colon and its tags. */
    private static String line(String language, String word, String pos, String more, String... rows) {
        String forms = Stream.of(rows)
                .map(row -> row.split(":", 2))
                .map(row -> "{'form':'" + row[0] + "','tags':['" + row[1].replace(" ", "','") + "']}")
                .collect(Collectors.joining(","));
        return ("{'word':'" + word + "','lang_code':'" + language + "','pos':'" + pos + "','forms':[" + forms + "],"
                        + more + "}\n")
                .replace('\'', '"');
    }

    private static String meaning(String gloss) {
        return "'senses':[{'glosses':['" + gloss + "']}]";
    }

    private ReadEntries read(String language, String... lines) throws IOException {
        return ImportedFiles.read(Files.writeString(folder.resolve("words.jsonl"), String.join("", lines)), language);
    }

    @Test
    void takesPronounsAndExclamationMarksOff() throws IOException {
        ReadEntries german = read(
                "de",
                line(
                        "de",
                        "aufgeben",
                        "verb",
                        meaning("give up"),
                        "wir gaben auf:past indicative",
                        "gib auf!:imperative singular",
                        "er/sie/es hat aufgegeben:perfect"));
        assertThat(german.readingsOf("gaben auf"))
                .containsExactly("aufgeben VERB Mood=Ind|Number=Plur|Person=1|Tense=Past");
        assertThat(german.tablesWith("gib auf")).containsExactly("VERB: aufgeben gaben auf gib auf");
        ReadEntries french = read(
                "fr",
                line(
                        "fr",
                        "aimer",
                        "verb",
                        meaning("love"),
                        "qu’ils/elles aiment:subjunctive present",
                        "j’ai aimé:indicative past multiword-construction"));
        assertThat(french.tablesWith("aiment")).containsExactly("VERB: aimer ai aimé aiment");
    }

    @Test
    void keepsRelatedWordsRepeatsAndScrapsOutOfTheTable() throws IOException {
        ReadEntries read = read(
                "ru",
                line(
                        "ru",
                        "лес",
                        "noun",
                        meaning("forest") + ",'sounds':[{'ipa':'[lʲes]'}],'etymology_text':'Old.'",
                        "ле\u0301са:genitive",
                        "лесно\u0301й:adjective relational",
                        "Moscow:also",
                        "ле\u0301са:genitive singular",
                        "ле\u0301са:dated genitive singular",
                        "лѣсомъ:dated instrumental singular",
                        "лѣсъ:alternative"));
        assertThat(read.readingsOf("леса")).containsExactly("лес NOUN Case=Gen|Number=Sing");
        assertThat(read.readingsOf("лѣсомъ")).containsExactly("лес NOUN Case=Ins|Number=Sing|Style=Arch");
        assertThat(ImportedFiles.shown(read))
                .containsExactly(
                        "лес (noun): forest — forms: леса, лѣсомъ",
                        "лесно\u0301й (adj)",
                        "лѣсъ (noun): forest [variant of лес]");
        Map<Detail, String> details = read.entries().get(0).details();
        assertThat(details).containsEntry(Detail.IPA, "[lʲes]").containsEntry(Detail.ETYMOLOGY, "Old.");
        assertThat(details.get(Detail.STRESSED_FORMS)).contains("ле\u0301са");
    }

    @Test
    void keepsAPastThatIsSpeltAsItsParticiple() throws IOException {
        assertThat(read("en", line("en", "walk", "verb", meaning("go"), "walked:past", "walked:participle past"))
                        .readingsOf("walked"))
                .containsExactly("walk VERB Tense=Past", "walk VERB Tense=Past|VerbForm=Part");
    }

    @Test
    void keepsASeparatedVerbWhoseStemChangesAndBothSpellingsOfACell() throws IOException {
        assertThat(read("de", line("de", "aufessen", "verb", meaning("eat up"), "ich aß auf:past"))
                        .tablesWith("aufessen"))
                .containsExactly("VERB: aufessen aß auf");
        assertThat(read("de", line("de", "Tag", "noun", meaning("day"), "des Tag(e)s:genitive"))
                        .tablesWith("Tag"))
                .containsExactly("NOUN: Tag Tags Tages");
    }

    @Test
    void takesTheRelationOffADiminutivesMeaning() throws IOException {
        assertThat(ImportedFiles.shown(read("de", line("de", "Brötchen", "noun", meaning("diminutive of Brot: roll")))))
                .containsExactly("Brötchen (noun): roll [diminutive of Brot]");
    }

    @Test
    void keepsAMutationAndAFormThatIsDescribedInAnUnknownLanguage() throws IOException {
        assertThat(read("cy", line("cy", "cath", "noun", meaning("cat"), "gath:soft"))
                        .readingsOf("gath"))
                .containsExactly("cath NOUN");
        assertThat(read("nl", line("nl", "zijn", "verb", meaning("be"), "was:enkelvoud verleden tijd"))
                        .readingsOf("was"))
                .containsExactly("zijn VERB");
    }

    @Test
    void dropsMarksOfLength() throws IOException {
        assertThat(ImportedFiles.shown(read(
                        "la",
                        line("la", "luna", "noun", meaning("moon"), "lūna:canonical feminine", "lūnae:genitive"))))
                .containsExactly("lūna (noun, feminine): moon — forms: lunae");
    }

    @Test
    void readsTheCellFromTheGlossOfAnotherEdition() throws IOException {
        ReadEntries read = read(
                "de",
                line(
                        "de",
                        "Tages",
                        "noun",
                        "'senses':[{'glosses':['Genitiv Singular des Substantivs Tag'],'form_of':[{'word':'Tag'}]}]"));
        assertThat(read.readingsOf("Tages")).containsExactly("Tag NOUN Case=Gen|Number=Sing");
    }

    @Test
    void tellsHomographsApartByStressAndLeadsVariantsToTheirMeaning() throws IOException {
        Path file = Files.writeString(
                folder.resolve("ru.jsonl"),
                line(
                                "ru",
                                "мучка",
                                "noun",
                                "'senses':[{'tags':['alt-of','obsolete'],'alt_of':[{'word':'мука\u0301'}]}]")
                        + line("ru", "мука", "noun", meaning("torment"), "му\u0301ка:canonical", "му\u0301ки:genitive")
                        + line("ru", "мука", "noun", meaning("flour"), "мука\u0301:canonical", "муки\u0301:genitive"));
        Path home = folder.resolve("home");
        assertThat(Run.of(home, "import", file).out()).contains("\n  мука\u0301 (noun): flour — forms: муки\n");
        assertThat(Run.of(home, "lookup", "--lang", "ru", "мука\u0301").out())
                .contains("flour")
                .doesNotContain("torment");
        assertThat(Run.of(home, "lookup", "--lang", "ru", "мука").out()).contains("flour", "torment");
        assertThat(Run.of(home, "lookup", "--lang", "ru", "мучка").out()).contains("flour [dated form of мука\u0301]");
    }

    @Test
    void keepsOneLanguageOfAPackedDump() throws IOException {
        String other =
                line("en", "moon", "noun", meaning("x".repeat(2_000_000)) + ",'translations':[{'lang_code':'la'}]");
        Path dump = folder.resolve("all.jsonl.gz");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(dump))) {
            out.write((line("en", "sun", "noun", meaning("star")) + other + line("la", "luna", "noun", meaning("moon"))
                            + "{oops}\n")
                    .getBytes(UTF_8));
        }
        try (CheckedImport checked = ImportedFiles.checked(dump, "la");
                InputStream kept = FileBytes.open(checked.found().main())) {
            assertThat(new String(kept.readAllBytes(), UTF_8)).contains("luna").doesNotContain("\"en\"");
            assertThat(checked.outcome("id").skips()).containsExactly(new Skip("line 4", "it is not valid JSON"));
        }
    }

    @Test
    void readsAYomitanDictionaryByTheSameRules() throws IOException {
        Files.writeString(
                folder.resolve("term_bank_1.json"),
                """
                [['сделать','сде\u0301лать','v pf','',0,[{'type':'structured-content','content':[
                  {'tag':'ol','data':{'content':'glosses'},'content':[{'tag':'li','content':[
                    {'tag':'span','title':'colloquial','data':{'content':'tag'},'content':'col'},'to do',
                    {'tag':'details','content':'1 example'}]}]},
                  {'tag':'div','data':{'content':'synonyms'},'content':'Synonyms'}]}],0,''],
                 ['делать','','non-lemma','',0,[['сделать',['imperfective']]],0,''],
                 ['сделал','','non-lemma','',0,[['сде\u0301лать',['first/third-person past']]],0,'']]"""
                        .replace('\'', '"'));
        ReadEntries read = ImportedFiles.read(Files.writeString(folder.resolve("index.json"), "{}"), "ru");
        assertThat(ImportedFiles.shown(read))
                .containsExactly(
                        "сде\u0301лать (verb): do [colloquial] — forms: сделал",
                        "делать (verb): imperfective of сде\u0301лать");
        assertThat(read.readingsOf("сделал"))
                .containsExactly("сделать VERB Person=1|Tense=Past", "сделать VERB Person=3|Tense=Past");
    }
}
