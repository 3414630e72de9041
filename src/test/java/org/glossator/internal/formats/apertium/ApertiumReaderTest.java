package org.glossator.internal.formats.apertium;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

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
import org.glossator.internal.util.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ApertiumReaderTest {
    @TempDir
    Path folder;

    @Test
    void aVerbIsCitedByItsFirstPerson() throws IOException {
        Form first = new Form("ям", Features.parse("Number=Sing|Person=1|Tense=Pres"));

        assertThat(read(ApertiumFixture.dictionary()))
                .containsExactly(Entry.inflected("ям", Pos.VERB, Features.parse("Aspect=Imp"), List.of(first)));
    }

    @Test
    void aFileCutShortAnywhereIsRefused() {
        byte[] whole = ApertiumFixture.dictionary();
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

    private List<Entry> read(byte[] bytes) throws IOException {
        List<Entry> entries = new ArrayList<>();
        new ApertiumReader(Files.write(folder.resolve("x.automorf.bin"), bytes), "bg").readInto(entries::add);
        return entries;
    }

    @Test
    void aStateThatIsNotThereIsNamed() {
        byte[] bytes = ApertiumFixture.dictionary();
        int firstState = new String(bytes, StandardCharsets.ISO_8859_1).indexOf("LTTD") + 12;
        bytes[firstState] = 60;
        assertThatThrownBy(() -> read(bytes)).hasMessageEndingWith("it names a first state that it lacks");
    }
}
