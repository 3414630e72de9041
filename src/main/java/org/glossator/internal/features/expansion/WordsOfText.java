package org.glossator.internal.features.expansion;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.glossator.internal.util.Problem;

/** Turns ordinary text in any script into its words: in small letters and NFC, with no punctuation or numbers. */
public final class WordsOfText {
    /** In characters. A longer run of letters is data, or a sentence of a script that has no spaces. */
    public static final int LONGEST_WORD = 64;

    /** With fewer distinct words, no part of a word recurs often enough to be learnt. */
    public static final int FEWEST_TYPES = 20;

    /** Apostrophe, hyphen, the middle dot of col·legi, geresh, gershayim, tsheg and the Mongolian vowel separator. */
    public static final String INNER_SIGNS = "'-\u00B7\u05F3\u05F4\u0F0B\u180E";

    private static final String JOINERS = "\u200C\u200D";
    private static final String LINK = "[" + Pattern.quote(INNER_SIGNS) + "]";
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{Nd}][\\p{L}\\p{M}\\p{Nd}" + JOINERS + "]*+(?:"
            + LINK + "[\\p{L}\\p{Nd}][\\p{L}\\p{M}\\p{Nd}" + JOINERS + "]*+)*+");
    /** After a virama a last joiner chooses the letter's shape; after a letter it is a slip. */
    private static final Pattern IDLE_JOINERS = Pattern.compile("(?<=\\p{L})[" + JOINERS + "]++$");

    /** The w is sought first, since a word boundary looks back over a whole run of accents. */
    private static final Pattern ADDRESS =
            Pattern.compile("(?:[a-z]{2,8}://|(?=w)\\bwww\\.)[!-~]++|(?<![\\w.+-])[\\w.+-]++@[\\w-]++\\.[\\w.-]++");

    private static final Pattern TERMINAL_COLOUR = Pattern.compile("\\e\\[[0-9;]*m");
    private static final Pattern PUNCTUATION = Pattern.compile("[\\p{P}\\p{S}\\p{Z}\\u200B&&[^" + LINK + "]]");
    private static final Locale DOTLESS_I = Locale.forLanguageTag("tr");
    private static final int LONGEST_CHUNK = 1 << 16;

    private final List<String> tokens = new ArrayList<>();
    /** One string for all tokens of a spelling, so that a long text costs a reference a token. */
    private final Map<String, String> spellings = new HashMap<>();

    private final StringBuilder chunk = new StringBuilder();
    private long characters;
    private long unreadable;

    private WordsOfText() {}

    /** The words in order, of which there may be none. */
    public static List<String> of(String text) {
        return scan(text).folded();
    }

    /**
     * The words in order; a text that is binary or has none is a {@link Problem}.
     *
     * @param name what a message calls the text
     */
    public static List<String> read(Reader text, String name) throws IOException {
        WordsOfText words = scan(text);
        if (20 * words.unreadable > words.characters) {
            throw Problem.failure(name + " is binary data or was read in the wrong encoding; it must be plain text");
        }
        if (words.tokens.isEmpty()) {
            throw Problem.failure(name + (words.characters == 0 ? " is empty" : " has no words"));
        }
        return words.folded();
    }

    /** Refuses a text that is too small to learn from. */
    public static void requireEnough(List<String> tokens, String name) {
        int types = new HashSet<>(tokens).size();
        if (types < FEWEST_TYPES) {
            throw Problem.failure(name + " is too small to learn from: it has " + types + " distinct word"
                    + (types == 1 ? "" : "s") + ", and at least " + FEWEST_TYPES + " are needed");
        }
    }

    private static WordsOfText scan(String text) {
        try {
            return scan(new StringReader(text));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static WordsOfText scan(Reader text) throws IOException {
        WordsOfText words = new WordsOfText();
        char[] buffer = new char[1 << 14];
        for (int length = text.read(buffer); length >= 0; length = text.read(buffer)) {
            for (int i = 0; i < length; i++) {
                words.take(buffer[i]);
            }
        }
        words.endChunk();
        return words;
    }

    private void take(char next) {
        if (Character.isWhitespace(next)) {
            endChunk();
            return;
        }
        characters++;
        unreadable += Character.isISOControl(next) || next == '\uFFFD' ? 1 : 0;
        if (chunk.length() > LONGEST_CHUNK) {
            // With no space in sight, any punctuation will do; a run that has none either is no word.
            if (PUNCTUATION.matcher(String.valueOf(plain(next))).matches()) {
                endChunk();
            } else if (chunk.length() > 2 * LONGEST_CHUNK) {
                return;
            }
        }
        if (!isInvisible(next)) {
            chunk.append(plain(next));
        }
    }

    /** Soft hyphens and marks of direction, which stand inside words without parting them. */
    private static boolean isInvisible(char sign) {
        return Character.getType(sign) == Character.FORMAT
                && sign != '\u200B'
                && JOINERS.indexOf(sign) < 0
                && INNER_SIGNS.indexOf(sign) < 0;
    }

    private static char plain(char sign) {
        return switch (sign) {
            case '\u2019' -> '\'';
            case '\u2010', '\u2011' -> '-';
            default -> sign;
        };
    }

    private void endChunk() {
        String text = TERMINAL_COLOUR.matcher(chunk).replaceAll("");
        chunk.setLength(0);
        String known = spellings.get(text);
        if (known != null) {
            tokens.add(known);
            return;
        }
        WORD.matcher(ADDRESS.matcher(text).replaceAll(" ")).results().forEach(match -> {
            String word = IDLE_JOINERS.matcher(match.group()).replaceFirst("");
            if (word.codePointCount(0, word.length()) <= LONGEST_WORD
                    && word.codePoints().noneMatch(Character::isDigit)) {
                tokens.add(spellings.computeIfAbsent(word, same -> same));
            }
        });
    }

    /** The text itself tells whether its I is the capital of a dotless i. */
    private List<String> folded() {
        long dotless =
                spellings.keySet().stream().filter(word -> word.contains("ı")).count();
        Locale rules = 20 * dotless > spellings.size() ? DOTLESS_I : Locale.ROOT;
        spellings.replaceAll(
                (word, same) -> composed(composed(word).replace('İ', 'i').toLowerCase(rules)));
        tokens.replaceAll(word -> spellings.getOrDefault(word, word));
        return tokens;
    }

    private static String composed(String word) {
        return Normalizer.normalize(word, Normalizer.Form.NFC);
    }
}
