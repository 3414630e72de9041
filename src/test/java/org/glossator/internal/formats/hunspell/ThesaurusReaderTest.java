package org.glossator.internal.formats.hunspell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.glossator.internal.model.Entry;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Pos;
import org.glossator.internal.util.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ThesaurusReaderTest {
    @TempDir
    Path folder;

    @Test
    void givesAHeadwordOnceForEachKnownLabel() throws IOException {
        String text = "\ufeffUTF-8\r\nсин|4\r\n(същ.)|чедо\r\n(прил.)|лазурен\r\n(прил.)|модър\r\n(друго)|нещо\r\n";

        assertThat(read(text.getBytes(StandardCharsets.UTF_8)))
                .containsExactly(headword("син", Pos.NOUN), headword("син", Pos.ADJ));
    }

    @Test
    void readsTheDeclaredEncoding() throws IOException {
        byte[] bytes = "windows-1251\nчета|1\n(гл.)|уча\n".getBytes(Charset.forName("windows-1251"));

        assertThat(read(bytes)).containsExactly(headword("чета", Pos.VERB));
    }

    @Test
    void refusesAnotherEncodingThanDeclaredAndAnEmptyFile() {
        byte[] bytes = "UTF-8\nчета|1\n".getBytes(Charset.forName("windows-1251"));

        assertThatThrownBy(() -> read(bytes)).isInstanceOf(Problem.class).hasMessageContaining("is not in UTF-8");
        assertThatThrownBy(() -> read(new byte[0])).isInstanceOf(Problem.class).hasMessageContaining("line 1");
    }

    private static Entry headword(String word, Pos pos) {
        return Entry.headword(word, pos, Features.NONE, List.of());
    }

    private List<Entry> read(byte[] bytes) throws IOException {
        List<Entry> entries = new ArrayList<>();
        new ThesaurusReader(Files.write(folder.resolve("th.dat"), bytes), "bg").readInto(entries::add);
        return entries;
    }
}
