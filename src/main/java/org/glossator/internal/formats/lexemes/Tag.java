package org.glossator.internal.formats.lexemes;

import java.util.Set;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Pos;
import org.jspecify.annotations.Nullable;

/**
 * What a source's tag says in Universal Dependencies terms.
 *
 * @param lexical the features that may hold for the whole lexeme, and so tell homonyms apart
 * @param ownLemma whether the source files the form under another word, as a patronymic under the father's name
 * @param place where the form stands in a table; see {@link TableOrder}
 */
public record Tag(@Nullable Pos pos, Features lexical, Features inflection, boolean ownLemma, long place) {
    private static final Set<String> OF_NOUNS = Set.of("Gender", "Animacy", "NameType", "Abbr");
    private static final Set<String> OF_VERBS = Set.of("Aspect", "Subcat");
    private static final Set<String> OF_OTHERS = Set.of("PronType", "Poss", "NumType", "Abbr");

    public static Tag of(@Nullable Pos pos, Features features) {
        Set<String> names = lexicalNames(pos);
        Features inflection = features.only(name -> !names.contains(name));
        return new Tag(pos, features.only(names::contains), inflection, false, TableOrder.place(features));
    }

    private static Set<String> lexicalNames(@Nullable Pos pos) {
        if (pos == Pos.NOUN || pos == Pos.PROPN) {
            return OF_NOUNS;
        }
        return pos == Pos.VERB || pos == Pos.AUX ? OF_VERBS : OF_OTHERS;
    }

    public Features features() {
        return lexical.with(inflection);
    }

    public Tag withOwnLemma() {
        return new Tag(pos, lexical, inflection, true, place);
    }

    public Tag withNothingLexical() {
        return new Tag(pos, Features.NONE, features(), ownLemma, place);
    }

    /** Whether a dictionary could cite a word in this cell. */
    public boolean isCitable() {
        return isAbsentOr("Case", "Nom") && isAbsentOr("Tense", "Pres") && isAbsentOr("Mood", "Ind");
    }

    private boolean isAbsentOr(String name, String value) {
        String own = inflection.get(name);
        return own == null || own.equals(value);
    }
}
