package org.glossator.internal.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.glossator.internal.formats.hunspell.HunspellFormat;
import org.glossator.internal.formats.morfologik.MorfologikFixture;
import org.glossator.internal.formats.morfologik.MorfologikFormat;
import org.glossator.internal.formats.tables.ConlluFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LexiconFormatsTest {
    private static final String TREEBANK = "# text = Dogs, dogs\n"
            + "1\tDogs\tdog\tNOUN\t_\tNumber=Plur\t0\troot\t_\t_\n"
            + "2\t,\t,\tPUNCT\t_\t_\t1\tpunct\t_\t_\n"
            + "3-4\tdogs'\t_\t_\t_\t_\t_\t_\t_\t_\n"
            + "3\tdogs\tdog\tNOUN\t_\tNumber=Plur\t1\tconj\t_\t_\n"
            + "4\tcat\tcat\tTHING\t_\t_\t1\tconj\t_\t_\n";

    @TempDir
    Path folder;

    private static ReadEntries read(FileFormat format, Path file) throws IOException {
        assertThat(format.recognises(file)).isTrue();
        return ReadEntries.of(format.open(file, new ReadOptions("pl", null, null)));
    }

    @Test
    void aTreebankGivesFormsFeaturesAndCounts() throws IOException {
        ReadEntries read = read(new ConlluFormat(), Files.writeString(folder.resolve("a.txt"), TREEBANK));
        assertThat(read.readingsOf("dogs")).containsExactly("dog NOUN Number=Plur");
        assertThat(read.counts()).containsExactly("dog=0", "dogs=2");
        assertThat(read.skips()).containsExactly("line 6");
    }

    @Test
    void aTreebankCutShortIsRefused() throws IOException {
        Path file = Files.writeString(folder.resolve("a.conllu"), TREEBANK + "5\tca");
        assertThatThrownBy(() -> read(new ConlluFormat(), file)).hasMessageContainingAll("line 7", "truncated");
    }

    @Test
    void eitherHunspellFileNamesTheDictionary() throws IOException {
        Charset page = Charset.forName("windows-1251");
        HunspellFormat format = new HunspellFormat();
        Path dic = Files.writeString(folder.resolve("bg_BG.dic"), "1\nград/A\n", page);
        assertThatThrownBy(() -> format.companions(dic)).hasMessageContaining("needs bg_BG.aff");
        Path aff =
                Files.writeString(folder.resolve("bg_BG.aff"), "SET microsoft-cp1251\nSFX A Y 1\nSFX A 0 ът .\n", page);
        assertThat(read(format, dic).tablesWith("градът")).containsExactly("null: град градът");
        assertThat(read(format, aff)).isEqualTo(read(format, dic));
        assertThat(format.header(aff, ReadOptions.NONE).from()).isEqualTo("bg");
    }

    @Test
    void morfologikNeedsNoTagMap() throws IOException {
        Path dict = MorfologikFixture.tagged(folder, "kot+kot+qq:one", "kota+kot+qq:two");
        assertThat(read(new MorfologikFormat(), dict).tablesWith("kota")).containsExactly("null: kot kota");
    }

    @Test
    void aMorfologikSpellerIsAWordList() throws IOException {
        Path dict = MorfologikFixture.speller(folder, "kot+K", "pies+A");
        assertThat(read(new MorfologikFormat(), dict).counts()).containsExactly("kot=0", "pies=0");
    }
}
