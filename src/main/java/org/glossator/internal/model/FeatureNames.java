package org.glossator.internal.model;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Features in the words of a school grammar. */
public final class FeatureNames {
    /** In the order in which English says them. */
    private static final Map<Features, String> NAMES = table(
            """
            Style=Arch dated;
            Degree=Cmp comparative; Degree=Sup superlative; Variant=Short short; Definite=Def definite;
            Definite=Ind indefinite; Case=Nom nominative; Case=Gen genitive; Case=Par partitive; Case=Dat dative;
            Case=Acc accusative; Case=Ins instrumental; Case=Loc locative; Case=Abl ablative; Case=Voc vocative;
            Person=1 first-person; Person=2 second-person; Person=3 third-person; Gender=Masc masculine;
            Gender=Fem feminine; Gender=Neut neuter; Number=Sing singular; Number=Dual dual; Number=Plur plural;
            Number=Count count form; Tense=Pres present; Tense=Past past; Tense=Imp imperfect; Tense=Fut future;
            Mood=Imp imperative; Mood=Sub subjunctive; Mood=Cnd conditional; Voice=Pass passive;
            VerbForm=Inf infinitive; VerbForm=Part participle; VerbForm=Conv adverbial participle;
            VerbForm=Ger gerund""");

    private FeatureNames() {}

    private static Map<Features, String> table(String text) {
        Map<Features, String> names = new LinkedHashMap<>();
        for (String item : text.split(";", -1)) {
            String[] cells = item.strip().split(" ", 2);
            names.put(Features.parse(cells[0]), cells[1]);
        }
        return names;
    }

    public static String describe(@Nullable Pos pos) {
        return switch (pos == null ? Pos.X : pos) {
            case ADJ -> "adjective";
            case ADP -> "adposition";
            case ADV -> "adverb";
            case AUX, VERB -> "verb";
            case CCONJ, SCONJ -> "conjunction";
            case DET -> "determiner";
            case INTJ -> "interjection";
            case NOUN -> "noun";
            case NUM -> "numeral";
            case PART -> "particle";
            case PRON -> "pronoun";
            case PROPN -> "name";
            case PUNCT, SYM -> "symbol";
            case X -> "word";
        };
    }

    public static String describe(Features features) {
        StringJoiner words = new StringJoiner(" ").setEmptyValue("inflected form");
        NAMES.forEach((feature, name) -> {
            if (features.includes(feature)) {
                words.add(name);
            }
        });
        return words.toString();
    }
}
