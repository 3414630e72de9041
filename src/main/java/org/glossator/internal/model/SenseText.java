package org.glossator.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** Senses in plain text, such as {@code 2. + genitive: from; off [dated]} or {@code guessed: kaleidoscope}. */
public final class SenseText {
    private static final String GUESSED = "guessed: ";
    private static final String AFTER_USAGE = ": ";
    private static final String SEPARATOR = "; ";
    private static final String BEFORE_NOTE = " [";

    private SenseText() {}

    /** A line for each sense. */
    public static List<String> lines(List<Gloss> glosses) {
        return NumberedSense.of(glosses).stream()
                .map(sense -> (sense.number() == null ? "" : sense.number() + ". ") + unnumbered(sense))
                .toList();
    }

    /** The first few translations on one line. */
    public static String line(List<Gloss> glosses, int most) {
        return String.join(" ", lines(glosses.subList(0, Math.min(most, glosses.size()))));
    }

    public static String unnumbered(NumberedSense sense) {
        String labels = (sense.guessed() ? GUESSED : "") + (sense.usage() == null ? "" : sense.usage() + AFTER_USAGE);
        StringJoiner text = new StringJoiner(SEPARATOR, labels, "");
        for (int place = 0; place < sense.glosses().size(); place++) {
            String note = sense.noteAfter(place);
            text.add(sense.glosses().get(place).text() + (note == null ? "" : BEFORE_NOTE + note + "]"));
        }
        return text.toString();
    }

    /** Reads back what {@link #unnumbered} wrote. Guesses are left out, since what a source says counts as a fact. */
    public static List<Sense> parse(List<String> lines) {
        List<Sense> senses = new ArrayList<>();
        int group = 0;
        for (String line : lines) {
            if (line.startsWith(GUESSED)) {
                continue;
            }
            group++;
            int colon = line.indexOf(AFTER_USAGE);
            String condition = colon < 0 ? null : SenseCondition.ofUsage(line.substring(0, colon));
            for (String item : items(condition == null ? line : line.substring(colon + AFTER_USAGE.length()))) {
                int bracket = item.endsWith("]") ? item.lastIndexOf(BEFORE_NOTE) : -1;
                String text = bracket > 0 ? item.substring(0, bracket) : item;
                String note = bracket > 0 ? item.substring(bracket + BEFORE_NOTE.length(), item.length() - 1) : null;
                senses.add(new Sense(text, 1.0 / (1 + senses.size()), group, note, condition, null));
            }
        }
        return senses;
    }

    /** A semicolon inside a note parts nothing. */
    private static List<String> items(String text) {
        List<String> items = new ArrayList<>();
        int start = 0;
        boolean inNote = false;
        for (int at = 0; at < text.length(); at++) {
            inNote = inNote ? text.charAt(at) != ']' : text.startsWith(BEFORE_NOTE, at);
            if (!inNote && text.startsWith(SEPARATOR, at)) {
                items.add(text.substring(start, at));
                start = at + SEPARATOR.length();
            }
        }
        items.add(text.substring(start));
        items.removeIf(String::isBlank);
        return items;
    }
}
