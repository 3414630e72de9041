package org.glossator.internal.formats.dictd;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.glossator.internal.model.Letters;
import org.glossator.internal.model.Pos;

/**
 * The habits of Ding, from which FreeDict's German is made: a verb is listed with its objects, an affix with an
 * ellipsis, and every plural, participle and example sentence has an article of its own.
 */
final class DingHeadwords {
    private static final String SOMEBODY = "(?:etw|jd[mns]?)\\.";
    private static final Pattern OBJECT =
            Pattern.compile("(?<!\\S)" + SOMEBODY + "(?: ?/ ?(?:" + SOMEBODY + "|sich)){0,9} ");
    private static final Pattern PREPOSITIONAL_OBJECT = Pattern.compile(
            "(?<!\\S)(?:(?:an|auf|aus|bei|durch|für|gegen" + "|in|mit|nach|über|um|unter|von|vor|wegen|zu|als)/?){1,9} "
                    + SOMEBODY + "(?: ?/ ?" + SOMEBODY + "){0,9} ");
    private static final Pattern REFLEXIVE = Pattern.compile("sich(?:/" + SOMEBODY + "){0,9} ");
    private static final Pattern SENTENCE = Pattern.compile("^[^ ]*+ .*[.?!…“]$|^[„\"]");
    private static final Pattern WITH_ARTICLE = Pattern.compile("(?:der|die|das) (\\p{Lu}\\S+)");
    private static final Pattern LATIN_ENDING = Pattern.compile("(?:um|us|on|is|ex|ix|[aeo])$");

    private DingHeadwords() {}

    /** The headwords that the line stands for, each with its share of the article's weight. */
    static Map<String, Double> of(HeadLine head) {
        Matcher noun = WITH_ARTICLE.matcher(head.word());
        String word = head.pos() == Pos.NOUN && noun.matches() ? noun.group(1) : head.word();
        if (word.isEmpty()
                || ((head.pos() == null || head.pos() == Pos.INTJ)
                        && SENTENCE.matcher(word).find())) {
            return Map.of();
        }
        if (!word.contains(" ")) {
            return word.codePoints().anyMatch(Character::isLetterOrDigit)
                    ? Map.of(word.replace('…', '-').replace("!", ""), word.endsWith("!") ? 0.5 : 1.0)
                    : Map.of();
        }
        String direct = PREPOSITIONAL_OBJECT.matcher(word).replaceAll("");
        double share = direct.equals(word) ? 1 : 0.6;
        String bare = OBJECT.matcher(direct).replaceAll("");
        Map<String, Double> words = new LinkedHashMap<>();
        Matcher reflexive = REFLEXIVE.matcher(bare);
        if (reflexive.lookingAt()) {
            String verb = bare.substring(reflexive.end());
            words.put("sich " + verb, share);
            if (!verb.contains(" ")) {
                words.put(verb, share * 0.6);
            }
        } else {
            words.put(bare, share);
        }
        words.keySet().removeIf(phrase -> phrase.contains("/") || phrase.contains(", zu ") || phrase.contains("…"));
        return words;
    }

    /** Whether the article only inflects a word that it refers to. Such articles have no part of speech. */
    static boolean isMereForm(HeadLine head, List<String> references) {
        String word = head.word();
        if (head.isPlural()) {
            return references.stream().anyMatch(reference -> isPluralOf(word, reference));
        }
        if (!head.tags().isEmpty()) {
            return false;
        }
        boolean compared = word.endsWith("er") && references.stream().anyMatch(DingHeadwords::isSuperlative);
        return compared || (isSuperlative(word) && !references.isEmpty()) || isVerbForm(word, references);
    }

    private static boolean isSuperlative(String phrase) {
        return phrase.startsWith("am ") && phrase.endsWith("ten") && GlossText.wordCount(phrase) == 2;
    }

    /** A verb's articles refer to each other, and an infinitive beside its present participle gives them away. */
    private static boolean isVerbForm(String word, List<String> references) {
        Set<String> verbs = references.stream().map(DingHeadwords::lastWord).collect(Collectors.toSet());
        String own = lastWord(word);
        if (own.endsWith("nd") && verbs.contains(own.substring(0, own.length() - 1))) {
            return true;
        }
        boolean listed = verbs.contains(own) || verbs.contains(own + "d");
        return !listed
                && !Letters.isCapitalised(word)
                && verbs.stream().anyMatch(verb -> verb.endsWith("n") && verbs.contains(verb + "d"));
    }

    private static boolean isPluralOf(String plural, String singular) {
        if (GlossText.wordCount(plural) != GlossText.wordCount(singular)) {
            return false;
        }
        String form = withoutUmlauts(lastWord(plural));
        String stem = LATIN_ENDING.matcher(withoutUmlauts(lastWord(singular))).replaceFirst("");
        return stem.length() > 1 && form.startsWith(stem) && form.length() - stem.length() <= 4;
    }

    private static String withoutUmlauts(String word) {
        return Letters.lower(word).replace('ä', 'a').replace('ö', 'o').replace('ü', 'u');
    }

    private static String lastWord(String phrase) {
        return phrase.substring(phrase.lastIndexOf(' ') + 1);
    }
}
