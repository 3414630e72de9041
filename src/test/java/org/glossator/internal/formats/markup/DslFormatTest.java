package org.glossator.internal.formats.markup;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.glossator.internal.formats.FileFormat;
import org.glossator.internal.formats.ReadEntries;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DslFormatTest {
    private static final String HEADER =
            """
            #NAME "Мой словарь"
            #INDEX_LANGUAGE "Russian"
            #CONTENTS_LANGUAGE "GermanNewSpelling"
            #SOURCE_CODE_PAGE "Cyrillic"

            """;

    @TempDir
    Path folder;

    private ReadEntries read(String cards) throws IOException {
        return ReadEntries.from(new DslFormat(), folder.resolve("a.dsl"), (HEADER + cards).getBytes(UTF_8));
    }

    @Test
    void readsEveryEncodingPackedOrNot() throws IOException {
        String text = HEADER + "дом\r\n\t[p]м.[/p] Haus\r\n";
        for (Charset charset : List.of(UTF_8, UTF_16, UTF_16LE, UTF_16BE, Charset.forName("windows-1251"))) {
            Path packed = folder.resolve("a.dsl.dz");
            try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(packed))) {
                out.write(text.getBytes(charset));
            }
            for (byte[] bytes : List.of(text.getBytes(charset), Files.readAllBytes(packed))) {
                ReadEntries read = ReadEntries.from(new DslFormat(), folder.resolve("unnamed"), bytes);
                assertThat(read.header()).isEqualTo(new FileFormat.Header("Мой словарь", null, "ru", "de"));
                assertThat(read.lines()).containsExactly("дом NOUN Gender=Masc [Haus]");
            }
        }
    }

    @Test
    void expandsHeadwords() throws IOException {
        ReadEntries read = read("мо{[']}ло{[/']}ть(ся)\n{to }go \\(on\\)\n\tmahlen\n");
        assertThat(read.lines()).containsExactly("молоться [mahlen]", "молоть [mahlen]", "go (on) [mahlen]");
        assertThat(read.entries().get(1).stressed()).isEqualTo("моло\u0301ть");
    }

    @Test
    void keepsExamplesAndRemarksOutOfTheSenses() throws IOException {
        ReadEntries read = read(
                """
                печь
                 [b]1.[/b] [p]ж.[/p] \\[[t]pec[/t]\\] [s]pec.wav[/s] {{to be
                checked}}
                 [m1]1) [trn]Ofen, Herd [com](in der Küche)[/com][/trn][/m]
                 [m2][*][ex]^~ гор[']и[/']т — a < b[/ex][/*][/m]
                 [b]2.[/b] [p]несов.[/p]
                 [m1][trn]backen /baken/[/trn][/m]
                """);
        assertThat(read.lines()).containsExactly("печь NOUN Gender=Fem [Ofen|Herd]", "печь VERB Aspect=Imp [backen]");
        assertThat(read.entries().get(0).article())
                .contains("<blockquote>Печь гори\u0301т — a &lt; b</blockquote>", "[pec]", "(in der Küche)")
                .doesNotContain("wav", "checked");
    }

    @Test
    void readsSubCardsAndPointers() throws IOException {
        assertThat(read("дом\n Haus [p]m[/p]\n @ ~ отдыха\n Heim\n @\nизба\n см. <<дом>>\n")
                        .lines())
                .containsExactly("дом [Haus]", "дом отдыха [Heim]", "изба [Haus]");
    }

    @Test
    void reportsDamageWithItsLine() throws IOException {
        ReadEntries read = read("кот\n\nдом\n Haus\n");
        assertThat(read.lines()).containsExactly("дом [Haus]");
        assertThat(read.skipped()).containsExactly("line 6: the headword has no indented text under it");
        assertThatThrownBy(() -> read("дом\n Haus\nко")).hasMessageContainingAll("line 8", "cut short");
        assertThatThrownBy(() -> read("дом\n Haus {{\nкот\n Kater")).hasMessageContaining("never closed");
    }
}
