package org.glossator.internal.formats.tables;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.glossator.internal.formats.tables.Rows.Row;
import org.glossator.internal.util.Problem;

/** Tells words and short phrases from the lines of other files. */
public final class WordShapes {
    private static final int MOST_WORDS = 6;
    private static final int LONGEST = 80;

    /** A list is refused if more than one line in so many is no word. */
    private static final int TOLERATED = 3;

    private static final Pattern NOT_IN_WORDS =
            Pattern.compile("[=|{}<>\\[\\]\\\\\\t\\ufffd]|: | [-–—] |-->|://|; |\\p{L} {2,}\\p{L}");

    /** A dictionary may list a sentence or a number, but a file of little else is no word list. */
    private static final Pattern NOT_IN_LISTS = Pattern.compile("^\\P{L}*$|^[@:&] |(?: \\S+){2}[.,!?]$");

    private static final Pattern PAIR = Pattern.compile("[^=|:–—]+([=|:–—])[^=|:–—]+");

    private WordShapes() {}

    public static boolean isWord(String text) {
        return text.length() <= LONGEST
                && text.split(" ", -1).length <= MOST_WORDS
                && !NOT_IN_WORDS.matcher(text).find();
    }

    static void requireWords(Path file, List<Row> rows, int column) {
        List<Row> odd = rows.stream()
                .filter(row -> !isWord(row.cell(column))
                        || NOT_IN_LISTS.matcher(row.cell(column)).find())
                .toList();
        if (odd.size() * TOLERATED <= rows.size()) {
            return;
        }
        String line = odd.get(0).cell(column);
        String start = file + " is of no known format, and does not look like a word list: line "
                + odd.get(0).line() + " is '" + shortened(line) + "'; ";
        Matcher pair = PAIR.matcher(line);
        if (line.length() <= LONGEST && pair.matches()) {
            throw Problem.failure(
                            start + "if that is a headword and its gloss, give --separator '" + pair.group(1) + "'")
                    .askingFor("separator");
        }
        throw Problem.failure(start + "put a tab between each headword and its gloss, or give --format words")
                .askingFor("format");
    }

    public static String shortened(String text) {
        return text.codePointCount(0, text.length()) <= LONGEST
                ? text
                : text.substring(0, text.offsetByCodePoints(0, LONGEST)) + "…";
    }
}
