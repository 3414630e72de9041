package org.glossator.internal.formats;

import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.glossator.internal.grammar.GrammarFile;
import org.glossator.internal.model.Entry;
import org.glossator.internal.model.Letters;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;
import org.jspecify.annotations.Nullable;

/**
 * What an entry says in place of a meaning, such as "see X", by {@code mul/links.txt}.
 *
 * @param label goes before the target in a note
 * @param doubtful whether it is only a sign or an anchor, with which some dictionaries mark a translation
 */
public record Pointer(String target, String label, boolean doubtful) {
    private static final String SEE = "see";
    private static final int LONGEST_ARTICLE = 600;
    private static final List<GrammarFile.Line> RULES = GrammarFile.read("mul", "links.txt");

    /** A pattern for the words, such as "diminutive of", that relate a headword to another. */
    public static final String RELATIONS = anyOf("relation");

    private static final String LEAD = "(?iu)(?:@@@LINK=|(?<sign>" + anyOf("sign") + ") ?|(?<relation>" + RELATIONS
            + ") |" + anyOf("see") + ":? (?!" + anyOf("idiom") + "$))";
    private static final Pattern WHOLE = Pattern.compile(LEAD + "(?<target>\\S.{0,99}?)(?: \\d|[¹²³])?\\.?");
    private static final Pattern BREAK = Pattern.compile("<(?:br|/?div|/?p|/?li)\\b[^<>]*+>");
    private static final Pattern TAG = Pattern.compile("<[^<>]*+>");

    private static String anyOf(String kind) {
        return RULES.stream()
                .filter(rule -> rule.cell(0).equals(kind))
                .flatMap(rule -> rule.cellsFrom(1).stream())
                .sorted(Comparator.comparingInt(String::length).reversed())
                .map(Pattern::quote)
                .collect(Collectors.joining("|", "(?:", ")"));
    }

    /** Null if the entry has a meaning of its own. */
    static @Nullable Pointer in(Entry entry) {
        String sole = entry.senses().size() == 1 ? entry.senses().get(0).text() : "";
        Pointer plain = sole.startsWith(entry.lemma() + " ") ? null : parse(sole);
        String article = entry.article();
        if (plain != null || article == null || article.length() > LONGEST_ARTICLE) {
            return plain;
        }
        // The senses lack what looked like a label, as "см." does, and are parted at the commas of "see X, Y".
        List<String> lines = BREAK.splitAsStream(article)
                .map(line -> Parser.unescapeEntities(TAG.matcher(line).replaceAll(""), false)
                        .strip())
                .filter(line -> !line.isEmpty())
                .toList();
        String whole = String.join(" ", lines);
        boolean isHeaded =
                lines.size() == 2 && Letters.withoutStress(lines.get(0)).startsWith(entry.lemma());
        Pointer first = lines.size() == 1 || isHeaded
                ? parse(lines.get(lines.size() - 1).split(", ", 2)[0])
                : null;
        if (first != null || entry.senses().size() > 1 || !article.contains("href")) {
            return first;
        }
        Element anchor = Jsoup.parseBodyFragment(article).selectFirst("a[href~=^(?:bword:|entry:|[^:]+$)]");
        return anchor != null && (anchor.text().equals(sole) || anchor.text().equals(whole))
                ? new Pointer(anchor.text(), SEE, true)
                : null;
    }

    private static @Nullable Pointer parse(String text) {
        Matcher found = WHOLE.matcher(text);
        if (!found.matches()) {
            return null;
        }
        String relation = found.group("relation");
        return new Pointer(
                found.group("target"),
                relation == null ? SEE : Letters.uncapitalised(relation),
                found.group("sign") != null);
    }
}
