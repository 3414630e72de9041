package org.glossator.internal.analysis.senses;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.glossator.internal.grammar.MeaningPatterns;
import org.glossator.internal.model.Features;
import org.glossator.internal.util.Lazy;
import org.jspecify.annotations.Nullable;

/** Puts a translation into a pattern such as {@code un{ed}}, and lets through only words that English has. */
public final class Wording {
    private static final Pattern BETWEEN_WORDS = Pattern.compile("\\P{L}+");
    private static final Pattern A_BEFORE_VOWEL = Pattern.compile("\\ba (?=[aei]|o(?!ne)|u(?![a-mo-z][aeiou]|ni))");
    private static final Pattern AFFIXED = Pattern.compile("\\p{L}\\{}|\\{}\\p{L}");
    private static final String VERB = "verb";
    private static final Map<String, Features> VERB_FORMS = Map.of(
            VERB,
            Features.parse("VerbForm=Inf"),
            "ing",
            Features.parse("Tense=Pres|VerbForm=Part"),
            "ed",
            Features.parse("Tense=Past|VerbForm=Part"));
    private static final String ADJECTIVE = "adj";

    private final Lazy<MeaningPatterns> patterns = new Lazy<>(() -> new MeaningPatterns(English.CODE));
    private final English english;

    public Wording(English english) {
        this.english = english;
    }

    /** Those of the patterns that are worth trying. Without English to check it, un{} is only a last resort. */
    public List<String> usable(List<String> patterns) {
        List<String> safe = patterns.stream()
                .filter(pattern -> !AFFIXED.matcher(pattern).find())
                .toList();
        return safe.isEmpty() || safe.size() == patterns.size() || english.isPresent() ? patterns : safe;
    }

    /** Null when English has no such word. */
    public @Nullable String fill(String pattern, String gloss) {
        String slot = MeaningPatterns.slot(pattern);
        if (slot == null) {
            return pattern;
        }
        String bare = bare(gloss);
        Set<String> given = words(bare + " " + pattern);
        return spellings(slot, bare).stream()
                .filter(spelt -> !spelt.isBlank())
                .map(spelt -> MeaningPatterns.filled(pattern, spelt))
                .filter(text -> words(text).stream()
                        .allMatch(word ->
                                given.contains(word) || english.has(word).orElse(true)))
                .map(text -> A_BEFORE_VOWEL.matcher(text).replaceAll("an "))
                .findFirst()
                .orElse(null);
    }

    /** Without articles, asides and stand-ins for objects. */
    public String bare(String gloss) {
        return patterns.get().bare(gloss);
    }

    /** The rules' spellings, and for a verb then those of its table, which knows the irregular ones. */
    private List<String> spellings(String slot, String bare) {
        if (slot.equals(ADJECTIVE)) {
            return english.adjectiveOf(bare).stream().toList();
        }
        List<String> byRule = patterns.get().spellings(slot.equals(VERB) ? "" : slot, bare);
        String verb = bare.split(" ", 2)[0];
        Optional<List<String>> forms =
                Optional.ofNullable(VERB_FORMS.get(slot)).flatMap(wanted -> english.forms(verb, wanted));
        if (forms.isEmpty()) {
            return byRule;
        }
        List<String> listed = forms.get().stream()
                .map(inflected -> inflected + bare.substring(verb.length()))
                .toList();
        // The rules also know that "be tired" has the participle "tired".
        boolean isSettled = !byRule.isEmpty() && (listed.contains(byRule.get(0)) || bare.endsWith(" " + byRule.get(0)));
        return isSettled ? byRule : listed;
    }

    private static Set<String> words(String text) {
        return BETWEEN_WORDS.splitAsStream(text).filter(word -> !word.isEmpty()).collect(Collectors.toSet());
    }
}
