package org.glossator.internal.formats.dictd;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Pos;
import org.glossator.internal.model.Transcriptions;
import org.jspecify.annotations.Nullable;

/** The first line of a FreeDict article: {@code Haus /haʊs/ <neut, n, sg>}. */
record HeadLine(String word, List<String> tags, List<String> transcriptions) {
    /** FreeDict puts slashes round every transcription. Wiktionary's then have two; the others are eSpeak's guesses. */
    private static final Pattern FROM_WIKTIONARY = Pattern.compile("(?<= /)/[^/]++/(?=/)");

    private static final Pattern PHONETICS = Pattern.compile(" //?[^/ ][^/]*//?(?=[ ,]|$)");
    private static final Pattern TAGS = Pattern.compile(" <([^<>]*)>\\s*$");
    private static final Map<String, Pos> PARTS_OF_SPEECH = byName(Map.ofEntries(
            Map.entry(Pos.NOUN, "n"),
            Map.entry(Pos.PROPN, "pn"),
            Map.entry(Pos.VERB, "v vt vi vr vti modal"),
            Map.entry(Pos.ADJ, "adj a possessiveAdjective participleAdjective participle"),
            Map.entry(Pos.ADV, "adv"),
            Map.entry(Pos.ADP, "prep preposition postposition"),
            Map.entry(Pos.CCONJ, "conj conjunction"),
            Map.entry(Pos.DET, "art article det determiner"),
            Map.entry(Pos.INTJ, "int interj interjection"),
            Map.entry(Pos.NUM, "num numeral cardinalNumeral"),
            Map.entry(Pos.PART, "particle"),
            Map.entry(Pos.PRON, "pron pronoun personalPronoun indefinitePronoun interrogativePronoun"),
            Map.entry(Pos.SYM, "symbol")));
    private static final Map<String, String> GENDERS =
            Map.of("masc", "Masc", "m", "Masc", "fem", "Fem", "f", "Fem", "neut", "Neut");
    private static final Map<String, String> ASPECTS =
            Map.of("impf", "Imp", "imperfective", "Imp", "pf", "Perf", "perf", "Perf", "perfective", "Perf");

    static HeadLine parse(String line) {
        Matcher tags = TAGS.matcher(line);
        boolean tagged = tags.find();
        String word = tagged ? line.substring(0, tags.start()) : line;
        Matcher phonetics = PHONETICS.matcher(word);
        if (phonetics.find()) {
            word = word.substring(0, phonetics.start());
        }
        return new HeadLine(
                GlossText.oneLine(GlossText.withoutBrackets(word)),
                tagged ? List.of(tags.group(1).split(", ", -1)) : List.of(),
                line.contains(" //")
                        ? Transcriptions.broad(
                                FROM_WIKTIONARY.matcher(line).results().map(MatchResult::group))
                        : List.of());
    }

    boolean isPlural() {
        return tags.contains("pl");
    }

    @Nullable
    Pos pos() {
        for (String tag : tags) {
            Pos pos = PARTS_OF_SPEECH.get(tag);
            if (pos != null) {
                return pos;
            }
        }
        return isPlural() || tags.stream().anyMatch(GENDERS::containsKey) ? Pos.NOUN : null;
    }

    Features features() {
        Map<String, String> features = new HashMap<>();
        Pos pos = pos();
        if (pos == Pos.VERB) {
            putIfSingle(features, "Aspect", ASPECTS);
        } else if (pos == Pos.NOUN || pos == Pos.PROPN) {
            putIfSingle(features, "Gender", GENDERS);
            if (isPlural()) {
                features.put("Number", "Plur");
            }
        }
        return Features.of(features);
    }

    /** A word of two genders has no gender that holds for all its uses. */
    private void putIfSingle(Map<String, String> features, String name, Map<String, String> values) {
        List<String> marked = tags.stream().filter(values::containsKey).toList();
        if (marked.size() == 1) {
            features.put(name, values.get(marked.get(0)));
        }
    }

    private static Map<String, Pos> byName(Map<Pos, String> names) {
        Map<String, Pos> byName = new HashMap<>();
        names.forEach((pos, list) -> List.of(list.split(" ", -1)).forEach(name -> byName.put(name, pos)));
        return byName;
    }
}
