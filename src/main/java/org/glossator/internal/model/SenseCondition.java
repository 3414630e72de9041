package org.glossator.internal.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The cues that put a sense first, parted by spaces. {@code +Ins} asks for a governed case, {@code +Inf} and
 * {@code +Part} for a verb form in the clause, {@code +auf} for a word there, and {@code =Plur} for a form of the word
 * itself.
 */
public final class SenseCondition {
    private static final Map<String, String> NEIGHBOURS = Map.of(
            "+Nom", "nominative",
            "+Gen", "genitive",
            "+Dat", "dative",
            "+Acc", "accusative",
            "+Ins", "instrumental",
            "+Loc", "locative",
            "+Inf", "infinitive",
            "+Part", "participle");
    private static final Map<String, OwnForm> OWN_FORMS = Map.of(
            "=Sing", new OwnForm("Number=Sing", "singular"),
            "=Plur", new OwnForm("Number=Plur", "plural"),
            "=Cmp", new OwnForm("Degree=Cmp", "comparative"),
            "=Sup", new OwnForm("Degree=Sup", "superlative"),
            "=Short", new OwnForm("Variant=Short", "short form"),
            "=Past", new OwnForm("Tense=Past", "past"),
            "=Sub", new OwnForm("Mood=Sub", "subjunctive"),
            "=Imp", new OwnForm("Mood=Imp", "imperative"),
            "=Part", new OwnForm("VerbForm=Part", "participle"));

    /** Cues that a dictionary writes before the verb, for which a tilde stands. */
    private static final Set<String> REFLEXIVES = Set.of("+sich");

    /** In a description: a joining word, or else what names a cue. */
    private static final Pattern USAGE_CUE = Pattern.compile("^in the |with “|” and “|(short form|(?:\\+ )?[^ “”~]+)");

    private record OwnForm(Features feature, String name) {
        OwnForm(String feature, String name) {
            this(Features.parse(feature), name);
        }
    }

    private SenseCondition() {}

    public static List<String> cues(String condition) {
        return List.of(condition.split(" "));
    }

    public static boolean isCue(String cue) {
        return NEIGHBOURS.containsKey(cue) || OWN_FORMS.containsKey(cue) || isWord(cue);
    }

    /** Whether the cue asks for a word, and not for grammar. */
    public static boolean isWord(String cue) {
        return cue.length() > 1 && cue.charAt(0) == '+' && !NEIGHBOURS.containsKey(cue);
    }

    /** Whether the cue stands for the reflexive pronoun of every person. */
    public static boolean isReflexive(String cue) {
        return REFLEXIVES.contains(cue);
    }

    /** The feature that the word itself must have; null for a cue in the sentence. */
    public static @Nullable Features ownFeature(String cue) {
        OwnForm form = OWN_FORMS.get(cue);
        return form == null ? null : form.feature();
    }

    /** As a learner's dictionary has it: "+ genitive", "in the plural", "sich ~ auf", "with “nicht”". */
    static String describe(String condition) {
        List<String> cues = cues(condition);
        boolean reflexive = cues.stream().anyMatch(REFLEXIVES::contains);
        StringJoiner own = new StringJoiner(" ", "in the ", "").setEmptyValue("");
        StringJoiner words = reflexive ? new StringJoiner(" ") : new StringJoiner("” and “", "with “", "”");
        StringJoiner governed = new StringJoiner(" + ", "+ ", "").setEmptyValue("");
        for (String cue : cues) {
            OwnForm form = OWN_FORMS.get(cue);
            if (form != null) {
                own.add(form.name());
            } else if (NEIGHBOURS.containsKey(cue)) {
                governed.add(NEIGHBOURS.get(cue));
            } else {
                words.add(cue.substring(1) + (REFLEXIVES.contains(cue) ? " ~" : ""));
            }
        }
        return Stream.of(own, words.setEmptyValue(""), governed)
                .map(StringJoiner::toString)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" "));
    }

    /** The condition that is described in just these words, if any is. */
    static @Nullable String ofUsage(String usage) {
        Map<String, String> named = new HashMap<>();
        NEIGHBOURS.forEach((cue, name) -> named.put("+ " + name, cue));
        OWN_FORMS.forEach((cue, form) -> named.put(form.name(), cue));
        String condition = USAGE_CUE
                .matcher(usage)
                .results()
                .filter(found -> found.group(1) != null)
                .map(found -> named.getOrDefault(found.group(1), "+" + found.group(1)))
                .collect(Collectors.joining(" "));
        return !condition.isEmpty() && describe(condition).equals(usage) ? condition : null;
    }
}
