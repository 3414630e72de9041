package org.glossator.internal.formats.hunspell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.glossator.internal.model.Entry;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Form;
import org.glossator.internal.util.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HunspellReaderTest {
    private static final String AFFIXES =
            """
            SET UTF-8
            NEEDAFFIX n
            ONLYINCOMPOUND o
            FORBIDDENWORD f
            SFX S Y 1
            SFX S 0 s .
            PFX H Y 1
            PFX H 0 - .
            """;

    @TempDir
    Path folder;

    @Test
    void unfoldsAStemAndKeepsABareWordBare() throws IOException {
        assertThat(read(AFFIXES, "2\ncafé/S\nand \n"))
                .containsExactlyInAnyOrder(
                        Entry.word("and", 0),
                        Entry.inflected(
                                "café",
                                null,
                                Features.NONE,
                                List.of(new Form("café", Features.NONE), new Form("cafés", Features.NONE))));
    }

    @Test
    void leavesOutWhatIsNoWordByItself() throws IOException {
        assertThat(read(AFFIXES, "5\nscissor/Sn\ncran/o\nsheep/S\nsheeps/f\nhaus/H\n"))
                .containsExactlyInAnyOrder(Entry.word("scissors", 0), Entry.word("sheep", 0), Entry.word("haus", 0));
    }

    @Test
    void anAcronymKeepsItsCapitals() throws IOException {
        assertThat(read(AFFIXES, "1\nUFO/S\n")).extracting(Entry::lemma).containsExactly("UFO");
    }

    @Test
    void aWordListInAnotherEncodingIsRefused() throws IOException {
        Path aff = Files.writeString(folder.resolve("x.aff"), AFFIXES);
        Path dic = Files.writeString(folder.resolve("x.dic"), "1\ncafé/S\n", StandardCharsets.ISO_8859_1);

        assertThatThrownBy(() -> new HunspellReader(aff, dic).readInto(entry -> {}))
                .isInstanceOf(Problem.class)
                .hasMessage("x.dic is not in the encoding that x.aff sets");
    }

    @Test
    void damageIsNamed() {
        assertThatThrownBy(() -> read("SFX S Y many\n", "1\ncat/S\n"))
                .isInstanceOf(Problem.class)
                .hasMessageContaining("x.aff and x.dic are not a Hunspell dictionary");
    }

    private List<Entry> read(String affixes, String words) throws IOException {
        List<Entry> entries = new ArrayList<>();
        new HunspellReader(
                        Files.writeString(folder.resolve("x.aff"), affixes),
                        Files.writeString(folder.resolve("x.dic"), words))
                .readInto(entries::add);
        return entries;
    }
}
