package org.glossator.internal.formats.tables;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.glossator.internal.formats.ReadOptions;
import org.glossator.internal.model.Entry;
import org.glossator.internal.model.EntrySink;
import org.glossator.internal.model.Sense;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GlossTableReaderTest {
    @Test
    void keepsGlossesAsWrittenAndReportsBadLines(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("a.tsv"),
                "ev\t to <b>house</b> (v)  \nsu\twater\t\t\n\n\"ev\"\t\"home\"\nalone\n\tx\na\tb\tc\n");
        List<Sense> senses = new ArrayList<>();
        List<String> skipped = new ArrayList<>();
        new GlossTableReader(file, ReadOptions.NONE).readInto(new EntrySink() {
            @Override
            public void accept(Entry entry) {
                senses.addAll(entry.senses());
            }

            @Override
            public void skipped(String place, String cause) {
                skipped.add(place);
            }
        });
        assertThat(senses).containsExactly(new Sense("to house (v)", 1), new Sense("water", 1), new Sense("home", 0.5));
        assertThat(skipped).containsExactly("line 5", "line 6", "line 7");
    }
}
