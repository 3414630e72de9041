package org.glossator.internal.tagging.text;

import java.io.IOException;
import java.io.Reader;
import org.glossator.internal.util.Problem;
import org.jspecify.annotations.Nullable;

/** Reads a text as the runs between its white space, in bounded memory. */
final class Chunks {
    /** A longer run is cut, and a longer gap ends a paragraph. */
    static final int LONGEST = 2000;

    /** A run and the white space before it. */
    record Chunk(String gap, String text, int start, boolean opensParagraph) {}

    private final Reader in;
    private final char[] buffer = new char[1 << 12];
    private int at;
    private int filled;
    private int offset;

    Chunks(Reader in) {
        this.in = in;
    }

    @Nullable
    Chunk next() throws IOException {
        StringBuilder gap = new StringBuilder();
        int lineEnds = 0;
        char before = ' ';
        while (hasMore() && isSpace(buffer[at])) {
            char space = take();
            lineEnds += space == '\r' || (space == '\n' && before != '\r') ? 1 : 0;
            lineEnds += space == '\f' || space == '\u2029' ? 2 : 0;
            before = space;
            if (gap.length() < LONGEST) {
                gap.append(space);
            }
        }
        int start = offset;
        StringBuilder text = new StringBuilder();
        while (hasMore()
                && !isSpace(buffer[at])
                && (text.length() < LONGEST || (text.length() == LONGEST && Character.isLowSurrogate(buffer[at])))) {
            text.append(take());
        }
        return text.isEmpty()
                ? null
                : new Chunk(gap.toString(), text.toString(), start, lineEnds > 1 || gap.length() == LONGEST);
    }

    private static boolean isSpace(char letter) {
        return Character.isSpaceChar(letter)
                || Character.isISOControl(letter)
                || letter == '\u200B'
                || letter == '\uFEFF';
    }

    private char take() {
        if (++offset == Integer.MAX_VALUE) {
            throw Problem.failure("the text holds more than two thousand million characters; split it");
        }
        return buffer[at++];
    }

    private boolean hasMore() throws IOException {
        while (at == filled) {
            filled = in.read(buffer);
            at = 0;
        }
        return filled > 0;
    }
}
