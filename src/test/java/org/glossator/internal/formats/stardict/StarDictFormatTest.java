package org.glossator.internal.formats.stardict;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPOutputStream;
import org.glossator.internal.formats.FileFormat;
import org.glossator.internal.formats.ReadEntries;
import org.glossator.internal.formats.ReadOptions;
import org.glossator.internal.model.Entry;
import org.glossator.internal.model.Sense;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StarDictFormatTest {
    private final FileFormat format = new StarDictFormat();

    @TempDir
    Path folder;

    /** Words and articles by turns. */
    private Path write(String info, String... texts) throws IOException {
        ByteArrayOutputStream articles = new ByteArrayOutputStream();
        try (DataOutputStream index =
                new DataOutputStream(new GZIPOutputStream(Files.newOutputStream(folder.resolve("d.idx.gz"))))) {
            for (int i = 0; i < texts.length; i += 2) {
                index.write((texts[i] + "\0" + (info.contains("bits=64") ? "\0\0\0\0" : "")).getBytes(UTF_8));
                index.writeInt(articles.size());
                index.writeInt(texts[i + 1].getBytes(UTF_8).length);
                articles.write(texts[i + 1].getBytes(UTF_8));
            }
        }
        Files.write(folder.resolve("d.dict"), articles.toByteArray());
        return Files.writeString(
                folder.resolve("d.ifo"), "\ufeffStarDict's dict ifo file\r\nbookname=Mine (bul-eng)\r\n" + info);
    }

    private ReadEntries read(Path file) throws IOException {
        return ReadEntries.of(format.open(file, ReadOptions.NONE));
    }

    @Test
    void readsWideOffsetsAndSynonymsFromAnyOfItsFiles() throws IOException {
        write("idxoffsetbits=64\nsametypesequence=th", "бик", "bik\0bull", "ко\u0301тка", "kotka\0<i>f.</i> cat");
        Path synonyms = Files.writeString(
                folder.resolve("d.syn"), "ко\u0301тки\0\0\0\0\1котки\0\0\0\0\1стол\0\0\0\0\7kotka\0\0\0\0\1");
        ReadEntries read = read(synonyms);
        assertThat(format.recognises(synonyms)).isTrue();
        assertThat(format.companions(synonyms)).hasSize(3);
        assertThat(format.header(synonyms, ReadOptions.NONE))
                .isEqualTo(new FileFormat.Header("Mine (bul-eng)", null, "bg", "en"));
        assertThat(read.tablesWith("котки")).containsExactly("NOUN Gender=Fem: котка котки");
        assertThat(read.entries())
                .flatMap(Entry::senses)
                .extracting(Sense::text)
                .containsExactly("bull", "cat");
        assertThat(read.skips()).containsExactly("synonym стол");
    }

    @Test
    void readsFieldsThatNameTheirTypesAndSkipsADamagedOne() throws IOException {
        ReadEntries read = read(write(
                "",
                "a",
                "W\0\0\0\2xxm1 < 2\0",
                "b",
                "P\0\0\1\0x",
                "c",
                "x<k>c</k>\n<tr>si</tr> letter <ex>a b c</ex>\0"));
        assertThat(read.entries())
                .flatMap(Entry::senses)
                .extracting(Sense::text)
                .containsExactly("1 < 2", "letter");
        assertThat(read.entries().get(0).article()).isEqualTo("1 &lt; 2");
        assertThat(read.skips()).containsExactly("entry 2");
    }

    @Test
    void refusesWhatIsCutShortOrMissing() throws IOException {
        Path info = write("sametypesequence=m\nwordcount=2", "a", "first");
        assertThatThrownBy(() -> read(info)).hasMessage("d.idx.gz is truncated: it has 1 of 2 words");
        write("sametypesequence=m", "a", "first");
        Files.writeString(folder.resolve("d.dict"), "fi");
        assertThatThrownBy(() -> read(info)).hasMessageStartingWith("d.dict is truncated");
        Files.delete(folder.resolve("d.dict"));
        assertThatThrownBy(() -> format.companions(info)).hasMessageContaining("needs d.dict.dz or .dict");
    }
}
