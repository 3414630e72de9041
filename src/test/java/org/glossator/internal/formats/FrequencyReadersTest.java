package org.glossator.internal.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.glossator.internal.formats.morfologik.FrequencyClassReader;
import org.glossator.internal.formats.morfologik.MorfologikFixture;
import org.glossator.internal.formats.tables.FrequencyListReader;
import org.glossator.internal.model.Entry;
import org.glossator.internal.model.Standing;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FrequencyReadersTest {
    @TempDir
    Path folder;

    @Test
    void aLanguageModelGivesItsSingleWords() throws IOException {
        Path lm = Files.writeString(
                folder.resolve("xx.lm"),
                "\\data\\\nngram 1=3\n\n\\1-grams:\n1 <unk>\n40 дом\nbroken\n7 Уфа\n\n\\2-grams:\n3 мой дом\n\\end\\");
        ReadEntries read = ReadEntries.of(new FrequencyListReader(lm));
        assertThat(read.counts()).containsExactly("дом=40", "Уфа=7");
        assertThat(read.entries()).allMatch(entry -> entry.standing() == Standing.TOKEN);
        assertThat(read.skips()).containsExactly("line 7");
    }

    @Test
    void classesFallOffAsZipfSaysAndTheLowestSaysNothing() throws IOException {
        Path dict = MorfologikFixture.speller(folder, "и+Z", "дом+M", "кот+M", "лес+M", "выхухоль+A");
        List<Entry> entries = ReadEntries.of(new FrequencyClassReader(dict)).entries();
        assertThat(entries).extracting(Entry::lemma).containsExactly("и", "дом", "кот", "лес");
        assertThat(entries.get(0).count() / entries.get(1).count()).isBetween(1.9, 2.1);
        assertThat(entries.get(1).count()).isEqualTo(entries.get(3).count());
    }

    @Test
    void refusesFilesWithoutFrequencies() throws IOException {
        Path text = Files.writeString(folder.resolve("xx.lm"), "40 дом\n");
        assertThatThrownBy(() -> ReadEntries.of(new FrequencyListReader(text)))
                .hasMessageContaining("not a language model");
        Path tagged = MorfologikFixture.tagged(folder, "a+a+DT");
        assertThatThrownBy(() -> ReadEntries.of(new FrequencyClassReader(tagged)))
                .hasMessageContaining("has no frequencies");
    }
}
