package org.glossator.internal.formats.dictd;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.glossator.internal.model.Detail;
import org.glossator.internal.model.Entry;
import org.glossator.internal.model.Letters;
import org.glossator.internal.model.Pos;
import org.glossator.internal.model.Sense;
import org.glossator.internal.model.Transcriptions;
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
    private static final Pattern GENDER = Pattern.compile("<(?:masc|fem|neut)>");
    private static final Pattern LABELS = Pattern.compile("(?:\\p{javaWhitespace}*+\\[[^\\]]*+])++");
    private static final Pattern ITEM_LABEL = Pattern.compile("\\[[^\\[\\]]*+]");
    private static final Pattern DEFINITION_LABELS = Pattern.compile("\\([^()]*+\\)");
    /** Words of one script that say how to translate into the other: "переводится формами feel bad". */
    private static final Pattern INSTRUCTION = Pattern.compile("\\p{IsCyrillic} \\p{IsCyrillic}++ [a-z]{3}");

    private static final Pattern WIKI_LINK = Pattern.compile("\\[\\[(?:[^\\[\\]|]*+\\|)?([^\\[\\]|]*+)]]");

    @Override
    public List<Entry> parse(String article) {
        List<String> lines = article.lines().toList();
        HeadLine head = HeadLine.parse(lines.get(0));
        Remarks remarks = Remarks.of(lines);
        if (DingHeadwords.isMereForm(head, remarks.references())) {
            return List.of();
        }
        List<Translations> translations = translationLines(lines);
        Pos pos = head.pos() == null && hasGender(translations) ? Pos.NOUN : head.pos();
        List<Sense> senses = senses(translations, pos);
        List<Entry> entries = new ArrayList<>();
        DingHeadwords.of(head).forEach((word, share) -> {
            if (GlossText.wordCount(word) <= MAX_HEADWORD_WORDS) {
                double factor = share * remarks.prominence() * (head.isPlural() || head.pos() == null ? 0.5 : 1);
                List<Sense> weighted = senses.stream()
                        .map(sense -> sense.weighing(sense.weight() * factor))
                        .toList();
                entries.add(Entry.headword(word, pos, head.features(), weighted)
                        .with(Detail.IPA, Transcriptions.joined(head.transcriptions())));
            }
        });
        return entries;
    }

    /** English–German tags only its German side, so "Haus" would go to the verb house too. */
    private static boolean hasGender(List<Translations> lines) {
        return lines.stream().anyMatch(line -> GENDER.matcher(line.text()).find());
    }

    /** A line of translations, how many of the headword's definitions it translates, and the labels of the first. */
    private record Translations(String text, int definitions, UsageLabels labels) {
        static Translations of(String line, int definitions) {
            String text = line.contains("[[") ? WIKI_LINK.matcher(line).replaceAll("$1") : line;
            String marks = text.substring(0, labelsEnd(text));
            UsageLabels labels = UsageLabels.among(marks);
            double centrality = marks.isBlank() ? 1 : Math.min(UsageLabels.OF_A_FIELD, labels.centrality());
            return new Translations(text, definitions, new UsageLabels(labels.note(), centrality));
        }
    }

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
                found.add(Translations.of(text, several ? 2 : 1));
            } else if (further.matches()) {
                Translations last = found.remove(found.size() - 1);
                found.add(new Translations(last.text(), last.definitions() + 1, last.labels()));
            } else if (found.get(found.size() - 1).definitions() == 1) {
                Matcher labels = DEFINITION_LABELS.matcher(line);
                if (labels.lookingAt()) {
                    Translations last = found.remove(found.size() - 1);
                    found.add(new Translations(last.text(), 1, UsageLabels.among(labels.group())));
                }
            }
        }
        return found;
    }

    private static List<Sense> senses(List<Translations> lines, @Nullable Pos pos) {
        // Keyed without stress, as WikDict often lists a word both with its mark and without.
        Map<String, Sense> senses = new LinkedHashMap<>();
        for (int place = 0; place < lines.size(); place++) {
            Translations line = lines.get(place);
            double lineWeight = Math.sqrt(line.definitions())
                    / (1 + 0.15 * place)
                    * line.labels().centrality();
            List<String> items = GlossText.items(line.text());
            double decay = isAlphabetical(items) ? 0.05 : 0.4;
            Set<String> seen = new HashSet<>();
            for (String item : items) {
                String text = GlossText.bare(item, pos);
                String key = Letters.withoutStress(text);
                if (!text.isEmpty()
                        && GlossText.wordCount(text) <= MAX_GLOSS_WORDS
                        && !(text.contains(" ") && INSTRUCTION.matcher(text).find())) {
                    // A repeat within the line adds no weight, but may bring the stress mark.
                    double weight = seen.add(key) ? lineWeight / (1 + decay * (seen.size() - 1)) : 0;
                    Sense sense = new Sense(
                            text,
                            weight * ownStyle(item),
                            place + 1,
                            line.labels().note(),
                            null,
                            null);
                    senses.merge(key, sense, FreeDictParser::sum);
                }
            }
        }
        return List.copyOf(senses.values());
    }

    /** WikDict sorts translations of equal standing by the alphabet, which says nothing of them. Ding tags its own. */
    private static boolean isAlphabetical(List<String> items) {
        String last = "";
        for (String item : items) {
            String word = Letters.withoutStress(item.strip());
            if (word.contains("<") || word.compareTo(last) < 0) {
                return false;
            }
            last = word;
        }
        return true;
    }

    /** A label after a translation is about that word, and not about the sense. */
    private static double ownStyle(String item) {
        boolean isRestricted = item.contains("[")
                && ITEM_LABEL
                        .matcher(item.substring(labelsEnd(item)))
                        .results()
                        .anyMatch(label -> UsageLabels.among(label.group()).centrality() <= UsageLabels.OF_A_STYLE);
        return isRestricted ? 0.4 : 1;
    }

    private static Sense sum(Sense first, Sense second) {
        String stressed = second.text().length() > first.text().length() ? second.text() : first.text();
        String note = Objects.equals(first.note(), second.note()) ? first.note() : null;
        return new Sense(stressed, first.weight() + second.weight(), first.group(), note, null, null);
    }

    private static int labelsEnd(String text) {
        Matcher labels = LABELS.matcher(text);
        return labels.lookingAt() ? labels.end() : 0;
    }
}
