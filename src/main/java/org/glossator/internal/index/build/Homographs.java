package org.glossator.internal.index.build;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.glossator.internal.model.Detail;
import org.glossator.internal.model.Paradigm;
import org.glossator.internal.model.Pos;
import org.glossator.internal.model.Source;
import org.glossator.internal.model.Standing;

/** Settles, once the lexemes of one key are merged, what a dictionary's word on one of them may not be taken for. */
record Homographs(Intake intake) {
    private static final String GENDER = "Gender";

    void settle(List<Claim> claims, List<Draft> drafts) {
        if (drafts.size() > 1) {
            doubtStress(drafts);
        }
        for (Draft noun : List.copyOf(drafts)) {
            if (takesAnyGender(table(noun))) {
                settleGender(noun, claims, drafts);
            }
        }
    }

    /**
     * Dictionaries seldom give the aspect, which is all that tells отреза́ть from отре́зать. Where the two inflect alike,
     * as выходи́ть and вы́ходить do, the marks are taken for those of the one in the core.
     */
    private void doubtStress(List<Draft> drafts) {
        List<Draft> verbs = drafts.stream()
                .filter(draft ->
                        table(draft).pos() == Pos.VERB && table(draft).cells().size() > 1)
                .toList();
        List<Paradigm> tables = verbs.stream().map(this::table).toList();
        if (tables.stream()
                        .map(table -> table.features().get("Aspect"))
                        .distinct()
                        .count()
                > 1) {
            boolean inflectAlike = tables.stream()
                            .map(table -> table.cells().get(1).rewrite())
                            .distinct()
                            .count()
                    == 1;
            verbs.stream().filter(verb -> !inflectAlike || !verb.isCommon()).forEach(verb -> verb.stressVotes.clear());
        }
    }

    private static boolean takesAnyGender(Paradigm table) {
        return table.pos() == Pos.NOUN
                && table.features().get(GENDER) == null
                && table.cells().stream().anyMatch(cell -> cell.features().get(GENDER) != null);
    }

    /**
     * A lexicon makes a noun of every adjective. The core says which genders are in use, as in das Innere; and where it
     * means an ordinary noun of that spelling, as die Wüste is, the other must not lend it cases and genders.
     */
    private void settleGender(Draft noun, List<Claim> claims, List<Draft> drafts) {
        String genders = claims.stream()
                .filter(claim -> intake.role(claim.source()) == Source.Role.CORE
                        && claim.lemma().equals(noun.lemma))
                .map(claim -> intake.paradigms.get(claim.paradigm()))
                .filter(stated -> stated.pos() == Pos.NOUN && stated.features().get("Number") == null)
                .map(stated -> Objects.requireNonNullElse(stated.features().get(GENDER), "Fem,Masc"))
                .distinct()
                .sorted()
                .collect(Collectors.joining(","));
        if (drafts.stream()
                .anyMatch(other -> other.lemma.equals(noun.lemma)
                        && other.standing == Standing.INFLECTED
                        && table(other).pos() == Pos.NOUN
                        && genders.equals(table(other).features().get(GENDER)))) {
            drafts.remove(noun);
        } else if (!genders.isEmpty()) {
            noun.details.put(Detail.STATED_FEATURES, GENDER + "=" + genders);
        }
    }

    private Paradigm table(Draft draft) {
        return intake.paradigms.get(draft.paradigm);
    }
}
