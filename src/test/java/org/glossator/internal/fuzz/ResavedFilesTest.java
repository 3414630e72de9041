package org.glossator.internal.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import org.glossator.internal.formats.FileFormat;
import org.glossator.internal.formats.ReadEntries;
import org.glossator.internal.formats.dictd.DictdFormat;
import org.glossator.internal.formats.stardict.StarDictFormat;
import org.glossator.internal.formats.wiktextract.WiktextractFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Files as editors and scripts leave them, which must be read rightly or refused for the true cause. */
class ResavedFilesTest {
    private static final Sample STARDICT = BinarySamples.stardict("m", "book".getBytes(UTF_8));
    private static final Sample DICTD = BinarySamples.dictd("plain", "book\n a volume\n".getBytes(UTF_8));

    @TempDir
    Path folder;

    private ReadEntries read(FileFormat format, Sample sample) throws IOException {
        return ReadEntries.from(format, sample.writeTo(folder), sample.bytes());
    }

    private static Sample saved(Sample sample, String encoding) {
        return sample.with(sample.name(), sample.text().getBytes(Charset.forName(encoding)));
    }

    @Test
    void aStarDictTitleInACodePageIsLeftOut() throws IOException {
        Sample legacy = saved(STARDICT.replacing("Small", "Малък"), "windows-1251");
        assertThat(read(new StarDictFormat(), legacy).header())
                .isEqualTo(new FileFormat.Header(null, null, "bg", "en"));
    }

    @Test
    void aHeaderOrIndexInUtf16IsAFaultOfItsOwnFormat() {
        assertThatThrownBy(() -> read(new StarDictFormat(), saved(STARDICT, "UTF-16")))
                .hasMessageEndingWith("in UTF-8");
        assertThatThrownBy(() -> FormatTargets.readThrough(folder)).hasMessageEndingWith("in UTF-8");
        assertThatThrownBy(() -> read(new DictdFormat(), saved(DICTD, "UTF-16LE")))
                .hasMessageContaining("not a dictd index");
    }

    @Test
    void aDictdIndexMayHaveSpacesAtItsLineEnds() throws IOException {
        assertThat(read(new DictdFormat(), DICTD.replacing("\n", "  \n")).lines())
                .containsExactly("book [a volume]");
    }

    @Test
    void wiktextractIsKnownPastABadFirstLineAndItsNullsAreNoText() throws IOException {
        Sample edited =
                Sample.of("wiktionary.jsonl").replacing("{", "// saved\n{").replacing("\"a new book\"", "null");
        ReadEntries read = read(new WiktextractFormat(), edited);
        assertThat(read.skips()).containsExactly("line 1");
        assertThat(read.entries().get(0).article()).contains("<blockquote>нова книга</blockquote>");
    }
}
