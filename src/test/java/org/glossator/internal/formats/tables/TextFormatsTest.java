package org.glossator.internal.formats.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.glossator.internal.formats.ReadEntries;
import org.glossator.internal.formats.ReadOptions;
import org.glossator.internal.model.Entry;
import org.glossator.internal.model.Pos;
import org.glossator.internal.model.Sense;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextFormatsTest {
    private static final ReadOptions GERMAN = new ReadOptions("de", null, null);

    @TempDir
    Path folder;

    private ReadEntries read(String text, ReadOptions options) throws IOException {
        Path file = Files.writeString(folder.resolve("table.txt"), text);
        return ReadEntries.of(TextFormats.detect(file, options).open(file, options));
    }

    private List<String> glosses(String text) throws IOException {
        return read(text, GERMAN).entries().stream()
                .flatMap(entry -> entry.senses().stream().map(sense -> entry.lemma() + "=" + sense.text()))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Bär\tbear\nWeg\tway, path\n",
                "Bär\tbear\r\nWeg\t\"way, path\"\r\n",
                "Bär,bear\nWeg,\"way, path\"",
                "Bär;bear\rWeg;way, path\r",
                "sep=|\nBär|bear\nWeg|way, path\n",
                "My words;\n;\nWort;Übersetzung\nBär;bear\n;\nWeg;way, path\n",
                ",Bär,,bear,\n,,,,\n,Weg,,\"way,\npath\",\n",
                "English\tDeutsch\nbear\tBär\nway, path\tWeg\n",
                "№;Перевод;Слово\n1;bear;Bär\n2;way, path;Weg\n",
                "дума\tпревод\nBär\tbear\nдума\tпревод\nWeg\t\"way,\npath\"\n",
                "#separator:tab\n#html:false\n#tags:none\n1\tBär\tm\tbear\n2\tWeg\tm\tway, path\n",
            })
    void everyWayOfSavingGivesTheSameEntries(String text) throws IOException {
        assertThat(glosses(text)).containsExactly("Bär=bear", "Weg=way, path");
    }

    @Test
    void aCleanTableKeepsRowsThatLookLikeHeadersOrQuotes() throws IOException {
        assertThat(glosses("word\tword\nDeutsch\tGerman\nZoll\t\"inch\nja\t\"yes\"\nterm\tdefinition\n"))
                .containsExactly("word=word", "Deutsch=German", "Zoll=\"inch", "ja=\"yes\"", "term=definition");
    }

    @Test
    void furtherColumnsGiveGrammarAndNotes() throws IOException {
        Entry entry = read("word,gender,meaning,example\nBär,m,bear,ein <Bär>\n", GERMAN)
                .entries()
                .get(0);
        assertThat(entry.pos()).isEqualTo(Pos.NOUN);
        assertThat(entry.features()).hasToString("Gender=Masc");
        assertThat(entry.article()).isEqualTo("bear<br>ein &lt;Bär&gt;");
    }

    @Test
    void anUnclosedQuoteCostsOneRowButAtTheEndIsTruncation() throws IOException {
        ReadEntries read = read("a,\"one\nb,two\nc,\"three, 3\"\n", GERMAN);
        assertThat(read.skips()).containsExactly("line 1");
        assertThat(read.entries()).extracting(Entry::lemma).containsExactly("b", "c");
        assertThatThrownBy(() -> glosses("a,one\nb,\"tw")).hasMessageContainingAll("line 2", "truncated");
    }

    @Test
    void asksWhenTwoSeparatorsFitAlike() throws IOException {
        String text = "Bär, der;bear\nWeg, der;way\n";
        assertThatThrownBy(() -> glosses(text)).hasMessageContaining("--separator");
        assertThat(read(text, new ReadOptions("de", null, ';')).entries())
                .extracting(Entry::lemma)
                .containsExactly("Bär", "Weg");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Wort;Anzahl\nder;9\nWeg;2\n", "1\tder\t9\n2\tWeg\t2\n", "sep=,\nder,9\nWeg,2\n"})
    void aTableOfCountsIsAWordList(String text) throws IOException {
        assertThat(read(text, GERMAN).counts()).containsExactly("der=9", "Weg=2");
    }

    @Test
    void aTabFileGivesFormsStressAndItsArticle() throws IOException {
        String article = "<i>noun</i><br><ol><li>water</li></ol>";
        ReadEntries read = read(
                "##name\tMine\nвода|вода́|vodá|води́\t" + article + "\nда\tyes\\nindeed\n",
                new ReadOptions("bg", null, null));
        assertThat(read.tablesWith("води")).containsExactly("NOUN: вода води");
        assertThat(read.entries().get(0).stressed()).isEqualTo("вода́");
        assertThat(read.entries().get(0).article()).isEqualTo(article);
        assertThat(read.entries().get(1).senses()).extracting(Sense::text).containsExactly("yes", "indeed");
    }

    @Test
    void uniMorphMayBeSavedWithCommas() throws IOException {
        assertThat(read("Weg,Weg,N;NOM;SG\nWeg,Wege,N;NOM;PL\n", new ReadOptions("de", null, ','))
                        .tablesWith("Wege"))
                .containsExactly("NOUN: Weg Wege");
    }

    @Test
    void unknownMarkupIsNoWordList() {
        assertThatThrownBy(() -> glosses("<html>\n<p>a</p>\n")).hasMessageContaining("no known format");
    }
}
