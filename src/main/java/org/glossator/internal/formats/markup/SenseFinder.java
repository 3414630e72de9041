package org.glossator.internal.formats.markup;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.glossator.internal.formats.GrammarMarks;

/** Finds the senses and grammar marks in an article that was laid out for the eye. */
final class SenseFinder {
    private static final int LONGEST_TRANSLATION_WORDS = 4;
    private static final Pattern NUMBER =
            Pattern.compile("^(?:(?:\\d{1,2}[.)](?!\\d)|\\p{L}\\)|[IVX]{1,4}(?:\\.|$)|[•◊♦▪*]|[-–—] ) ?){1,4}");
    private static final Pattern BOLD_NUMBER = Pattern.compile("\\d{1,2}|[IVX]{1,4}");
    private static final Pattern NOTHING_SAID =
            Pattern.compile("\\[[^\\[\\]]*+]|\\([ ,;]*+\\)|(?<![^ ])/[^/ ][^/]{0,200}+/(?![^ ,;)])");
    private static final Pattern SPACE_BEFORE_STOP = Pattern.compile(" (?=[,;.)])|(?<=\\() ");
    private static final Pattern POINTER =
            Pattern.compile("(?iu)\\P{L}*+(?:see(?: also)?|cf|syn|ant|см|ср|вж|vgl|siehe)?\\P{L}*+|.*:\\P{L}*+");
    private static final Pattern EDGES = Pattern.compile("^[ ,;:=]+|(?<![ ,;:])[ ,;:]++$");
    private static final Pattern SENTENCE = Pattern.compile("(?:\\([^()]*+\\) )?\\p{Lu}[^ ]*+ .*\\.");
    private static final Pattern LABEL_BRACKETS = Pattern.compile("[<>(){}\\[\\]]");

    private final Card card;
    private final boolean translationsTagged;
    private GrammarMarks marks;
    private boolean marksUsed;

    private SenseFinder(Card card, GrammarMarks marks, boolean translationsTagged) {
        this.card = card;
        this.marks = marks;
        this.translationsTagged = translationsTagged;
    }

    /** Adds the senses to the card, and returns the marks that hold at the end of the text. */
    static GrammarMarks read(StyledText text, GrammarMarks inherited, Card card) {
        boolean tagged = text.lines().stream().flatMap(List::stream).anyMatch(run -> run.is(Style.TRANSLATION));
        SenseFinder finder = new SenseFinder(card, inherited, tagged);
        text.lines().forEach(finder::readLine);
        return finder.marks;
    }

    private void readLine(List<StyledText.Run> line) {
        String text = senseText(line);
        String bare = NUMBER.matcher(text).replaceFirst("");
        List<String> senses = split(bare);
        // A label before a numbered or later sense, such as "pl", speaks of that sense alone.
        if (senses.isEmpty() || (!marksUsed && bare.equals(text))) {
            take(leadingMarks(line));
        } else {
            GrammarMarks own = leadingMarks(line);
            if (own.pos() != null && own.pos() != marks.pos()) {
                take(own);
            }
        }
        for (String sense : senses) {
            card.addSense(marks, sense);
            marksUsed = true;
        }
    }

    private void take(GrammarMarks found) {
        if (found.pos() != null && (marksUsed || (marks.pos() != null && marks.pos() != found.pos()))) {
            marks = found;
            marksUsed = false;
        } else if (!marksUsed) {
            marks = marks.with(found);
        }
        card.addMarks(marks);
    }

    /** Labels that follow a translation describe the translation. */
    private GrammarMarks leadingMarks(List<StyledText.Run> line) {
        GrammarMarks found = GrammarMarks.NONE;
        for (StyledText.Run run : line) {
            String text = Card.tidy(run.text());
            if (run.is(Style.EXAMPLE) || run.is(Style.LINK)) {
                break;
            }
            if (run.is(Style.LABEL) || (run.is(Style.ITALIC) && !text.startsWith("("))) {
                GrammarMarks one =
                        GrammarMarks.parse(LABEL_BRACKETS.matcher(text).replaceAll(" "));
                found = one == null ? found : found.with(one);
            } else if (isSense(run)
                    && saysSomething(NUMBER.matcher(cleaned(text)).replaceFirst(""))) {
                break;
            }
        }
        return found;
    }

    private String senseText(List<StyledText.Run> line) {
        StringBuilder text = new StringBuilder();
        StringBuilder unlinked = new StringBuilder();
        for (StyledText.Run run : line) {
            boolean between = translationsTagged && !run.is(Style.TRANSLATION);
            String part = isSense(run) ? run.text() : between && !text.isEmpty() ? ";" : " ";
            text.append(part);
            unlinked.append(run.is(Style.LINK) ? "" : part);
        }
        boolean linked = unlinked.length() < text.length();
        return linked && POINTER.matcher(Card.tidy(unlinked.toString())).matches() ? "" : cleaned(text.toString());
    }

    private boolean isSense(StyledText.Run run) {
        if (run.is(Style.EXAMPLE) || run.is(Style.ASIDE) || run.is(Style.LABEL) || run.is(Style.ITALIC)) {
            return false;
        }
        if (run.is(Style.SECONDARY)) {
            return false;
        }
        boolean heading = run.is(Style.BOLD)
                && (card.hasHeadword(run.text())
                        || BOLD_NUMBER.matcher(run.text().strip()).matches());
        return !heading && (!translationsTagged || run.is(Style.TRANSLATION));
    }

    private static String cleaned(String text) {
        String said = Card.tidy(NOTHING_SAID.matcher(Card.tidy(text)).replaceAll(" "));
        return SPACE_BEFORE_STOP.matcher(said).replaceAll("");
    }

    /** A definition stays whole; a list of translations is taken apart. */
    private static List<String> split(String text) {
        if (SENTENCE.matcher(text).matches()) {
            return List.of(text);
        }
        List<String> senses = new ArrayList<>();
        for (String group : splitOutsideBrackets(text, ';')) {
            List<String> items = splitOutsideBrackets(group, ',');
            boolean list = items.stream().allMatch(item -> item.split(" ", -1).length <= LONGEST_TRANSLATION_WORDS);
            senses.addAll(list ? items : List.of(group));
        }
        return senses;
    }

    private static List<String> splitOutsideBrackets(String text, char separator) {
        List<String> items = new ArrayList<>();
        int depth = 0;
        int start = 0;
        for (int i = 0; i < text.length(); i++) {
            char next = text.charAt(i);
            depth = Math.max(0, depth + (next == '(' ? 1 : next == ')' ? -1 : 0));
            boolean inNumber = next == ',' && i + 1 < text.length() && Character.isDigit(text.charAt(i + 1));
            if (next == separator && depth == 0 && !inNumber) {
                items.add(text.substring(start, i));
                start = i + 1;
            }
        }
        items.add(text.substring(start));
        return items.stream()
                .map(item -> EDGES.matcher(item).replaceAll(""))
                .filter(SenseFinder::saysSomething)
                .toList();
    }

    private static boolean saysSomething(String text) {
        return text.codePoints().anyMatch(Character::isLetterOrDigit);
    }
}
