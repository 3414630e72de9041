package org.glossator.internal.formats;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.glossator.internal.model.Entry;
import org.glossator.internal.model.Letters;
import org.glossator.internal.model.Pos;
import org.glossator.internal.model.Sense;
import org.jsoup.nodes.Entities;
import org.jspecify.annotations.Nullable;

/** The short senses in an article of free layout, and the grammar marks that stand before the first of them. */
public record HtmlSenses(GrammarMarks marks, List<Sense> senses) {
    private static final int MOST_SENSES = 40;
    private static final int LONGEST_LINE = 2000;
    private static final int LONGEST_SENSE = 200;
    private static final int MOST_WORDS_IN_A_SYNONYM = 4;
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}\\p{Cc}]+");
    private static final Pattern NUMBER =
            Pattern.compile("(?:^| )(?:\\d{1,2}[.)>]|[•▪◦])(?= |$)|^(?:\\p{Ll}\\)|[IVX]{1,4}\\.|[-–—*]) ");
    private static final Pattern BRACKETS = Pattern.compile("[(\\[{<]([^()\\[\\]{}<>]*)[)\\]}>]");
    private static final Pattern PHONETICS = Pattern.compile("(?<!\\S)/[^/ ][^/]*/(?![^ ,])");
    private static final Pattern ABBREVIATION = Pattern.compile("_?(\\p{L}{1,8}(?:\\.[mf])?)\\.(?: |$)");
    private static final Pattern LOOSE_ENDS = Pattern.compile("^[ ,:.]+|[ ,:]+$| \\.$|(?<=\\p{L}{4})\\.$| (?=,)");
    private static final Pattern PART_OF_SPEECH = Pattern.compile(
            "(?iu)[mfn]|(?:proper )?(?:noun|verb[eo]?|s[uo]stanti\\p{L}+|adj\\p{L}*|adv\\p{L}*|pronoun|preposition"
                    + "|conjunction|interjection|suffix|prefix|substantiv|сущ\\p{L}+|глагол|прилагат\\p{L}+|наречие)(?:[ ,]+\\p{L}+){0,2}:?");
    private static final Pattern REMARK = Pattern.compile("(?:Note|Synonyms?|Antonyms?|[Ss]ee):|[Ss]ee also\\b|\"");

    public static HtmlSenses ofHtml(String headword, String html) {
        return ofHtml(headword, html, GrammarMarks.NONE);
    }

    /** For a format that gives the marks apart from the article. */
    public static HtmlSenses ofHtml(String headword, String html, GrammarMarks known) {
        return ofLines(headword, ArticleLines.of(headword, html), known);
    }

    public static HtmlSenses ofText(String headword, String text) {
        return ofLines(headword, text.lines().toList(), GrammarMarks.NONE);
    }

    /** A plain article as HTML with the same lines. */
    public static String asHtml(String text) {
        return text.strip().lines().map(line -> Entities.escape(line.strip())).collect(Collectors.joining("<br>"));
    }

    /** The texts as they are, each less central than the one before. */
    public static List<Sense> ranked(Collection<String> texts) {
        List<Sense> senses = new ArrayList<>();
        texts.forEach(text -> senses.add(new Sense(text, 1 / (1 + 0.3 * senses.size()))));
        return senses;
    }

    public Entry entry(String headword) {
        return Entry.headword(headword, marks.pos(), marks.features(), senses);
    }

    public static HtmlSenses ofLines(String headword, List<String> lines, GrammarMarks known) {
        String own = Letters.withoutStress(headword);
        GrammarMarks marks = known;
        Set<String> texts = new LinkedHashSet<>();
        boolean mayBeHead = lines.size() > 1;
        int left = lines.size();
        boolean isMixed = false;
        for (String written : lines) {
            left--;
            String line = oneLine(written.substring(0, Math.min(written.length(), LONGEST_LINE)));
            if (line.isEmpty() || (!texts.isEmpty() && REMARK.matcher(line).lookingAt())) {
                continue;
            }
            // "Noun" over the senses is a label, unless the headword is a term of grammar itself.
            GrammarMarks alone = left > 0 && GrammarMarks.parse(own) == null ? label(line) : null;
            if (alone != null) {
                isMixed |= !texts.isEmpty() && !Pos.areAlike(marks.pos(), alone.pos());
                marks = texts.isEmpty() ? withAgreeing(marks, alone) : marks;
                continue;
            }
            for (String part : NUMBER.split(line, -1)) {
                GrammarMarks.Marked bare = withoutLabels(part.strip());
                marks = texts.isEmpty() ? withAgreeing(marks, bare.marks()) : marks;
                if (!(mayBeHead && Letters.withoutStress(bare.text()).equals(own))) {
                    texts.addAll(items(bare.text(), marks));
                }
            }
            mayBeHead = false;
        }
        // The senses of a noun and a verb, in one entry, belong to neither alone.
        return new HtmlSenses(
                isMixed ? known : marks,
                ranked(texts.stream().limit(MOST_SENSES).toList()));
    }

    /** What a text says that is nothing but a part of speech or a gender; null for any other. */
    static @Nullable GrammarMarks label(String text) {
        return PART_OF_SPEECH.matcher(text).matches() ? GrammarMarks.parse(text.replace(':', ' ')) : null;
    }

    /** "Uncountable" before one sense does not hold for the word, so marks end with the part of speech's own line. */
    private static GrammarMarks withAgreeing(GrammarMarks marks, GrammarMarks more) {
        return marks.pos() == null ? marks.with(more) : marks;
    }

    private static GrammarMarks.Marked withoutLabels(String line) {
        GrammarMarks marks = GrammarMarks.NONE;
        String text = PHONETICS.matcher(line).replaceAll("");
        for (Matcher note = BRACKETS.matcher(text); note.find(); note = BRACKETS.matcher(text)) {
            GrammarMarks found = GrammarMarks.parse(note.group(1));
            marks = found == null ? marks : marks.with(found);
            text = text.substring(0, note.start()) + text.substring(note.end());
        }
        GrammarMarks.Marked bare = GrammarMarks.beforeColon(oneLine(text));
        marks = marks.with(bare.marks());
        text = bare.text();
        for (Matcher label = ABBREVIATION.matcher(text); label.lookingAt(); label = ABBREVIATION.matcher(text)) {
            GrammarMarks found = label.group(1).length() > 5 ? null : GrammarMarks.parse(label.group(1));
            if (found == null && !text.startsWith("_")) {
                break;
            }
            marks = found == null ? marks : marks.with(found);
            text = text.substring(label.end());
        }
        return new GrammarMarks.Marked(text, marks);
    }

    /** Commas part synonyms, but not the clauses of a definition. */
    private static List<String> items(String text, GrammarMarks marks) {
        List<String> items = new ArrayList<>();
        for (String group : text.split(";", -1)) {
            List<String> parts = List.of(group.split(", ", -1));
            boolean synonyms = !group.contains("\"")
                    && parts.stream().allMatch(part -> part.strip().split(" ", -1).length <= MOST_WORDS_IN_A_SYNONYM);
            for (String part : synonyms ? parts : List.of(group)) {
                String item = LOOSE_ENDS.matcher(part).replaceAll("");
                if (item.codePoints().anyMatch(Character::isLetterOrDigit)
                        && !(item.startsWith("see also ") && !items.isEmpty())) {
                    items.add(shortened(marks.pos() == Pos.VERB && item.startsWith("to ") ? item.substring(3) : item));
                }
            }
        }
        return items;
    }

    private static String shortened(String text) {
        int space = text.lastIndexOf(' ', LONGEST_SENSE);
        return text.length() <= LONGEST_SENSE || space < 0 ? text : text.substring(0, space) + "…";
    }

    private static String oneLine(String text) {
        return SPACES.matcher(text).replaceAll(" ").strip();
    }
}
