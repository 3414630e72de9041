package org.glossator.internal.formats.morfologik;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.glossator.internal.formats.lexemes.Tag;
import org.glossator.internal.grammar.GrammarFile;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Pos;
import org.jspecify.annotations.Nullable;

/** Turns a Morfologik dictionary's tags into Universal Dependencies, by a language's {@code tags.txt}. */
final class TagMap {
    static final String FILE = "tags.txt";
    static final String SKIP = "skip";
    static final String OWN_LEMMA = "own-lemma";
    static final String NOTHING_LEXICAL = "nothing-lexical";
    static final String RESPELT = "respelt";
    static final String SEVERAL = "several";
    static final String PARTS = "parts";

    /** Bounds the work on a tag of an imported file; no real one comes near it. */
    private static final int MOST_CHOICES = 1000;

    private record Rule(Pattern pattern, List<String> effects) {}

    private final List<Rule> rules = new ArrayList<>();
    private final Map<Character, Character> respelt = new HashMap<>();
    private final Map<String, List<Tag>> known = new HashMap<>();
    private final boolean endsInFrequency;
    private String betweenParts = ":";
    private @Nullable Pattern betweenTags;
    private @Nullable Pattern betweenValues;

    /** @param endsInFrequency whether a letter for the form's frequency follows each tag */
    TagMap(String language, boolean endsInFrequency) {
        this.endsInFrequency = endsInFrequency;
        for (GrammarFile.Line line : GrammarFile.read(language, FILE)) {
            if (line.cell(0).equals(RESPELT)) {
                respelt.put(line.letter(1), line.letter(2));
            } else if (line.cell(0).equals(PARTS)) {
                betweenParts = Pattern.quote(line.cell(1));
            } else if (line.cell(0).equals(SEVERAL)) {
                betweenTags = Pattern.compile(line.cell(1), Pattern.LITERAL);
                betweenValues = Pattern.compile(line.cell(2), Pattern.LITERAL);
            } else {
                rules.add(new Rule(pattern(line), List.of(line.cell(1).split("\\|"))));
            }
        }
    }

    /** A rule's pattern must match whole parts of a tag, from colon to colon unless a line names other marks. */
    Pattern pattern(GrammarFile.Line rule) {
        return rule.pattern("(?<![^" + betweenParts + "])(?:" + rule.cell(0) + ")(?![^" + betweenParts + "])", 0);
    }

    /** The letters, such as ё, whose words the dictionary lists a second time with a plainer letter. */
    Map<Character, Character> respelt() {
        return respelt;
    }

    /** None for a tag that is to be skipped; a tag that no rule knows has no part of speech. */
    List<Tag> read(String text) {
        return known.computeIfAbsent(text, unused -> {
            String tags = endsInFrequency && !text.isEmpty() ? text.substring(0, text.length() - 1) : text;
            return split(tags, betweenTags).stream()
                    .flatMap(tag -> spelledOut(tag).stream())
                    .flatMap(tag -> translate(tag).stream())
                    .distinct()
                    .toList();
        });
    }

    /** A tag for each choice among the values of its parts: sg:nom.acc is sg:nom and sg:acc. */
    private List<String> spelledOut(String tag) {
        List<String> tags = List.of("");
        for (String part : tag.split(":", -1)) {
            List<String> values = split(part, betweenValues);
            tags = tags.stream()
                    .flatMap(start -> values.stream().map(value -> start + ":" + value))
                    .limit(MOST_CHOICES)
                    .toList();
        }
        return tags.stream().map(whole -> whole.substring(1)).toList();
    }

    private static List<String> split(String text, @Nullable Pattern between) {
        return between == null ? List.of(text) : List.of(between.split(text, -1));
    }

    private Optional<Tag> translate(String text) {
        List<String> effects = rules.stream()
                .filter(rule -> rule.pattern().matcher(text).find())
                .flatMap(rule -> rule.effects().stream())
                .toList();
        if (effects.contains(SKIP)) {
            return Optional.empty();
        }
        Pos pos = null;
        Map<String, String> features = new HashMap<>();
        for (String effect : effects) {
            if (effect.endsWith("=")) {
                features.remove(effect.substring(0, effect.length() - 1));
            } else if (effect.contains("=")) {
                features.putAll(Features.parse(effect).asMap());
            } else if (!effect.equals(OWN_LEMMA) && !effect.equals(NOTHING_LEXICAL)) {
                pos = Pos.parse(effect);
            }
        }
        Tag tag = Tag.of(pos, Features.of(features));
        tag = effects.contains(NOTHING_LEXICAL) ? tag.withNothingLexical() : tag;
        return Optional.of(effects.contains(OWN_LEMMA) ? tag.withOwnLemma() : tag);
    }
}
