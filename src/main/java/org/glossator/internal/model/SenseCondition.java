package org.glossator.internal.model;

import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * The cues that put a sense first, parted by spaces. {@code +Ins} asks for a governed case, {@code +Inf} and
 * {@code +Part} for a verb form in the clause, {@code +auf} for a word there, and {@code =Plur} for a form of the word
 * itself.
 */
public final class SenseCondition {
    private static final Map<String, String> NEIGHBOURS = Map.of(
            "+Nom", "the nominative",
            "+Gen", "the genitive",
            "+Dat", "the dative",
            "+Acc", "the accusative",
            "+Ins", "the instrumental",
            "+Loc", "the locative",
            "+Inf", "an infinitive",
            "+Part", "a participle");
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

    /** The feature that the word itself must have; null for a cue in the sentence. */
    public static @Nullable Features ownFeature(String cue) {
        OwnForm form = OWN_FORMS.get(cue);
        return form == null ? null : form.feature();
    }

    static String describe(String condition) {
        StringJoiner own = new StringJoiner(" ", "in the ", "").setEmptyValue("");
        StringJoiner others = new StringJoiner(" and ", "with ", "").setEmptyValue("");
        for (String cue : cues(condition)) {
            OwnForm form = OWN_FORMS.get(cue);
            if (form != null) {
                own.add(form.name());
            } else {
                others.add(NEIGHBOURS.getOrDefault(cue, cue.substring(1)));
            }
        }
        return (own + " " + others).strip();
    }
}
