package org.glossator.internal.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.glossator.internal.analysis.proposal.Analyser;
import org.glossator.internal.analysis.proposal.Costs;
import org.glossator.internal.analysis.proposal.Evidence;
import org.glossator.internal.analysis.proposal.Inquiry;
import org.glossator.internal.analysis.proposal.Proposal;
import org.glossator.internal.grammar.Weight;
import org.glossator.internal.grammar.Weights;
import org.glossator.internal.index.Lexeme;
import org.glossator.internal.model.Kind;
import org.glossator.internal.model.Letters;
import org.glossator.internal.model.Pos;
import org.glossator.internal.model.Standing;
import org.glossator.internal.util.TimeBudget;

/**
 * Asks every analyser that could matter, and puts all their proposals on one scale.
 *
 * <p>Proposals that are out of reach are dropped. An analyser is skipped only when all that it could propose would be
 * dropped, so skipping saves time and changes nothing.
 */
final class Ranker {
    private final List<Analyser> analysers;
    private final Weights weights;
    private final boolean skips;

    /**
     * @param bound the cost by which the proposal's reach is judged
     * @param own the cost by which it is judged beside the other explanations of a bare word
     */
    private record Offer(Proposal proposal, double bound, double own, boolean isOwed) {}

    Ranker(List<Analyser> analysers, Weights weights, boolean skips) {
        this.analysers = analysers;
        this.weights = weights;
        this.skips = skips;
    }

    /** Cheapest first, and never empty: there is the chance that an unlisted word is noise. */
    List<Proposal> rank(String word, Inquiry inquiry, List<Evidence> evidence) {
        List<Proposal> all = new ArrayList<>();
        List<Proposal> bare = new ArrayList<>();
        inquiry.listed(word).forEach(reading -> (reading.isListed() ? all : bare).add(reading));
        all.addAll(withinReach(word, inquiry, all, !bare.isEmpty()));
        doubtSlipsOfOldSpelling(all);
        doubtWomensSurnames(all);
        double noise = weights.get(Weight.NOISE) + weights.get(Weight.NOISE_LETTER) * word.length();
        if (!bare.isEmpty()) {
            explainBare(bare, all, noise - weights.get(Weight.BARE_WORD));
        }
        // The frequency lists miss some short words, which are no likelier to be noise for that.
        if (all.stream()
                .noneMatch(one -> one.isListed()
                        && !one.guessed()
                        && one.correction() == null
                        && one.form().equals(word))) {
            all.add(Proposal.unexplained(word, noise));
        }
        List<Proposal> ranked = Duplicates.merged(all, weights);
        for (Evidence each : evidence) {
            ranked = new ArrayList<>(each.weigh(word, ranked, inquiry));
            ranked.sort(Costs.CHEAPEST_FIRST);
        }
        return ranked;
    }

    /** The explanations of a bare word all become cheaper afterwards, so they put only one another out of reach. */
    private List<Proposal> withinReach(String word, Inquiry inquiry, List<Proposal> listed, boolean isBare) {
        boolean isInflected = listed.stream().anyMatch(reading -> isInflectedAsTyped(reading, word));
        double doubt = isInflected ? weights.get(Weight.COINCIDENCE) : 0;
        double reach = inquiry.effort().reach();
        double ceiling = Costs.any(listed) + weights.get(Weight.RIVAL_REACH);
        double ofBare = Double.POSITIVE_INFINITY;
        List<Offer> offers = new ArrayList<>();
        for (Analyser analyser : analysers) {
            double lowest = analyser.lowestCost();
            boolean mayBeOwed = listed.isEmpty() && analyser.corrects();
            if (skips && !mayBeOwed && lowest + doubt > ceiling) {
                continue;
            }
            TimeBudget.check();
            double wanted = skips ? (isBare ? ofBare : ceiling) - doubt : Double.POSITIVE_INFINITY;
            for (Proposal proposal : analyser.propose(word, inquiry, wanted)) {
                double own = Math.max(lowest, proposal.cost()) + doubt;
                boolean isOwed = lowest == Double.NEGATIVE_INFINITY || (mayBeOwed && proposal.correction() != null);
                boolean isNoNewWord = proposal.kind() == Kind.ARCHAIC || proposal.kind() == Kind.OTHER;
                offers.add(new Offer(
                        isNoNewWord ? proposal : proposal.plus(doubt), isBare ? lowest + doubt : own, own, isOwed));
                ceiling = isBare ? ceiling : Math.min(ceiling, own + reach);
                if (isBare && explainsBare(proposal) && (isOwed || lowest + doubt <= ceiling)) {
                    ofBare = Math.min(ofBare, own + reach);
                }
            }
        }
        List<Proposal> kept = new ArrayList<>();
        for (Offer offer : offers) {
            boolean isOutdone = offer.own() > ofBare && offer.proposal().correction() == null;
            if (offer.isOwed() || (offer.bound() <= ceiling && !isOutdone)) {
                kept.add(offer.proposal());
            }
        }
        return kept;
    }

    /** A sound old spelling of a listed word is as seldom a slip for some other word as a listed form is. */
    private void doubtSlipsOfOldSpelling(List<Proposal> all) {
        List<String> modern = all.stream()
                .filter(proposal -> proposal.kind() == Kind.ARCHAIC && proposal.isListed() && !proposal.guessed())
                .map(Proposal::form)
                .toList();
        if (!modern.isEmpty()) {
            all.replaceAll(proposal -> proposal.kind() == Kind.MISSPELLING && !modern.contains(proposal.form())
                    ? proposal.plus(weights.get(Weight.COINCIDENCE))
                    : proposal);
        }
    }

    /** Lexicons count Рыжиков and Рыжикова alike, but texts name more men, and Рыжикову is a form of both. */
    private void doubtWomensSurnames(List<Proposal> all) {
        if (all.stream().anyMatch(proposal -> isSurname(proposal, "Masc"))) {
            all.replaceAll(proposal ->
                    isSurname(proposal, "Fem") ? proposal.plus(weights.get(Weight.WOMANS_SURNAME)) : proposal);
        }
    }

    private static boolean isSurname(Proposal proposal, String gender) {
        return proposal.correction() == null
                && "Sur".equals(proposal.features().get("NameType"))
                && gender.equals(proposal.features().get("Gender"));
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
    private void explainBare(List<Proposal> bare, List<Proposal> all, double unexplained) {
        Proposal word = bare.get(0);
        all.add(word.plus(unexplained - word.cost()));
        double explained = Costs.any(all.stream().filter(Ranker::explainsBare).toList());
        double shift = Costs.either(Costs.any(bare), explained) - explained;
        boolean isVouchedFor = Objects.requireNonNull(word.lexeme()).standing() == Standing.WORD;
        all.replaceAll(proposal -> explainsBare(proposal) ? proposal.plus(shift) : proposal);
        all.replaceAll(proposal -> isVouchedFor
                        && Duplicates.isMereGuess(proposal)
                        && proposal.lemma().equals(word.lemma())
                ? proposal.as(Kind.HEADWORD).withGuessed(false)
                : proposal);
    }

    private static boolean explainsBare(Proposal proposal) {
        return proposal.correction() == null && (proposal.guessed() || !proposal.isListed());
    }
}
