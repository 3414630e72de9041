package org.glossator.internal.analysis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.glossator.internal.analysis.proposal.Analyser;
import org.glossator.internal.analysis.proposal.Costs;
import org.glossator.internal.analysis.proposal.Evidence;
import org.glossator.internal.analysis.proposal.Inquiry;
import org.glossator.internal.analysis.proposal.Proposal;
import org.glossator.internal.index.Lexeme;
import org.glossator.internal.model.Kind;
import org.glossator.internal.model.Letters;
import org.glossator.internal.model.Pos;
import org.glossator.internal.model.Standing;
import org.glossator.internal.util.TimeBudget;
import org.jspecify.annotations.Nullable;

/** Asks every analyser that could matter, and puts all their proposals on one scale. */
public final class Ranker {
    /** An analyser is skipped when the best it could do is this much dearer than what is already known. */
    private static final double OUT_OF_REACH = 2;

    /** The lists make a rare form look rarer than it is, and a new word seldom happens to be spelt like an old one. */
    private static final double COINCIDENCE = 4;

    /** A string that is no word at all, and each of its characters. */
    private static final double NOISE = 10;

    private static final double NOISE_LETTER = 3.6;

    /** How much dearer than spelling it out an explanation of a bare word may be, and still be preferred to none. */
    private static final double BARE_WORD = 6;

    /** How much dearer the word's make-up may be than a mere guess at the same lemma, and still be what is shown. */
    private static final double STRUCTURE = 6;

    private final List<Analyser> analysers;
    private final double reach;

    private record Identity(String lemma, @Nullable Pos pos, @Nullable String correction, int inflectedLexeme) {
        static Identity of(Proposal proposal) {
            Lexeme lexeme = proposal.lexeme();
            int id = lexeme != null && lexeme.standing() == Standing.INFLECTED ? lexeme.id() : -1;
            return new Identity(proposal.lemma(), proposal.pos(), proposal.correction(), id);
        }
    }

    /** Proposals that are dearer than the cheapest by more than {@code reach} may be left out. */
    public Ranker(List<Analyser> analysers, double reach) {
        this.reach = reach;
        this.analysers = analysers;
    }

    /** Cheapest first, and never empty: there is always the chance that the word is noise. */
    public List<Proposal> rank(String word, Inquiry inquiry, List<Evidence> evidence) {
        List<Proposal> proposals = gathered(word, inquiry);
        for (Evidence each : evidence) {
            proposals = each.weigh(word, proposals, inquiry).stream()
                    .sorted(Costs.CHEAPEST_FIRST)
                    .toList();
        }
        return proposals;
    }

    private List<Proposal> gathered(String word, Inquiry inquiry) {
        List<Proposal> all = new ArrayList<>();
        List<Proposal> bare = new ArrayList<>();
        inquiry.listed(word).forEach(reading -> (reading.isListed() ? all : bare).add(reading));
        double known = Costs.any(all);
        double doubt = all.stream().anyMatch(reading -> isInflectedAsTyped(reading, word)) ? COINCIDENCE : 0;
        double cheapest = known;
        for (Analyser analyser : analysers) {
            // The explanations of a bare word are all made cheaper below, so none is out of reach.
            double ceiling = bare.isEmpty() ? cheapest + reach - doubt : Double.POSITIVE_INFINITY;
            if (analyser.lowestCost() + doubt <= known + OUT_OF_REACH && analyser.lowestCost() < ceiling) {
                TimeBudget.check();
                for (Proposal proposal : analyser.propose(word, inquiry, ceiling)) {
                    cheapest = Math.min(cheapest, proposal.cost() + doubt);
                    all.add(
                            proposal.kind() == Kind.ARCHAIC || proposal.kind() == Kind.OTHER
                                    ? proposal
                                    : proposal.plus(doubt));
                }
            }
        }
        doubtSlipsOfOldSpelling(all);
        double noise = NOISE + NOISE_LETTER * word.length();
        if (!bare.isEmpty()) {
            explainBare(bare, all, noise - BARE_WORD);
        }
        all.add(Proposal.unexplained(word, noise));
        return merged(all);
    }

    /** A sound old spelling of a listed word is as seldom a slip for some other word as a listed form is. */
    private static void doubtSlipsOfOldSpelling(List<Proposal> all) {
        List<String> modern = all.stream()
                .filter(proposal -> proposal.kind() == Kind.ARCHAIC && proposal.isListed() && !proposal.guessed())
                .map(Proposal::form)
                .toList();
        if (!modern.isEmpty()) {
            all.replaceAll(proposal -> proposal.kind() == Kind.MISSPELLING && !modern.contains(proposal.form())
                    ? proposal.plus(COINCIDENCE)
                    : proposal);
        }
    }

    private static boolean isInflectedAsTyped(Proposal reading, String word) {
        Lexeme lexeme = reading.lexeme();
        return lexeme != null
                && lexeme.standing() == Standing.INFLECTED
                && (reading.pos() != Pos.PROPN || Letters.isCapitalised(word));
    }

    /**
     * A word list proves that a string is a word, and tells how common it is, but not what it is. So its chance is
     * shared among the explanations that take the string as it stands.
     */
    private static void explainBare(List<Proposal> bare, List<Proposal> all, double unexplained) {
        Proposal word = bare.get(0);
        all.add(word.plus(unexplained - word.cost()));
        double explained = Costs.any(all.stream().filter(Ranker::explainsBare).toList());
        double shift = Costs.either(Costs.any(bare), explained) - explained;
        boolean isVouchedFor = Objects.requireNonNull(word.lexeme()).standing() == Standing.WORD;
        all.replaceAll(proposal -> explainsBare(proposal) ? proposal.plus(shift) : proposal);
        all.replaceAll(proposal ->
                isVouchedFor && isMereGuess(proposal) && proposal.lemma().equals(word.lemma())
                        ? proposal.as(Kind.HEADWORD).withGuessed(false)
                        : proposal);
    }

    private static boolean explainsBare(Proposal proposal) {
        return proposal.correction() == null && (proposal.guessed() || !proposal.isListed());
    }

    /** Proposals that say the same of the word become one: the cheapest, with the chances of them all. */
    private static List<Proposal> merged(List<Proposal> proposals) {
        proposals.sort(Costs.CHEAPEST_FIRST);
        Map<Identity, Proposal> distinct = new LinkedHashMap<>();
        for (Proposal proposal : proposals) {
            distinct.merge(Identity.of(proposal), proposal, Ranker::joined);
        }
        return distinct.values().stream().sorted(Costs.CHEAPEST_FIRST).toList();
    }

    private static Proposal joined(Proposal best, Proposal more) {
        boolean saysMore = isMereGuess(best) && !isMereGuess(more) && more.cost() < best.cost() + STRUCTURE;
        Proposal shown = saysMore ? more : best;
        return shown.plus(Costs.either(best.cost(), more.cost()) - shown.cost());
    }

    private static boolean isMereGuess(Proposal proposal) {
        return !proposal.isListed() && (proposal.kind() == Kind.INFLECTION || proposal.kind() == Kind.HEADWORD);
    }
}
