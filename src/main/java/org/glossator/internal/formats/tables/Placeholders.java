package org.glossator.internal.formats.tables;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Takes what stands for a verb's objects, such as "auf jdn./etw.", out of headwords and glosses. */
final class Placeholders {
    private static final Set<String> ALL = ListRules.words(ListRules.of("placeholder"));
    private static final Set<String> ALL_PREPOSITIONS = ListRules.words(ListRules.of("preposition"));
    private static final Pattern BRACKETED = Pattern.compile(" ?\\(([^()]{1,60})\\)");
    private static final Pattern BETWEEN_SYNONYMS = Pattern.compile("(?=[,;] )");

    /** As in "warten auf + Akk." */
    private static final Pattern GOVERNED_CASE = Pattern.compile("(?<=\\S) \\+ ?\\p{L}{1,9}\\.?$");

    private static final int LONGEST_GLOSS = 1000;
    private static final String ANY_OBJECT = "etw.";

    private final Set<String> objects;
    private final Set<String> reflexives;
    private final Set<String> prepositions;

    Placeholders(@Nullable String language) {
        objects = ListRules.words("object", language);
        reflexives = ListRules.words("reflexive", language);
        prepositions = ListRules.words("preposition", language);
    }

    private static boolean isOne(String word) {
        return Stream.of(word.replace('’', '\'').split("/", -1)).allMatch(ALL::contains);
    }

    private static boolean areIn(String text) {
        return Stream.of(text.split(" ", -1)).anyMatch(Placeholders::isOne);
    }

    /** Whether what stood in brackets is an optional object, and no label. */
    boolean isObject(String label) {
        return reflexives.contains(label)
                || areIn(label)
                || (GOVERNED_CASE.matcher(label).find() && prepositions.contains(label.split(" ", 2)[0]));
    }

    String headword(String text, boolean isVerb) {
        List<String> words = List.of(
                GOVERNED_CASE.matcher(text).replaceFirst(" " + ANY_OBJECT).split(" ", -1));
        Predicate<String> stands = word -> isOne(word) || (isVerb && objects.contains(word));
        List<String> kept = new ArrayList<>();
        for (int i = 0; i < words.size(); i++) {
            String word = words.get(i);
            boolean governs = i + 1 < words.size() && prepositions.contains(word) && stands.test(words.get(i + 1));
            if (!governs && !stands.test(word) && !(i == 0 && reflexives.contains(word))) {
                kept.add(word);
            }
        }
        // A preposition is itself the headword in "mit + Dat."
        return kept.isEmpty() ? GOVERNED_CASE.matcher(text).replaceFirst("") : String.join(" ", kept);
    }

    static String gloss(String text) {
        if (text.length() > LONGEST_GLOSS) {
            return text;
        }
        String plain = BRACKETED
                .matcher(text)
                .replaceAll(found -> areIn(found.group(1)) ? "" : Matcher.quoteReplacement(found.group()));
        String bare = BETWEEN_SYNONYMS
                .splitAsStream(plain)
                .map(Placeholders::translation)
                .collect(Collectors.joining());
        return bare.codePoints().anyMatch(Character::isLetter) ? bare.strip() : text;
    }

    /** "To talk to sb. about sth." and "to share sb.'s view" would make no sense without theirs, and keep them. */
    private static String translation(String text) {
        List<String> words = new ArrayList<>(List.of(text.split(" ", -1)));
        List<String> found = words.stream().filter(Placeholders::isOne).toList();
        int first = found.isEmpty() ? -1 : Collections.indexOfSubList(words, found);
        if (first < 0 || found.stream().anyMatch(word -> word.matches(".*['’]s"))) {
            return text;
        }
        boolean governed = first == 1 && words.size() > found.size() + 1 && ALL_PREPOSITIONS.contains(words.get(0));
        words.subList(governed ? 0 : first, first + found.size()).clear();
        return String.join(" ", words);
    }
}
