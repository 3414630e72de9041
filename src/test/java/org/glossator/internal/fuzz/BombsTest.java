package org.glossator.internal.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import org.glossator.internal.formats.ReadOptions;
import org.glossator.internal.formats.yomitan.YomitanFormat;
import org.glossator.internal.util.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Small files that stand for far more, or that claim to. */
class BombsTest {
    @TempDir
    Path folder;

    private void assertRefused(Sample sample, String cause) throws IOException {
        Path file = sample.writeTo(folder);
        assertThatThrownBy(() -> FormatTargets.readThrough(file))
                .isInstanceOf(Problem.class)
                .hasMessageContaining(cause);
    }

    /** Gzip's members may follow one another, so the bomb costs little to make. */
    private static byte[] packedZeros() throws IOException {
        byte[] megabyte = Sample.file("zeros", new byte[1 << 20]).gzipped().bytes();
        return new String(megabyte, ISO_8859_1).repeat(70).getBytes(ISO_8859_1);
    }

    @Test
    void dictdTextThatUnpacksWithoutMeasure() throws IOException {
        assertRefused(BinarySamples.dictd("plain", new byte[9]).with("plain.dict", packedZeros()), "times its size");
    }

    @Test
    void starDictTextThatUnpacksWithoutMeasure() throws IOException {
        assertRefused(BinarySamples.stardict("m", new byte[9]).with("d.dict", packedZeros()), "times its size");
    }

    @Test
    void aStarDictIndexThatPointsToOneArticleAgainAndAgain() throws IOException {
        Sample dictionary = BinarySamples.stardict("W", new byte[1 << 18]);
        String row = new String(dictionary.files().get("d.idx"), ISO_8859_1);
        assertRefused(dictionary.with("d.idx", row.repeat(1000).getBytes(ISO_8859_1)), "the same text too often");
    }

    @Test
    void aZipWhoseCommentRunsPastItsEnd() throws IOException {
        byte[] zip = Sample.of("index.json", "term_bank_1.json").zipped().bytes();
        zip[zip.length - 1] = 1;
        Path file = Sample.file("d.zip", zip).writeTo(folder);
        assertThatThrownBy(() -> new YomitanFormat().header(file, ReadOptions.NONE))
                .hasMessage("d.zip is truncated, or is not a zip file");
    }
}
