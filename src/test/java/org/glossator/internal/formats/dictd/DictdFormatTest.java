package org.glossator.internal.formats.dictd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.glossator.internal.formats.FileFormat;
import org.glossator.internal.formats.ReadEntries;
import org.glossator.internal.formats.ReadOptions;
import org.glossator.internal.model.Entry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DictdFormatTest {
    private final FileFormat format = new DictdFormat();

    @TempDir
    Path folder;

    @Test
    void readsAnyLayoutWithEveryHeadwordOfTheIndex() throws IOException {
        Files.writeString(folder.resolve("x.dict"), "Mine\nE-Mail\n  n. post <i>\nan animal\n");
        Path index = Files.writeString(
                folder.resolve("x.index"), "00databaseshort\tA\tF\nemail\tF\tV\ncat\ta\tK\ntom\ta\tK\tTom\n");
        List<Entry> entries =
                ReadEntries.of(format.open(index, ReadOptions.NONE)).entries();
        assertThat(format.recognises(folder.resolve("x.dict"))).isTrue();
        assertThat(format.header(index, ReadOptions.NONE).title()).isEqualTo("Mine");
        assertThat(entries)
                .extracting(entry -> entry.lemma() + "=" + entry.senses().get(0).text())
                .containsExactly("E-Mail=post", "cat=an animal", "Tom=an animal");
        assertThat(entries.get(0).article()).isEqualTo("E-Mail<br>n. post &lt;i&gt;");
    }

    @Test
    void takesStyleAndLanguagesFromTheNameAndKeepsSentences() throws IOException {
        Files.writeString(folder.resolve("freedict-deu-eng.dict"), "Haus <neut, n>\nhouse\nEr kam.\nHe came.\n");
        Path index = Files.writeString(folder.resolve("freedict-deu-eng.index"), "haus\tA\tV\ner kam\tV\tR\n");
        List<Entry> entries =
                ReadEntries.of(format.open(index, ReadOptions.NONE)).entries();
        assertThat(format.header(index, ReadOptions.NONE)).isEqualTo(new FileFormat.Header(null, null, "de", "en"));
        assertThat(entries).extracting(Entry::lemma).containsExactly("Haus", "Er kam.");
        assertThat(entries.get(0).features().get("Gender")).isEqualTo("Neut");
    }

    @Test
    void asksForTheCodePageOfAnOldDatabase() throws IOException {
        Charset koi = Charset.forName("KOI8-R");
        Files.writeString(folder.resolve("x.dict"), "кот\ncat\n", koi);
        Path index = Files.writeString(folder.resolve("x.index"), "кот\tA\tI\n", koi);
        assertThatThrownBy(() -> format.header(index, ReadOptions.NONE)).hasMessageContaining("--encoding");
        assertThat(ReadEntries.of(format.open(index, new ReadOptions("ru", koi, null)))
                        .entries())
                .extracting(Entry::lemma)
                .containsExactly("кот");
    }
}
