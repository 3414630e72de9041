package org.glossator.internal.formats.markup;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.glossator.internal.formats.FileBytes;
import org.glossator.internal.formats.ReadOptions;
import org.glossator.internal.formats.TextLines;
import org.glossator.internal.util.Problem;

/** What can be told of a text file, gzipped or not, before its encoding is settled. */
final class RawText {
    private static final int START = 1 << 14;

    private RawText() {}

    /** The beginning, of which only the ASCII is right; empty if it cannot be unpacked. */
    static String start(Path file) throws IOException {
        return startBytes(file).replace("\0", "");
    }

    /** Whether a code page that the file declares holds. Editors save a file as Unicode and leave the declaration. */
    static boolean needsCodePage(Path file, ReadOptions options) throws IOException {
        if (options.encoding() != null || startBytes(file).indexOf(0) >= 0) {
            return false;
        }
        try (Reader text = TextLines.open(file, in(UTF_8, options))) {
            text.transferTo(Writer.nullWriter());
            return false;
        } catch (Problem notUtf8) {
            return true;
        }
    }

    static ReadOptions in(Charset encoding, ReadOptions options) {
        return new ReadOptions(options.language(), encoding, options.separator());
    }

    private static String startBytes(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            return "";
        }
        try (InputStream in = FileBytes.open(file)) {
            return new String(in.readNBytes(START), ISO_8859_1);
        } catch (Problem damaged) {
            return "";
        }
    }
}
