package org.glossator.internal.formats.dictd;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.glossator.internal.model.Pos;
import org.jspecify.annotations.Nullable;

/** Cuts a dictionary's running text down to bare translations. */
final class GlossText {
    private static final String OPENING = "([{<";
    private static final String CLOSING = ")]}>";
    private static final Pattern SPACES = Pattern.compile("\\s+");
    private static final String SOMEBODY = "(?:(?:sth|sb|smth|smb)\\.(?:['’]s)?|(?:sth|sb)\\b(?:['’]s)?)";
    // A letter is sought before a word boundary, which looks back over a whole run of accents.
    private static final Pattern PLACEHOLDERS =
            Pattern.compile("(?=s)\\b" + SOMEBODY + "(?: ?/ ?(?:" + SOMEBODY + "|oneself|yourself))*+");
    private static final Pattern PRONOUNCED_ABBREVIATION = Pattern.compile(", +/[^/]+/");
    private static final Pattern GLUED_ABBREVIATIONS =
            Pattern.compile("(?<=\\p{Ll})\\p{Lu}[\\p{L}.]{0,9},  /[^/]{1,99}/(?: [\\p{L}.]{1,9},  /[^/]{1,99}/){0,9}");
    private static final Pattern ALTERNATIVES =
            Pattern.compile("(\\p{Ll}{2}|(?=a)\\ba)(?: ?/ ?(?:(?<=\\p{Ll}{2} ?/ ?)(?:an?|the) )?[\\p{L}'-]{2,})++");
    private static final Pattern LOOSE_SLASH = Pattern.compile("(?:^| )/+(?= |$)");

    private GlossText() {}

    static String oneLine(String text) {
        boolean isTidy = !text.contains("  ");
        for (int at = 0; isTidy && at < text.length(); at++) {
            isTidy = text.charAt(at) >= ' ';
        }
        return isTidy ? text.strip() : SPACES.matcher(text).replaceAll(" ").strip();
    }

    static int wordCount(String line) {
        int words = 1;
        for (int at = line.indexOf(' '); at >= 0; at = line.indexOf(' ', at + 1)) {
            words++;
        }
        return words;
    }

    /** The text less all that stands in brackets of any kind; one that is never closed runs to the end. */
    static String withoutBrackets(String text) {
        StringBuilder outside = new StringBuilder(text.length());
        int depth = 0;
        for (int i = 0; i < text.length(); i++) {
            char letter = text.charAt(i);
            depth = depthAfter(letter, depth);
            if (depth == 0 && CLOSING.indexOf(letter) < 0) {
                outside.append(letter);
            }
        }
        return outside.toString();
    }

    private static int depthAfter(char letter, int depth) {
        if (letter >= 'a' && letter <= 'z') {
            return depth;
        }
        if (OPENING.indexOf(letter) >= 0) {
            return depth + 1;
        }
        return CLOSING.indexOf(letter) >= 0 ? Math.max(0, depth - 1) : depth;
    }

    /** Splits at the commas and semicolons that stand outside brackets, save those inside a number or a formula. */
    static List<String> items(String line) {
        String text = line.contains("/")
                ? PRONOUNCED_ABBREVIATION
                        .matcher(GLUED_ABBREVIATIONS.matcher(line).replaceAll(""))
                        .replaceAll("")
                : line;
        List<String> items = new ArrayList<>();
        int depth = 0;
        int start = 0;
        for (int i = 0; i < text.length(); i++) {
            char letter = text.charAt(i);
            depth = depthAfter(letter, depth);
            if (depth == 0
                    && (letter == ',' || letter == ';')
                    && (i + 1 == text.length() || !Character.isDigit(text.charAt(i + 1)))) {
                items.add(text.substring(start, i));
                start = i + 1;
            }
        }
        items.add(text.substring(start));
        return items;
    }

    /** One translation less its notes, its placeholders and all but the first of its a/b/c alternatives; empty when no word is left. */
    static String bare(String item, @Nullable Pos pos) {
        // What follows a grammar tag is a label or an abbreviation.
        int tag = item.indexOf(" <");
        String text = withoutBrackets(tag > 0 && !item.substring(0, tag).isBlank() ? item.substring(0, tag) : item);
        if (text.contains("sth") || text.contains("sb") || text.contains("sm")) {
            text = LOOSE_SLASH
                    .matcher(PLACEHOLDERS.matcher(text).replaceAll(""))
                    .replaceAll("");
        }
        text = oneLine(text.replace("…", ""));
        if (text.contains("/")) {
            text = ALTERNATIVES.matcher(text).replaceAll("$1");
        }
        if (pos == Pos.NOUN && text.startsWith("the ")) {
            text = text.substring("the ".length());
        }
        boolean mayBeVerb = pos == null || pos == Pos.VERB;
        if (mayBeVerb && text.startsWith("to ") && !text.startsWith("to the ") && !text.startsWith("to a ")) {
            text = text.substring("to ".length());
        }
        return text.codePoints().anyMatch(Character::isLetterOrDigit) ? text : "";
    }
}
