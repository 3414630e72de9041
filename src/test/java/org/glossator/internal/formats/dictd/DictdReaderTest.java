package org.glossator.internal.formats.dictd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.glossator.internal.model.Entry;
import org.glossator.internal.model.EntrySink;
import org.glossator.internal.util.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DictdReaderTest {
    // Articles of 10, 9 and 10 bytes; in base 64, J is 9, K is 10 and T is 19.
    private static final byte[] TEXT = "info\nabcd\nev\nhouse\nçay\ntea\n\n".getBytes(StandardCharsets.UTF_8);
    private static final String INDEX = "00databaseinfo\tA\tK\nçay\tT\tK\nev\tK\tJ\nevler\tK\tJ\n";

    @TempDir
    Path folder;

    private final List<String> heard = new ArrayList<>();

    private void read(String index, byte[] dict) throws IOException {
        Path indexFile = Files.writeString(folder.resolve("a.index"), index);
        new DictdReader(indexFile, Files.write(folder.resolve("a.dict"), dict), "freedict").readInto(new EntrySink() {
            @Override
            public void accept(Entry entry) {
                heard.add(entry.lemma() + "=" + entry.senses().get(0).text());
            }

            @Override
            public void skipped(String place, String cause) {
                heard.add(place);
            }
        });
    }

    private static byte[] packed() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(TEXT);
        }
        return bytes.toByteArray();
    }

    @Test
    void readsEachArticleOnceFromPlainOrPackedText() throws IOException {
        read(INDEX, TEXT);
        read(INDEX, packed());
        assertThat(heard).containsExactly("ev=house", "çay=tea", "ev=house", "çay=tea");
    }

    @Test
    void reportsDamageAndGoesOn() throws IOException {
        byte[] text = TEXT.clone();
        text[11] = (byte) 0xff;
        read(INDEX + "su\t?\tB\n", text);
        assertThat(heard).containsExactly("line 5", "byte 10", "çay=tea");
    }

    @Test
    void aTruncatedTextIsAProblem() throws IOException {
        for (byte[] whole : List.of(TEXT, packed())) {
            for (int length = 0; length < whole.length; length++) {
                byte[] part = Arrays.copyOf(whole, length);
                assertThatThrownBy(() -> read(INDEX, part))
                        .isInstanceOf(Problem.class)
                        .hasMessageContaining("a.dict is truncated");
            }
        }
    }

    @Test
    void refusesWhatIsNoIndexOrNoStyle() {
        assertThatThrownBy(() -> read("plain words\n", TEXT)).hasMessageContaining("not a dictd index");
        assertThatThrownBy(() -> new DictdReader(folder, folder, "oed")).hasMessageContaining("not a dictd style");
    }
}
