package org.glossator.internal.formats.dictd;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.glossator.internal.model.Entry;
import org.glossator.internal.model.Letters;
import org.glossator.internal.model.Pos;
import org.glossator.internal.model.Sense;
import org.jspecify.annotations.Nullable;

/**
 * FreeDict's articles: a head line, then one line of translations or several numbered ones. Those made by WikDict
 * put definitions between these lines; those made from Ding add indented examples, notes and references.
 */
final class FreeDictParser implements ArticleParser {
    private static final int MAX_HEADWORD_WORDS = 4;
    private static final int MAX_GLOSS_WORDS = 8;
    private static final Pattern NUMBERED = Pattern.compile("(\\d{1,3})\\.(?: |$)");
    private static final Pattern FURTHER_DEFINITION = Pattern.compile(" \\d{1,3}\\.$");
    private static final Pattern REMARK = Pattern.compile("\\s+(?:\"|Note:|Synonyms?:|Antonyms?:|see:)");
    private static final Pattern LABELS = Pattern.compile("(?:\\p{javaWhitespace}*+\\[[^\\]]*+])++");
    private static final Pattern RESTRICTED = Pattern.compile("\\[(?:ugs|coll|slang|obs|dated|archaic|rare|poet|humor"
            + "|pej|vulg|veraltet|veraltend|selten|hist|Ös|Schw|Bayr|Süddt|Norddt|Sc|Austr)\\.?]");

    @Override
    public List<Entry> parse(String article) {
        List<String> lines = article.lines().toList();
        HeadLine head = HeadLine.parse(lines.get(0));
        Remarks remarks = Remarks.of(lines);
        if (DingHeadwords.isMereForm(head, remarks.references())) {
            return List.of();
        }
        List<Sense> senses = senses(translationLines(lines), head.pos());
        List<Entry> entries = new ArrayList<>();
        DingHeadwords.of(head).forEach((word, share) -> {
            if (GlossText.wordCount(word) <= MAX_HEADWORD_WORDS) {
                double factor = share * remarks.prominence() * (head.isPlural() || head.pos() == null ? 0.5 : 1);
                List<Sense> weighted = senses.stream()
                        .map(sense -> new Sense(sense.text(), sense.weight() * factor))
                        .toList();
                entries.add(Entry.headword(word, head.pos(), head.features(), weighted));
            }
        });
        return entries;
    }

    /** A line of translations, and how many of the headword's definitions it translates. */
    private record Translations(String text, int definitions) {}

    private static List<Translations> translationLines(List<String> lines) {
        List<Translations> found = new ArrayList<>();
        boolean numbered = false;
        for (String line : lines.subList(1, lines.size())) {
            if (line.isBlank() || REMARK.matcher(line).lookingAt()) {
                continue;
            }
            Matcher number = NUMBERED.matcher(line);
            Matcher further = FURTHER_DEFINITION.matcher(line);
            boolean opensSense = number.lookingAt() && Integer.parseInt(number.group(1)) == found.size() + 1;
            if (found.isEmpty() || (numbered && opensSense)) {
                numbered = opensSense;
                int start = opensSense ? number.end() : 0;
                boolean several = further.find(start);
                String text = line.substring(start, several ? further.start() : line.length());
                found.add(new Translations(text, several ? 2 : 1));
            } else if (further.matches()) {
                Translations last = found.remove(found.size() - 1);
                found.add(new Translations(last.text(), last.definitions() + 1));
            }
        }
        return found;
    }

    private static List<Sense> senses(List<Translations> lines, @Nullable Pos pos) {
        // Keyed without stress, as WikDict often lists a word both with its mark and without.
        Map<String, Sense> senses = new LinkedHashMap<>();
        for (int place = 0; place < lines.size(); place++) {
            Translations line = lines.get(place);
            double lineWeight = Math.sqrt(line.definitions()) / (1 + 0.15 * place) * labelFactor(line.text());
            Set<String> seen = new HashSet<>();
            for (String item : GlossText.items(line.text())) {
                String text = GlossText.bare(item, pos);
                String key = Letters.withoutStress(text);
                if (!text.isEmpty() && GlossText.wordCount(text) <= MAX_GLOSS_WORDS) {
                    // A repeat within the line adds no weight, but may bring the stress mark.
                    double weight = seen.add(key) ? lineWeight / (1 + 0.4 * (seen.size() - 1)) : 0;
                    boolean restricted =
                            RESTRICTED.matcher(item.substring(labelsEnd(item))).find();
                    senses.merge(key, new Sense(text, restricted ? weight * 0.4 : weight), FreeDictParser::sum);
                }
            }
        }
        return List.copyOf(senses.values());
    }

    private static Sense sum(Sense first, Sense second) {
        String stressed = second.text().length() > first.text().length() ? second.text() : first.text();
        return new Sense(stressed, first.weight() + second.weight());
    }

    /** Labels before the first translation confine the whole line to a field, a region or a style. */
    private static double labelFactor(String line) {
        String labels = line.substring(0, labelsEnd(line));
        if (labels.isBlank()) {
            return 1;
        }
        return RESTRICTED.matcher(labels).find() ? 0.35 : 0.7;
    }

    private static int labelsEnd(String text) {
        Matcher labels = LABELS.matcher(text);
        return labels.lookingAt() ? labels.end() : 0;
    }
}
