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

/** Turns a Morfologik dictionary's tags into Universal Dependencies, by a language's {@code tags.txt}. */
final class TagMap {
    static final String FILE = "tags.txt";
    static final String SKIP = "skip";
    static final String OWN_LEMMA = "own-lemma";
    static final String NOTHING_LEXICAL = "nothing-lexical";
    static final String RESPELT = "respelt";

    private record Rule(Pattern pattern, List<String> effects) {}

    private final List<Rule> rules = new ArrayList<>();
    private final Map<Character, Character> respelt = new HashMap<>();
    private final Map<String, Optional<Tag>> known = new HashMap<>();

    TagMap(String language) {
        for (GrammarFile.Line line : GrammarFile.read(language, FILE)) {
            if (line.cell(0).equals(RESPELT)) {
                respelt.put(line.letter(1), line.letter(2));
            } else {
                rules.add(new Rule(pattern(line), List.of(line.cell(1).split("\\|"))));
            }
        }
    }

    /** A rule's pattern must match whole parts of a tag, from colon to colon. */
    static Pattern pattern(GrammarFile.Line rule) {
        return rule.pattern("(?<![^:])(?:" + rule.cell(0) + ")(?![^:])", 0);
    }

    /** The letters, such as ё, whose words the dictionary lists a second time with a plainer letter. */
    Map<Character, Character> respelt() {
        return respelt;
    }

    /** Nothing for a tag that is to be skipped; a tag that no rule knows has no part of speech. */
    Optional<Tag> read(String tag) {
        return known.computeIfAbsent(tag, this::translate);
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
