package org.glossator.internal.formats.apertium;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.glossator.internal.model.Entry;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Form;
import org.glossator.internal.model.Pos;
import org.glossator.internal.model.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ApertiumReaderTest {
    private static final List<String> TAGS = List.of("vblex", "imperf", "pres", "p1", "sg");

    @TempDir
    Path folder;

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();

    @Test
    void aVerbIsCitedByItsFirstPerson() throws IOException {
        Form first = new Form("ям", Features.parse("Number=Sing|Person=1|Tense=Pres"));

        assertThat(read(dictionary()))
                .containsExactly(Entry.inflected("ям", Pos.VERB, Features.parse("Aspect=Imp"), List.of(first)));
    }

    @Test
    void aFileCutShortAnywhereIsRefused() {
        byte[] whole = dictionary();
        for (int length = 0; length < whole.length; length++) {
            byte[] cut = Arrays.copyOf(whole, length);
            assertThatThrownBy(() -> read(cut)).isInstanceOf(Problem.class).hasMessageContaining("cut short");
        }
    }

    @Test
    void anotherKindOfFileIsRefused() {
        assertThatThrownBy(() -> read("plain text".getBytes(StandardCharsets.UTF_8)))
                .isInstanceOf(Problem.class)
                .hasMessageContaining("not an lttoolbox dictionary");
    }

    /** One chain of states, which reads ям as яде with all the tags. */
    private byte[] dictionary() {
        int[][] pairs = {{'я', 'я'}, {'м', 'д'}, {0, 'е'}, {0, -1}, {0, -2}, {0, -3}, {0, -4}, {0, -5}};
        header("LTTB");
        text("");
        numbers(TAGS.size());
        TAGS.forEach(this::text);
        numbers(pairs.length);
        for (int[] pair : pairs) {
            numbers(pair[0] + TAGS.size(), pair[1] + TAGS.size());
        }
        numbers(1);
        text("main@standard");
        header("LTTD");
        numbers(0, 1, pairs.length, pairs.length + 1);
        for (int state = 0; state < pairs.length; state++) {
            numbers(1, state, 1);
        }
        numbers(0);
        return out.toByteArray();
    }

    private void header(String magic) {
        out.writeBytes(Arrays.copyOf(magic.getBytes(StandardCharsets.US_ASCII), 12));
    }

    private void text(String text) {
        numbers(text.length());
        numbers(text.chars().toArray());
    }

    private void numbers(int... numbers) {
        for (int number : numbers) {
            if (number >= 0x40) {
                out.write(0x40 | (number >> 8));
            }
            out.write(number);
        }
    }

    private List<Entry> read(byte[] bytes) throws IOException {
        List<Entry> entries = new ArrayList<>();
        new ApertiumReader(Files.write(folder.resolve("x.automorf.bin"), bytes), "bg").readInto(entries::add);
        return entries;
    }
}
