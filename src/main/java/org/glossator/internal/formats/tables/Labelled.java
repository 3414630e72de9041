package org.glossator.internal.formats.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.glossator.internal.formats.GrammarMarks;
import org.glossator.internal.formats.wiktionary.RowRules;
import org.glossator.internal.model.Letters;

/** A headword or a gloss, parted from the marks and the labels that stood in brackets in it. */
record Labelled(String text, GrammarMarks marks, List<String> labels) {
    private static final String SET_OFF =
            "\\{([^{}]{1,60})}|\\[([^\\[\\]]{1,100})]|(?<= )<([^<>/]{1,20})>|(?<= )/([^/\\s][^/]{0,40}(?<! ))/";
    private static final Pattern IN_GLOSS = Pattern.compile("(?<!\\S)(?:" + SET_OFF + ")(?![^\\s,;])");
    private static final Pattern IN_HEADWORD =
            Pattern.compile("(?<!\\S)(?:" + SET_OFF + "|\\(([^()]{1,60})\\))(?![^\\s,;])");
    private static final Pattern LEADING_CLASS = Pattern.compile("(n|v|vt|vi|adj|adv|prep|conj|pron)\\. (?=\\p{L}{2})");
    private static final Pattern TRAILING_CLASS =
            Pattern.compile("(?<=\\S) \\((noun|verb|adjective|adverb|(?:n|v|adj|adv)\\.)\\)$");
    private static final Pattern LEADING_LABEL = Pattern.compile("\\((\\p{Ll}{2,13}\\.?)\\) (?=\\S)");

    static Labelled headword(String text) {
        return of(text, IN_HEADWORD, true);
    }

    /** Round brackets are part of a translation, and a gender in it is the translation's own. */
    static Labelled gloss(String text) {
        GrammarMarks.Marked bare = withoutClass(Letters.composed(text));
        Matcher leading = LEADING_LABEL.matcher(bare.text());
        boolean isLabel = leading.lookingAt() && (leading.group(1).endsWith(".") || RowRules.isLabel(leading.group(1)));
        Labelled found = of(isLabel ? leading.replaceFirst("[$1] ") : bare.text(), IN_GLOSS, false);
        return new Labelled(found.text, bare.marks(), found.labels);
    }

    /** Reads "n. dog", "dog (noun)", "noun: dog" and "(m) dog". */
    private static GrammarMarks.Marked withoutClass(String gloss) {
        Matcher leading = LEADING_CLASS.matcher(gloss);
        if (leading.lookingAt()) {
            return new GrammarMarks.Marked(gloss.substring(leading.end()), GrammarMarks.among(leading.group(1)));
        }
        Matcher trailing = TRAILING_CLASS.matcher(gloss);
        if (trailing.find()) {
            return new GrammarMarks.Marked(gloss.substring(0, trailing.start()), GrammarMarks.among(trailing.group(1)));
        }
        GrammarMarks.Marked bracketed = GrammarMarks.before(gloss);
        return bracketed.text().equals(gloss) ? GrammarMarks.beforeColon(gloss) : bracketed;
    }

    /** The labels of a cell that holds nothing else; none if it does. */
    static List<String> alone(String cell) {
        return cell.startsWith("[") && IN_GLOSS.matcher(cell).replaceAll("").isBlank()
                ? of("x " + cell, IN_GLOSS, false).labels
                : List.of();
    }

    private static Labelled of(String text, Pattern brackets, boolean takesMarks) {
        StringJoiner marks = new StringJoiner(" ");
        List<String> labels = new ArrayList<>();
        Matcher found = brackets.matcher(text);
        while (found.find()) {
            String label =
                    found.group().substring(1, found.group().length() - 1).strip();
            // In braces, as dict.cc and Ding have it, n is neuter.
            if (takesMarks && GrammarMarks.parse(label) != null) {
                marks.add(found.group().startsWith("{") ? label.replaceAll("\\bn\\b", "nt") : label);
            } else if (takesMarks && label.contains("; +") && GrammarMarks.parse(label.split(";", 2)[0]) != null) {
                // As in Ding's {prp; +Dat.}.
                marks.add(label.split(";", 2)[0]);
                labels.add(label.split("; ", 2)[1]);
            } else {
                labels.add(label);
            }
        }
        String rest = found.replaceAll("");
        if (rest.equals(text) || rest.codePoints().noneMatch(Character::isLetterOrDigit)) {
            return new Labelled(text, GrammarMarks.NONE, List.of());
        }
        return new Labelled(
                CellMarkup.tidy(rest).replace(" ,", ",").replace(" ;", ";"),
                GrammarMarks.among(marks.toString()),
                labels);
    }
}
