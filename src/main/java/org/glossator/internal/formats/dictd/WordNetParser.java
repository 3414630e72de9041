package org.glossator.internal.formats.dictd;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.glossator.internal.model.Entry;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Letters;
import org.glossator.internal.model.Pos;
import org.glossator.internal.model.Sense;
import org.jspecify.annotations.Nullable;

/** WordNet's articles: numbered definitions under each part of speech, the commonest first. */
final class WordNetParser implements ArticleParser {
    private static final Pattern SENSE = Pattern.compile("(?m)^ {4}(?:(n|v|adj|adv) )?(\\d{1,3}): ");
    private static final Pattern EXAMPLES_OR_LINKS =
            Pattern.compile("(?:^|[;:,] ?)(?:e\\.g\\.,? )?\"|\\[(?:syn|ant|also):");
    private static final Pattern LABEL = Pattern.compile("^\\(([^()]*)\\)[;:]? (?=\\S)");
    private static final Pattern SYNONYMS = Pattern.compile("\\[syn:[^\\[\\]]*+");
    private static final Pattern LINK = Pattern.compile("\\{([^{}]*+)}");
    private static final Pattern OF_A_NAME = Pattern.compile(
            "\\((?:born |died |circa )?(?:in )?\\d{3,4}[-?)]|^an? (?:\\w+ ){0,2}(?:town|city|port|river) (?:in|of|on) (?:\\w+ ){0,2}\\p{Lu}");
    private static final Pattern LIFESPAN = Pattern.compile("\\((?:born (?:in )?\\d{4}|\\d{4}-\\d{4})\\)");
    private static final String PERSONAL_NAME = "a personal name";
    private static final Pattern LOOSE_END = Pattern.compile("(?<![ ;:,])[ ;:,]++$");
    private static final Pattern BROKEN_AT_HYPHEN = Pattern.compile("(?<=\\p{L}-)\\R +");
    private static final Map<String, Pos> PARTS_OF_SPEECH =
            Map.of("n", Pos.NOUN, "v", Pos.VERB, "adj", Pos.ADJ, "adv", Pos.ADV);

    private record Word(String spelling, Pos pos) {}

    /**
     * One sense, with the spellings of the headword that its synonyms list.
     *
     * @param bearer for a person, the full name
     */
    private record Synset(
            Pos pos, String definition, @Nullable String note, List<String> spellings, @Nullable String bearer) {}

    @Override
    public List<Entry> parse(String article) {
        String headword = article.lines().findFirst().orElse("").strip();
        List<Synset> synsets = synsets(article, headword);
        Map<Word, List<Sense>> senses = new LinkedHashMap<>();
        for (Synset synset : synsets) {
            for (String spelling : spellings(synset, synsets, headword)) {
                List<Sense> list =
                        senses.computeIfAbsent(new Word(spelling, synset.pos()), unused -> new ArrayList<>());
                String bearer = synset.bearer();
                if (bearer != null && list.isEmpty() && Letters.isCapitalised(spelling) && !spelling.contains(" ")) {
                    // A text may mean anyone of this name, and not the one whom WordNet knows.
                    list.add(new Sense(PERSONAL_NAME, 1));
                }
                String text = bearer == null ? synset.definition() : bearer + ", " + synset.definition();
                list.add(new Sense(text, 1.0 / (1 + list.size()), 0, synset.note(), null, null));
            }
        }
        List<Entry> entries = new ArrayList<>();
        senses.forEach((word, list) -> entries.add(Entry.headword(word.spelling(), word.pos(), Features.NONE, list)));
        return entries;
    }

    private static List<Synset> synsets(String article, String headword) {
        List<Synset> synsets = new ArrayList<>();
        Matcher sense = SENSE.matcher(article);
        Pos pos = Pos.X;
        boolean more = sense.find();
        while (more) {
            if (sense.group(1) != null) {
                pos = PARTS_OF_SPEECH.getOrDefault(sense.group(1), Pos.X);
            }
            int start = sense.end();
            more = sense.find();
            String wrapped = article.substring(start, more ? sense.start() : article.length());
            String text = GlossText.oneLine(BROKEN_AT_HYPHEN.matcher(wrapped).replaceAll(""));
            String definition = definition(text, pos);
            if (!definition.isEmpty()) {
                synsets.add(new Synset(
                        pos, definition, note(text), listedSpellings(text, headword), bearer(text, headword)));
            }
        }
        return synsets;
    }

    private static @Nullable String note(String text) {
        Matcher label = LABEL.matcher(text);
        return label.find() ? label.group(1) : null;
    }

    private static List<String> listedSpellings(String text, String headword) {
        return synonyms(text).filter(headword::equalsIgnoreCase).toList();
    }

    /** Wars and reigns have years too, but no longer name that begins or ends with their own. */
    private static @Nullable String bearer(String text, String headword) {
        String name = Letters.capitalised(Letters.lower(headword));
        return LIFESPAN.matcher(text).find()
                ? synonyms(text)
                        .filter(full -> full.endsWith(" " + name) || full.startsWith(name + " "))
                        .findFirst()
                        .orElse(null)
                : null;
    }

    private static Stream<String> synonyms(String text) {
        Matcher synonyms = SYNONYMS.matcher(text);
        return synonyms.find() ? LINK.matcher(synonyms.group()).results().map(link -> link.group(1)) : Stream.empty();
    }

    /**
     * One article holds begin and Begin, under the spelling of its first sense. A later sense states its own only in
     * its list of synonyms; without one, a name is told by its definition.
     */
    private static List<String> spellings(Synset synset, List<Synset> all, String headword) {
        String small = Letters.lower(headword);
        if (!synset.spellings().isEmpty()) {
            return synset.spellings();
        }
        if (synset.equals(all.get(0))) {
            return List.of(headword);
        }
        if (synset.pos() == Pos.NOUN && OF_A_NAME.matcher(synset.definition()).find()) {
            return List.of(
                    Letters.isAllCapitals(headword) ? Letters.capitalised(small) : Letters.capitalised(headword));
        }
        boolean isAlsoSmall = all.stream()
                .anyMatch(other ->
                        other.pos() == synset.pos() && other.spellings().contains(small));
        boolean isProper = synset.pos() != Pos.VERB
                && !isAlsoSmall
                && !synset.definition().equals(Letters.lower(synset.definition()));
        return List.of(isProper ? headword : small);
    }

    private static String definition(String whole, Pos pos) {
        Matcher rest = EXAMPLES_OR_LINKS.matcher(whole);
        String text = LABEL.matcher(rest.find() ? whole.substring(0, rest.start()) : whole)
                .replaceFirst("");
        text = LOOSE_END.matcher(text).replaceFirst("").replace('`', '\'');
        return pos == Pos.VERB && text.startsWith("to ") ? text.substring("to ".length()) : text;
    }
}
