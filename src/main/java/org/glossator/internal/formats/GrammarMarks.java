package org.glossator.internal.formats;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.glossator.internal.grammar.GrammarFile;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Letters;
import org.glossator.internal.model.Pos;
import org.jspecify.annotations.Nullable;

/** What a dictionary's labels, such as "m." or "нескл.", say of a word. They are listed in {@code mul/marks.txt}. */
public record GrammarMarks(@Nullable Pos pos, Features features) {
    public static final GrammarMarks NONE = new GrammarMarks(null, Features.NONE);

    private static final Map<String, GrammarMarks> KNOWN = load();
    private static final String BRACKETED = "[(\\[{<]([^()\\[\\]{}<>]{1,40})[)\\]}>]";
    private static final Pattern TRAILING = Pattern.compile("(?<=\\s)" + BRACKETED + "$");
    private static final Pattern LEADING = Pattern.compile(BRACKETED + "\\s+(?=\\S)");

    /** A text less the marks that stood in it. */
    public record Marked(String text, GrammarMarks marks) {}

    private static Map<String, GrammarMarks> load() {
        Map<String, GrammarMarks> known = new HashMap<>();
        for (GrammarFile.Line line : GrammarFile.read("mul", "marks.txt")) {
            GrammarMarks meaning = new GrammarMarks(
                    line.cell(0).equals("_") ? null : Pos.parse(line.cell(0)), Features.parse(line.cell(1)));
            line.cellsFrom(2).forEach(label -> known.put(label, meaning));
        }
        return known;
    }

    /** Null unless every word of the text is a mark. */
    public static @Nullable GrammarMarks parse(String labels) {
        GrammarMarks all = null;
        for (String label : Letters.lower(labels).strip().split("[\\s.,;]+")) {
            GrammarMarks one = KNOWN.get(label);
            if (one == null) {
                return null;
            }
            all = all == null ? one : all.with(one);
        }
        return all;
    }

    /** What those words of a list of tags say that are marks. */
    public static GrammarMarks among(String tags) {
        GrammarMarks all = NONE;
        Set<String> torn = new HashSet<>();
        for (String label : Letters.lower(tags).split("[\\s.,;()]+", -1)) {
            GrammarMarks one = KNOWN.getOrDefault(label, NONE);
            if (!all.features.agreesWith(one.features)) {
                torn.addAll(one.features.asMap().keySet());
            }
            all = all.with(one);
        }
        // A word of both genders has neither.
        return new GrammarMarks(all.pos, all.features.only(name -> !torn.contains(name)));
    }

    /** Takes marks in brackets off the end of a headword. */
    public static Marked after(String headword) {
        Matcher found = TRAILING.matcher(headword);
        GrammarMarks marks = found.find() ? parse(found.group(1)) : null;
        return marks == null
                ? new Marked(headword, NONE)
                : new Marked(headword.substring(0, found.start()).strip(), marks);
    }

    /** Takes marks in brackets off the beginning of a gloss. */
    public static Marked before(String gloss) {
        Matcher found = LEADING.matcher(gloss);
        GrammarMarks marks = found.lookingAt() ? parse(found.group(1)) : null;
        return marks == null ? new Marked(gloss, NONE) : new Marked(gloss.substring(found.end()), marks);
    }

    /** Takes a label such as "noun:" off the beginning of a gloss. */
    public static Marked beforeColon(String gloss) {
        String[] halves = gloss.split(": ", 2);
        GrammarMarks marks = halves.length == 2 ? HtmlSenses.label(halves[0]) : null;
        return marks == null ? new Marked(gloss, NONE) : new Marked(halves[1], marks);
    }

    /** The first part of speech stands, since a later mark only implies one. */
    public GrammarMarks with(GrammarMarks more) {
        return new GrammarMarks(pos == null ? more.pos : pos, features.with(more.features));
    }
}
