package org.glossator.internal.dict;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.glossator.internal.util.Problem;
import org.jspecify.annotations.Nullable;

/** Reads command lines and splits them into words, by sections 2.2 and 2.3 of RFC 2229. */
final class CommandReader {
    /** In characters: the RFC's 1024 less the CRLF. It holds for replies too. */
    static final int LONGEST_LINE = 1022;

    private static final int MOST_OCTETS = 6144;

    private final InputStream in;
    private final byte[] octets = new byte[MOST_OCTETS];
    private boolean isInRefusedLine;

    CommandReader(InputStream in) {
        this.in = new BufferedInputStream(in);
    }

    /** Null at the end of input. A line that is too long is refused without waiting for its end. */
    @Nullable
    String line() throws IOException {
        int length = 0;
        for (int octet = in.read(); octet >= 0; octet = in.read()) {
            if (isInRefusedLine) {
                isInRefusedLine = octet != '\n';
            } else if (octet == '\n') {
                return decoded(length > 0 && octets[length - 1] == '\r' ? length - 1 : length);
            } else if (length == MOST_OCTETS) {
                isInRefusedLine = true;
                throw tooLong();
            } else {
                octets[length++] = (byte) octet;
            }
        }
        return null;
    }

    private String decoded(int length) {
        String line = new String(octets, 0, length, StandardCharsets.UTF_8);
        if (line.codePointCount(0, line.length()) > LONGEST_LINE) {
            throw tooLong();
        }
        return line;
    }

    private static Refusal tooLong() {
        return new Refusal(500, "the line is longer than " + (LONGEST_LINE + 2) + " characters");
    }

    /** Quoted and bare pieces that touch make one word, as in a shell. */
    static List<String> words(String line) {
        List<String> words = new ArrayList<>();
        StringBuilder word = new StringBuilder();
        boolean isInWord = false;
        boolean isEscaped = false;
        char quote = 0;
        for (int i = 0; i < line.length(); i++) {
            char letter = line.charAt(i);
            if (Character.isISOControl(letter) && letter != '\t') {
                throw Problem.badCall("the line holds a control character");
            } else if (isEscaped) {
                word.append(letter);
                isEscaped = false;
            } else if (quote == 0 && (letter == ' ' || letter == '\t')) {
                if (isInWord) {
                    words.add(word.toString());
                }
                word.setLength(0);
                isInWord = false;
                continue;
            } else if (letter == '\\') {
                isEscaped = true;
            } else if (letter == quote) {
                quote = 0;
            } else if (quote == 0 && (letter == '"' || letter == '\'')) {
                quote = letter;
            } else {
                word.append(letter);
            }
            isInWord = true;
        }
        if (quote != 0 || isEscaped) {
            throw Problem.badCall(isEscaped ? "the line ends in a backslash" : "a quotation is not closed");
        }
        if (isInWord) {
            words.add(word.toString());
        }
        return words;
    }
}
