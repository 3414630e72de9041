package org.glossator.internal.formats;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import org.glossator.internal.util.Problem;
import org.jspecify.annotations.Nullable;

/** Finds a text file's encoding: by its byte-order mark, else as the user says, else by its text. */
final class Encodings {
    private static final int SAMPLE = 1 << 15;
    private static final int LONGEST_WORD = 200;

    private final ByteArrayOutputStream sample = new ByteArrayOutputStream();
    private int unicodeWords;
    private int otherWords;
    private int firstOtherLine;
    private byte[] firstOther = {};
    private boolean binary;

    private Encodings() {}

    static Charset of(Path file, ReadOptions options) throws IOException {
        try (InputStream in = FileBytes.open(file)) {
            byte[] start = in.readNBytes(SAMPLE);
            Charset marked = marked(start);
            Charset given = options.encoding();
            if (marked != null) {
                return marked;
            }
            Charset wide = unmarkedUtf16(start);
            if (given != null && (wide == null || !given.name().equals("UTF-16"))) {
                return given;
            }
            if (wide != null) {
                return wide;
            }
            Encodings survey = new Encodings();
            survey.scan(start, in);
            return survey.verdict(file, options);
        }
    }

    private static @Nullable Charset marked(byte[] start) {
        String mark = HexFormat.of().formatHex(start, 0, Math.min(start.length, 4));
        if (mark.equals("fffe0000") || mark.equals("0000feff")) {
            return Charset.forName("UTF-32");
        }
        if (mark.startsWith("fffe") || mark.startsWith("feff")) {
            return mark.startsWith("fffe") ? UTF_16LE : UTF_16BE;
        }
        return mark.startsWith("efbbbf") ? UTF_8 : null;
    }

    /** The high byte of a line end, or of a Latin, Greek or Cyrillic letter, is one that no other text has. */
    private static @Nullable Charset unmarkedUtf16(byte[] start) {
        int[] low = new int[2];
        for (int i = 0; i < start.length; i++) {
            low[i % 2] += start[i] >= 0 && start[i] < '\t' ? 1 : 0;
        }
        int most = Math.max(low[0], low[1]);
        if (10 * most <= start.length || most < 4 * Math.min(low[0], low[1])) {
            return null;
        }
        Charset order = low[0] > low[1] ? UTF_16BE : UTF_16LE;
        return new String(start, order).chars().anyMatch(letter -> letter < '\t') ? null : order;
    }

    /** Gathers the words that are not ASCII, however far into the file the first one stands. */
    private void scan(byte[] start, InputStream rest) throws IOException {
        byte[] word = new byte[LONGEST_WORD];
        int length = 0;
        int line = 1;
        byte before = 0;
        for (byte[] block = start; block.length > 0; block = rest.readNBytes(SAMPLE)) {
            for (byte next : block) {
                boolean inWord = next < 0 || next >= 'A';
                // A long word is cut only where no UTF-8 letter is split.
                if (!inWord || length == LONGEST_WORD || (length > LONGEST_WORD - 5 && (next & 0xC0) != 0x80)) {
                    note(word, length, line);
                    length = 0;
                }
                if (inWord) {
                    word[length++] = next;
                }
                line += next == '\r' || (next == '\n' && before != '\r') ? 1 : 0;
                before = next;
                binary |= next == 0;
            }
            if (binary || sample.size() >= SAMPLE) {
                return;
            }
        }
        note(word, length, line);
    }

    private void note(byte[] word, int length, int line) {
        int plain = 0;
        while (plain < length && word[plain] >= 0) {
            plain++;
        }
        if (plain == length) {
            return;
        }
        sample.write(word, 0, length);
        sample.write(' ');
        if (isUtf8(Arrays.copyOf(word, length))) {
            unicodeWords++;
        } else if (otherWords++ == 0) {
            firstOtherLine = line;
            firstOther = Arrays.copyOf(word, length);
        }
    }

    private static boolean isUtf8(byte[] word) {
        return Arrays.equals(new String(word, UTF_8).getBytes(UTF_8), word);
    }

    private Charset verdict(Path file, ReadOptions options) {
        // A file that is partly UTF-8 is damaged or joined from two; reading it names the first bad line.
        if (binary || 20 * unicodeWords >= otherWords) {
            return UTF_8;
        }
        List<Charset> pages = CodePages.fitting(sample.toByteArray(), options.language());
        if (pages.size() == 1) {
            return pages.get(0);
        }
        String cause = pages.isEmpty()
                ? "the text is not UTF-8, and makes no words in windows-1251, KOI8-R or windows-1252"
                : pages.stream()
                        .map(page -> "'" + new String(firstOther, page) + "' in " + page.name())
                        .collect(Collectors.joining(" or ", "the encoding is unclear: this may be ", ""));
        throw Problem.failure(file + ", line " + firstOtherLine + ": " + cause + "; name it with --encoding")
                .askingFor("encoding");
    }
}
