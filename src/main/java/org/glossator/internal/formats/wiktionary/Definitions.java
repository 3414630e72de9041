package org.glossator.internal.formats.wiktionary;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.glossator.internal.formats.GrammarMarks;
import org.glossator.internal.formats.HtmlSenses;
import org.glossator.internal.formats.Pointer;
import org.glossator.internal.model.Letters;
import org.glossator.internal.model.Sense;

/** Collects an entry's definitions as numbered senses, each with its short translations and its labels. */
public final class Definitions {
    private static final int MOST_SENSES = 40;
    private static final String KEPT_COMMA = "\uE000 ";
    private static final Pattern LEADING_LABELS = Pattern.compile("\\(([^()]{1,60})\\) ");

    /** As in "diminutive of Buch: booklet". */
    private static final Pattern RELATED =
            Pattern.compile("(?iu)(" + Pointer.RELATIONS + " [^\\s:;]+)(?: \\([^()]*\\))?[:;] (.+)");

    private final GrammarMarks marks;
    private final Map<String, Sense> senses = new LinkedHashMap<>();
    private int groups;

    public Definitions(GrammarMarks marks) {
        this.marks = marks;
    }

    /** Labels in brackets at the start of the text stand in place of those that are given. */
    public void add(String text, List<String> labels) {
        Matcher leading = LEADING_LABELS.matcher(text);
        String note = leading.lookingAt() ? leading.group(1) : String.join(", ", labels);
        String bare = leading.lookingAt() ? text.substring(leading.end()) : text;
        Matcher related = RELATED.matcher(bare);
        boolean isRelated = related.matches();
        if (isRelated) {
            note = note.isEmpty() ? related.group(1) : note + ", " + related.group(1);
            bare = related.group(2);
        }
        groups++;
        // The commas of a sentence part no synonyms.
        boolean isSentence = Letters.isCapitalised(bare) && bare.endsWith(".");
        String line =
                isSentence ? bare.substring(0, bare.length() - 1).replace(", ", KEPT_COMMA) : isRelated ? bare : text;
        for (Sense sense : HtmlSenses.ofLines("", List.of(line), marks).senses()) {
            String gloss = sense.text().replace(KEPT_COMMA, ", ");
            if (senses.size() < MOST_SENSES) {
                double weight = 1 / (1 + 0.3 * senses.size());
                senses.putIfAbsent(gloss, new Sense(gloss, weight, groups, note.isEmpty() ? null : note, null, null));
            }
        }
    }

    public List<Sense> senses() {
        return List.copyOf(senses.values());
    }
}
