package org.glossator.internal.formats.morfologik;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.glossator.internal.formats.ReadEntries;
import org.glossator.internal.formats.ReadOptions;
import org.glossator.internal.util.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MorfologikFileTest {
    private static final int FINAL = 1;
    private static final int LAST = 2;
    private static final int NODE = 6;

    @TempDir
    Path folder;

    /** In the FSA5 format: a chain of nodes that each read a or b, of which the last leads to the given one. */
    private Path chain(int nodes, int lastTarget) throws IOException {
        byte[] bytes = new byte[8 + NODE * (nodes + 1)];
        ByteBuffer out = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        out.put("\\fsa\5_+\2\0\0\0^".getBytes(StandardCharsets.US_ASCII)).putShort((short) (NODE << 3 | LAST));
        for (int node = 1; node <= nodes; node++) {
            int target = NODE * (node == nodes ? lastTarget : node + 1) << 3;
            out.put((byte) 'a').putShort((short) (target | FINAL));
            out.put((byte) 'b').putShort((short) (target | FINAL | LAST));
        }
        return Files.write(MorfologikFixture.speller(folder, "a+A"), bytes);
    }

    private static ReadEntries read(Path dict) throws IOException {
        return ReadEntries.of(new MorfologikFormat().open(dict, ReadOptions.NONE));
    }

    @Test
    void anAutomatonWithALoopOrWithTooManyPathsIsRefused() throws IOException {
        assertThat(read(chain(2, 0)).entries()).hasSize(6);
        assertThatThrownBy(() -> read(chain(2, 1))).hasMessageEndingWith("an entry has no end");
        assertThatThrownBy(() -> read(chain(60, 0))).hasMessageEndingWith("times its size");
    }

    @Test
    void noChangedByteCrashesTheReader() throws IOException {
        Path dict = MorfologikFixture.tagged(folder, "Haus+Haus+SUB", "Häuser+Haus+SUB");
        byte[] whole = Files.readAllBytes(dict);
        List<Throwable> faults = new ArrayList<>();
        for (int at = 0; at < whole.length; at++) {
            for (int bits : new int[] {0x1f, 0x80}) {
                byte[] changed = whole.clone();
                changed[at] = (byte) (changed[at] ^ bits);
                faults.add(catchThrowable(() -> read(Files.write(dict, changed))));
            }
        }
        assertThat(faults).filteredOn(Objects::nonNull).isNotEmpty().hasOnlyElementsOfType(Problem.class);
    }
}
