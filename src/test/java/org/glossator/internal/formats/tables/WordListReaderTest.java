package org.glossator.internal.formats.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.glossator.internal.formats.ReadEntries;
import org.glossator.internal.model.Standing;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WordListReaderTest {
    @TempDir
    Path folder;

    private ReadEntries read(String text) throws IOException {
        return ReadEntries.of(new WordListReader(Files.writeString(folder.resolve("words.txt"), text)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "кни́га\t12\nice cream\t3",
                "книга 12\nice cream 3",
                "\"книга\",\"12\"\n\"ice cream\",3",
                "   12 книга\n    3 ice cream",
                "книга,12\n\n# a note\nice cream,3",
                "книга; 12;;\nice cream;3.0\t"
            })
    void findsTheCountOnEitherSide(String text) throws IOException {
        assertThat(read(text).counts()).containsExactly("книга=12", "ice cream=3");
    }

    @Test
    void refusesAnEmptyListAndCountsThatMayHaveTwoValues() throws IOException {
        assertThatThrownBy(() -> read("\n")).hasMessageContaining("has no words");
        assertThatThrownBy(() -> read("a\t7\nb\t1.200")).hasMessageContaining("line 2: the point");
        assertThat(read("a\t0.75\nb\t2.200").counts()).containsExactly("a=1", "b=2");
    }

    @Test
    void aNumberInAPlainListBelongsToItsWord() throws IOException {
        ReadEntries read = read("Catch 22\n1984\nbook\nhouse\ntree\t7");
        assertThat(read.counts()).containsExactly("Catch 22=0", "1984=0", "book=0", "house=0", "tree=7");
        assertThat(read.entries()).allMatch(entry -> entry.standing() == Standing.WORD);
    }

    @Test
    void reportsWhatItCannotRead() throws IOException {
        ReadEntries read = read("word,count\na,1\nb,2\nc,3\nd,1,234\n" + "x".repeat(300) + ",4\ne,f");
        assertThat(read.counts()).containsExactly("a=1", "b=2", "c=3");
        assertThat(read.skips()).containsExactly("line 5", "line 6", "line 7");
    }
}
