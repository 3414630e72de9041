package org.glossator.internal.formats.dictd;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.glossator.internal.formats.FileBytes;
import org.glossator.internal.model.EntrySink;
import org.glossator.internal.util.Problem;

/** The articles of a dictd database, each once, in the order of the text, which can thus be streamed. */
final class Articles {
    private static final String DIGITS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    static final Pattern ABOUT_THE_DATABASE = Pattern.compile("00-?database");
    private static final int BUFFER = 1 << 16;

    // An article's place is one long, its offset above its length, so that places sort without boxing.
    private static final int LENGTH_BITS = 22;
    private static final long MAX_LENGTH = (1L << LENGTH_BITS) - 1;
    private static final int MAX_DIGITS = 6;

    @FunctionalInterface
    interface Handler {
        void accept(long offset, String article) throws IOException;
    }

    private final Path index;
    private final Path dict;
    private final Charset charset;

    Articles(Path index, Path dict, Charset charset) {
        this.index = index;
        this.dict = dict;
        this.charset = charset;
    }

    /** Hands over every article; the sink hears of the damaged ones. */
    void read(EntrySink sink, Handler handler) throws IOException {
        long[] places = places(sink);
        // Dictzip is gzip with a table for seeking, of no use to one who reads it all.
        try (InputStream text = new BufferedInputStream(FileBytes.open(dict), BUFFER)) {
            long position = 0;
            long previous = -1;
            for (long place : places) {
                long offset = place >>> LENGTH_BITS;
                int length = (int) (place & MAX_LENGTH);
                if (offset >= position) {
                    text.skipNBytes(offset - position);
                    byte[] bytes = text.readNBytes(length);
                    if (bytes.length < length) {
                        throw new EOFException();
                    }
                    position = offset + length;
                    decode(bytes, offset, sink, handler);
                } else if (place != previous) {
                    sink.skipped("byte " + offset, "the article overlaps the one before it");
                }
                previous = place;
            }
            // Only the end of a gzip stream holds its checksum.
            text.transferTo(OutputStream.nullOutputStream());
        } catch (EOFException e) {
            throw Problem.failure(dict.getFileName() + " is truncated: it ends before its last article does", e);
        }
    }

    private void decode(byte[] bytes, long offset, EntrySink sink, Handler handler) throws IOException {
        String article = new String(bytes, charset);
        if (article.indexOf('\ufffd') >= 0 && !Arrays.equals(bytes, article.getBytes(charset))) {
            sink.skipped("byte " + offset, "the article is not " + charset.name());
        } else if (!article.isBlank()) {
            handler.accept(offset, article.strip());
        }
    }

    private long[] places(EntrySink sink) throws IOException {
        LongStream.Builder places = LongStream.builder();
        // The keys are folded for searching and not used here, so their encoding does not matter.
        try (BufferedReader lines = Files.newBufferedReader(index, StandardCharsets.ISO_8859_1)) {
            int number = 0;
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                number++;
                if (line.isBlank() || ABOUT_THE_DATABASE.matcher(line).lookingAt()) {
                    continue;
                }
                String[] fields = line.split("\t", -1);
                long offset = fields.length < 3 ? -1 : number(fields[1]);
                long length = fields.length < 3 ? -1 : number(fields[2]);
                if (offset < 0 || length < 0) {
                    sink.skipped("line " + number, "expected a headword, an offset and a length in base 64");
                } else if (length > MAX_LENGTH) {
                    sink.skipped("line " + number, "the article is over 4 MB");
                } else {
                    places.add(offset << LENGTH_BITS | length);
                }
            }
        }
        long[] sorted = places.build().sorted().toArray();
        if (sorted.length == 0) {
            throw Problem.failure(index.getFileName() + " is not a dictd index: it lists no article");
        }
        return sorted;
    }

    /** The value of base-64 digits, or -1. */
    static long number(String written) {
        String digits = written.strip();
        if (digits.isEmpty() || digits.length() > MAX_DIGITS) {
            return -1;
        }
        long value = 0;
        for (int i = 0; i < digits.length(); i++) {
            int digit = DIGITS.indexOf(digits.charAt(i));
            if (digit < 0) {
                return -1;
            }
            value = value * DIGITS.length() + digit;
        }
        return value;
    }
}
