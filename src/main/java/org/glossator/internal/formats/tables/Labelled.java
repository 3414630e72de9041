package org.glossator.internal.formats.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.glossator.internal.formats.GrammarMarks;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Letters;
import org.glossator.internal.model.Pos;

/** A headword or a gloss, parted from the marks and the labels that stood in brackets in it. */
record Labelled(String text, GrammarMarks marks, List<String> labels) {
    private static final String SET_OFF = "\\{([^{}]{1,60})}|\\[([^\\[\\]]{1,100})]|(?<= )<([^<>/]{1,20})>";
    private static final Pattern IN_GLOSS = Pattern.compile("(?<!\\S)(?:" + SET_OFF + ")(?![^\\s,;])");
    private static final Pattern IN_HEADWORD =
            Pattern.compile("(?<!\\S)(?:" + SET_OFF + "|\\(([^()]{1,60})\\))(?![^\\s,;])");
    private static final GrammarMarks NEUTER = new GrammarMarks(Pos.NOUN, Features.parse("Gender=Neut"));

    static Labelled headword(String text) {
        return of(text, IN_HEADWORD, true);
    }

    /** Round brackets are part of a translation, and a gender in it is the translation's own. */
    static Labelled gloss(String text) {
        GrammarMarks.Marked bare = GrammarMarks.before(Letters.composed(text));
        Labelled found = of(bare.text(), IN_GLOSS, false);
        return new Labelled(found.text, bare.marks(), found.labels);
    }

    /** The labels of a cell that holds nothing else; none if it does. */
    static List<String> alone(String cell) {
        return cell.startsWith("[") && IN_GLOSS.matcher(cell).replaceAll("").isBlank()
                ? of("x " + cell, IN_GLOSS, false).labels
                : List.of();
    }

    private static Labelled of(String text, Pattern brackets, boolean takesMarks) {
        GrammarMarks marks = GrammarMarks.NONE;
        List<String> labels = new ArrayList<>();
        Matcher found = brackets.matcher(text);
        while (found.find()) {
            String label =
                    found.group().substring(1, found.group().length() - 1).strip();
            // In braces, as dict.cc and Ding have it, n is neuter.
            GrammarMarks more = found.group().equals("{n}") ? NEUTER : GrammarMarks.parse(label);
            if (takesMarks && more != null) {
                marks = marks.with(more);
            } else {
                labels.add(label);
            }
        }
        String rest = found.replaceAll("");
        if (rest.equals(text) || rest.codePoints().noneMatch(Character::isLetterOrDigit)) {
            return new Labelled(text, GrammarMarks.NONE, List.of());
        }
        return new Labelled(CellMarkup.tidy(rest).replace(" ,", ",").replace(" ;", ";"), marks, labels);
    }
}
