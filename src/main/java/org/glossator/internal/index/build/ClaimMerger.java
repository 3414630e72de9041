package org.glossator.internal.index.build;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.glossator.internal.grammar.Folding;
import org.glossator.internal.model.Detail;
import org.glossator.internal.model.Letters;
import org.glossator.internal.model.Paradigm;
import org.glossator.internal.model.Pos;
import org.glossator.internal.model.Source;
import org.glossator.internal.model.Standing;
import org.jspecify.annotations.Nullable;

/** Decides which of the claims about one key are the same lexeme, and whose meanings are whose. */
final class ClaimMerger {
    /** Sources disagree on parts of speech, so a meaning that fits no lexeme may go to one that has none, but lower. */
    private static final double MISFIT_TRUST = 0.3;

    private static final Set<String> TELLING = Set.of("Gender", "Aspect");
    private static final Set<Pos> NOUNS = Set.of(Pos.NOUN, Pos.PROPN);

    private final ParadigmPool paradigms;
    private final FormCounts counts;
    private final Folding folding;
    private final KnownForms inflectedForms;
    private final Intake intake;
    private final ClaimFilter filter;

    ClaimMerger(Intake intake, Folding folding) {
        this.paradigms = intake.paradigms;
        this.counts = intake.counts;
        this.folding = folding;
        this.intake = intake;
        this.filter = new ClaimFilter(intake);
        this.inflectedForms = intake.inflectedForms;
    }

    List<Draft> merge(List<Claim> claims) {
        List<Claim> ordered = new ArrayList<>(claims);
        ordered.removeIf(claim -> filter.repeatsCoreAdjective(claim, claims));
        if (ordered.size() > 1) {
            ordered.sort(Comparator.comparing(Claim::standing)
                    .thenComparing(claim -> !claim.senses().isEmpty())
                    .thenComparing(claim -> intake.role(claim.source()) != Source.Role.CORE)
                    .thenComparing(claim -> pos(claim.paradigm()) == null)
                    .thenComparing(claim -> intake.role(claim.source()) == Source.Role.TURNED)
                    .thenComparing(claim -> !hasOwnPlace(claim, claims)));
        }
        List<Draft> drafts = new ArrayList<>();
        for (Claim claim : ordered) {
            List<Draft> open = where(drafts, draft -> !isToldApart(draft, claim));
            int known = open.size();
            switch (claim.standing()) {
                case INFLECTED -> addInflected(claim, open);
                case HEADWORD -> addHeadword(claim, open);
                case WORD, TOKEN -> addBare(claim, open);
            }
            drafts.addAll(open.subList(known, open.size()));
        }
        lendMeanings(ordered, drafts);
        new Homographs(intake).settle(claims, drafts);
        return drafts;
    }

    /** A dictionary of the user's that has за́мок and замо́к, der and die Kiefer, or a noun and a verb, has two words. */
    private boolean isToldApart(Draft draft, Claim claim) {
        if (intake.role(claim.source()) != Source.Role.USER || (draft.sources & (1L << claim.source())) == 0) {
            return false;
        }
        Paradigm stated = paradigms.get(claim.paradigm());
        return Letters.differInStress(draft.statedStress, claim.stressed())
                || !Pos.areAlike(stated.pos(), pos(draft.paradigm))
                || !paradigms
                        .get(draft.paradigm)
                        .features()
                        .only(TELLING::contains)
                        .agreesWith(stated.features());
    }

    private void addInflected(Claim claim, List<Draft> drafts) {
        List<Draft> same =
                where(drafts, draft -> draft.lemma.equals(claim.lemma()) && draft.paradigm == claim.paradigm());
        if (same.isEmpty() && !claim.senses().isEmpty()) {
            addDictionaryTable(claim, drafts);
        } else {
            (same.isEmpty() ? start(claim, drafts) : same.get(0)).take(claim, 1);
        }
    }

    /** Where a morphology has the word, a dictionary's table adds only the forms that the morphology lacks. */
    private void addDictionaryTable(Claim claim, List<Draft> drafts) {
        Paradigm stated = paradigms.get(claim.paradigm());
        List<Draft> known = where(
                namesakes(claim, drafts),
                draft -> pos(draft.paradigm) != null && Pos.areAlike(stated.pos(), pos(draft.paradigm)));
        if (known.isEmpty()) {
            start(claim, drafts).take(claim, 1);
            return;
        }
        addHeadword(claim, drafts);
        Set<String> keys = known.stream()
                .flatMap(draft -> paradigms.get(draft.paradigm).forms(draft.lemma).stream())
                .map(form -> folding.key(form.form()))
                .collect(Collectors.toSet());
        List<Paradigm.Cell> further = stated.cells().stream()
                .filter(cell -> !keys.contains(
                        folding.key(Objects.requireNonNull(cell.rewrite().apply(claim.lemma())))))
                .toList();
        if (!further.isEmpty()) {
            Draft rest = start(claim, drafts);
            rest.paradigm = paradigms.id(
                    new Paradigm(pos(known.get(0).paradigm), stated.features(), stated.capitalised(), further));
            rest.take(claim, 1);
            rest.formSources = rest.sources;
        }
    }

    /** Such claims are placed first, so that the others know which lexemes are left without a meaning. */
    private boolean hasOwnPlace(Claim claim, List<Claim> claims) {
        Paradigm stated = paradigms.get(claim.paradigm());
        return claim.standing() == Standing.HEADWORD
                && claims.stream()
                        .anyMatch(other -> other.standing() == Standing.INFLECTED
                                && Letters.hasSameCase(other.lemma(), claim.lemma())
                                && pos(other.paradigm()) == stated.pos()
                                && paradigms.get(other.paradigm()).features().agreesWith(stated.features()));
    }

    /** A sense goes to the homograph that has its capital, its part of speech and its gender or aspect. */
    private void addHeadword(Claim claim, List<Draft> drafts) {
        List<Draft> namesakes = namesakes(claim, drafts);
        Paradigm stated = paradigms.get(claim.paradigm());
        Source.Role role = intake.role(claim.source());
        List<Draft> alike = narrowed(
                where(namesakes, draft -> Pos.areAlike(stated.pos(), pos(draft.paradigm))),
                draft -> stated.pos() == null || pos(draft.paradigm) == stated.pos());
        List<Draft> agreeing =
                narrowed(where(alike, draft -> agrees(draft, stated)), draft -> hasNumber(draft, stated));
        List<Draft> inflected = where(namesakes, draft -> draft.standing == Standing.INFLECTED);
        if (role == Source.Role.CORE) {
            addCoreEntry(claim, agreeing, vacant(alike), drafts);
        } else if (role != Source.Role.USER && isNounBesideName(claim, alike)) {
            Claim name = claim.asName();
            (name.senses().isEmpty() ? List.of(start(claim, drafts)) : alike)
                    .forEach(draft -> draft.take(name.senses().isEmpty() ? claim : name, 1));
        } else if (!agreeing.isEmpty()) {
            agreeing.forEach(draft -> settle(draft, claim));
        } else if (!alike.isEmpty()) {
            (role == Source.Role.USER ? alike : vacant(alike)).forEach(draft -> draft.take(claim, 1));
        } else if (inflected.isEmpty()) {
            if (!filter.isMereForm(claim) && !filter.isParaphrase(claim)) {
                start(claim, drafts).take(claim, 1);
            }
        } else if (role != Source.Role.TURNED) {
            (role == Source.Role.USER ? inflected : vacant(inflected))
                    .forEach(draft -> draft.take(claim, MISFIT_TRUST));
        }
    }

    /** Marie is a name, whatever "die Marie" means in slang. A definition has no capital to tell a name by. */
    private boolean isNounBesideName(Claim claim, List<Draft> alike) {
        Pos pos = pos(claim.paradigm());
        return pos == Pos.NOUN
                && !intake.defines(claim.source())
                && !claim.senses().isEmpty()
                && !alike.isEmpty()
                && pos(alike.get(0).paradigm) == Pos.PROPN;
    }

    /** A noun that has only a plural is not its namesake with a singular. */
    private boolean hasNumber(Draft draft, Paradigm stated) {
        return !"Ptan".equals(stated.features().get("Number"))
                || paradigms.get(draft.paradigm).cells().stream()
                        .noneMatch(cell -> "Sing".equals(cell.features().get("Number")));
    }

    private static List<Draft> vacant(List<Draft> drafts) {
        return where(drafts, draft -> !draft.hasGlosses());
    }

    private boolean agrees(Draft draft, Paradigm stated) {
        return paradigms.get(draft.paradigm).features().agreesWith(stated.features());
    }

    /** A spelling dictionary gives forms and no part of speech; a bilingual one the reverse. */
    private void settle(Draft draft, Claim claim) {
        draft.take(claim, 1);
        Paradigm own = paradigms.get(draft.paradigm);
        Paradigm stated = paradigms.get(claim.paradigm());
        if (own.pos() == null && stated.pos() != null) {
            draft.paradigm =
                    paradigms.id(new Paradigm(stated.pos(), stated.features(), own.capitalised(), own.cells()));
        }
    }

    /** The core knows a word's gender and aspect better than a tagger of word lists does, and may bring its forms. */
    private void addCoreEntry(Claim claim, List<Draft> agreeing, List<Draft> mislabelled, List<Draft> drafts) {
        Paradigm stated = paradigms.get(claim.paradigm());
        Paradigm table = intake.coreTables.of(claim);
        boolean hasModel = table != null && claim.details().containsKey(Detail.LIKE);
        List<Draft> own = agreeing;
        if (own.isEmpty() && !mislabelled.isEmpty() && !hasModel) {
            Draft draft = mislabelled.get(0);
            Paradigm old = paradigms.get(draft.paradigm);
            draft.paradigm = paradigms.id(
                    new Paradigm(old.pos(), old.features().with(stated.features()), old.capitalised(), old.cells()));
            own = List.of(draft);
        } else if (own.isEmpty()) {
            own = List.of(start(claim, drafts));
        }
        own.forEach(draft -> settle(draft, claim));
        Draft first = own.get(0);
        if (table != null && (hasModel || first.standing != Standing.INFLECTED)) {
            first.standing = Standing.INFLECTED;
            first.paradigm = paradigms.id(table);
            first.formSources = 0;
        }
        if (!intake.hasGrammar()) {
            intake.coreTables.addNamedForms(claim, first);
        }
    }

    private void addBare(Claim claim, List<Draft> drafts) {
        if (claim.details().containsKey(Detail.IPA)) {
            where(
                            drafts,
                            draft -> draft.lemma.equals(claim.lemma())
                                    && Pos.areAlike(pos(draft.paradigm), pos(claim.paradigm())))
                    .forEach(draft -> draft.takeDetails(claim, 1));
            // The user's is in a layer of its own, where it must stand as a word to be found.
            if (!claim.isUsers()) {
                return;
            }
        }
        String cased = folding.casedKey(claim.lemma());
        boolean explained =
                inflectedForms.contains(cased) || !namesakes(claim, drafts).isEmpty();
        boolean miscased = claim.standing() == Standing.TOKEN && isInOtherCase(cased);
        if (!explained && !miscased && !isFromATitle(claim, drafts)) {
            start(claim, drafts).take(claim, 1);
        }
    }

    /** Lists have City and Republic from names. Were they words of their own, a dictionary of definitions would say so. */
    private boolean isFromATitle(Claim claim, List<Draft> drafts) {
        String small = Letters.uncapitalised(claim.lemma());
        return intake.hasDefinitions()
                && small.equals(Letters.lower(small))
                && drafts.stream().anyMatch(draft -> draft.lemma.equals(small) && draft.hasGlosses());
    }

    /** A corpus has names in small letters by a slip, and any word with a capital at the start of a sentence. */
    private boolean isInOtherCase(String cased) {
        String small = Letters.uncapitalised(cased);
        return small.equals(cased)
                ? inflectedForms.contains(Letters.capitalised(cased))
                : inflectedForms.contains(small) && counts.count(small) > counts.count(cased) / 3;
    }

    /**
     * A morphology may list one word as several, as a preposition and a particle, or an auxiliary and a verb. Those that
     * are left without a meaning share their namesakes'; a noun and a verb never do.
     */
    private void lendMeanings(List<Claim> claims, List<Draft> drafts) {
        for (Draft draft : vacant(drafts)) {
            for (Claim claim : claims) {
                if (!claim.senses().isEmpty() && claim.lemma().equals(draft.lemma) && mayLend(claim, draft)) {
                    draft.senses.add(
                            pos(draft.paradigm) == Pos.PROPN
                                            && pos(claim.paradigm()) == Pos.NOUN
                                            && !intake.defines(claim.source())
                                    ? claim.asName()
                                    : claim,
                            MISFIT_TRUST);
                }
            }
        }
    }

    private boolean mayLend(Claim claim, Draft draft) {
        Pos from = pos(claim.paradigm());
        Pos to = pos(draft.paradigm);
        if (intake.role(claim.source()) == Source.Role.TURNED && !Pos.areAlike(from, to)) {
            return false;
        }
        if (from == null || to == null || (from.isVerb() && to.isVerb())) {
            return true;
        }
        if (NOUNS.contains(from) || NOUNS.contains(to) || from.isVerb() || to.isVerb()) {
            return Pos.areAlike(from, to) && agrees(draft, paradigms.get(claim.paradigm()));
        }
        return true;
    }

    /** Those that pass the test, or all if none does. */
    private static List<Draft> narrowed(List<Draft> drafts, Predicate<Draft> test) {
        List<Draft> passing = where(drafts, test);
        return passing.isEmpty() ? drafts : passing;
    }

    /** Those spelt just so, or failing that those that differ only in what the key folds. */
    private static List<Draft> namesakes(Claim claim, List<Draft> drafts) {
        List<Draft> exact = where(drafts, draft -> draft.lemma.equals(claim.lemma()));
        return exact.isEmpty() ? where(drafts, draft -> Letters.hasSameCase(draft.lemma, claim.lemma())) : exact;
    }

    private @Nullable Pos pos(int paradigm) {
        return paradigms.get(paradigm).pos();
    }

    private static Draft start(Claim claim, List<Draft> drafts) {
        Draft draft = new Draft(claim);
        drafts.add(draft);
        return draft;
    }

    private static List<Draft> where(List<Draft> drafts, Predicate<Draft> test) {
        List<Draft> passing = new ArrayList<>();
        for (Draft draft : drafts) {
            if (test.test(draft)) {
                passing.add(draft);
            }
        }
        return passing;
    }
}
