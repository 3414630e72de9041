package org.glossator.internal.analysis.compound;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.glossator.internal.analysis.proposal.Analyser;
import org.glossator.internal.analysis.proposal.Inquiry;
import org.glossator.internal.analysis.proposal.Proposal;
import org.glossator.internal.grammar.Weight;
import org.glossator.internal.grammar.Weights;
import org.glossator.internal.index.LexiconView;
import org.glossator.internal.index.fuzzy.Near;
import org.glossator.internal.model.Kind;
import org.glossator.internal.model.Letters;
import org.glossator.internal.model.Pos;
import org.glossator.internal.model.Step;

/** Reads a word as a compound of which one part is sure, and the other unlisted or one slip from a listed word. */
final class DoubtfulCompounds implements Analyser {
    private static final int SHORTEST_DOUBTFUL = 5;
    private static final int SHORTEST_SURE = 4;
    private static final int MOST_CUTS = 2;
    private static final int MOST_CORRECTIONS = 2;

    private final Weights weights;
    private final LexiconView index;
    private final Compounds compounds;
    private final CompoundRules rules;
    private final FirstParts firstParts;
    private final Analyser guesses;

    DoubtfulCompounds(
            LexiconView index, Compounds compounds, CompoundRules rules, FirstParts firstParts, Analyser guesses) {
        this.index = index;
        this.weights = index.weights();
        this.compounds = compounds;
        this.rules = rules;
        this.firstParts = firstParts;
        this.guesses = guesses;
    }

    @Override
    public List<Proposal> propose(String word, Inquiry inquiry) {
        return propose(word, inquiry, Double.POSITIVE_INFINITY);
    }

    @Override
    public List<Proposal> propose(String word, Inquiry inquiry, double ceiling) {
        String key = index.folding().key(word);
        if (word.length() > Compounds.LONGEST_WORD
                || word.length() < SHORTEST_DOUBTFUL + FirstParts.SHORTEST
                || key.length() != word.length()
                || compounds.splits(word, inquiry).stream()
                        .anyMatch(split -> split.cost() < weights.get(Weight.SOUND_COMPOUND))) {
            return List.of();
        }
        // A word that a source has, or that is one slip from such, needs no slip within a part to explain it.
        boolean maySlip = index.near(key, 1).isEmpty();
        List<Split> unlisted = new ArrayList<>();
        List<Proposal> found = new ArrayList<>();
        for (int at : afterSureFirstParts(word, inquiry)) {
            List<FirstPart> firsts = firstParts.of(word.substring(0, at), false, inquiry);
            double first = firsts.stream().mapToDouble(FirstPart::cost).min().orElse(0);
            List<Proposal> heads = guessedHeads(Compounds.head(word, at), inquiry, ceiling - first);
            // No word begins with a combining form by chance.
            if (rules.meaningOfCombiningForm(key.substring(0, at)) == null) {
                unlisted.addAll(compounds.paired(firsts, heads));
            } else {
                found.addAll(compounds.proposals(compounds.paired(firsts, heads), inquiry));
            }
            if (maySlip) {
                found.addAll(corrected(word, at, word.length(), at, inquiry));
            }
        }
        for (int at : beforeSureHeads(word, inquiry)) {
            FirstPart first = firstParts.unknown(word.substring(0, at));
            if (!rules.isPrefix(Letters.lower(first.stem()))) {
                unlisted.addAll(compounds.paired(List.of(first), sureHeads(word, at, inquiry)));
            }
            for (int end = at; maySlip && end >= at - 1; end--) {
                found.addAll(corrected(word, 0, end, at, inquiry));
            }
        }
        compounds
                .proposals(unlisted, inquiry)
                .forEach(proposal -> found.add(proposal.plus(weights.get(Weight.UNLISTED_PART))));
        return distinct(found);
    }

    /** Where the longest first parts end. */
    private List<Integer> afterSureFirstParts(String word, Inquiry inquiry) {
        List<Integer> cuts = new ArrayList<>();
        for (int at = word.length() - SHORTEST_DOUBTFUL; at >= 2 && cuts.size() < MOST_CUTS; at--) {
            if (Character.isLetter(word.charAt(at))
                    && firstParts.of(word.substring(0, at), false, inquiry).stream()
                            .anyMatch(DoubtfulCompounds::isSure)) {
                cuts.add(at);
            }
        }
        return cuts;
    }

    private static boolean isSure(FirstPart first) {
        return first.isHyphenated()
                || first.word().lexeme() == null
                || (first.word().isListed()
                        && first.word().pos() != Pos.PROPN
                        && first.text().length() >= SHORTEST_SURE);
    }

    /** Where the longest heads begin. */
    private List<Integer> beforeSureHeads(String word, Inquiry inquiry) {
        List<Integer> cuts = new ArrayList<>();
        for (int at = SHORTEST_SURE; at <= word.length() - SHORTEST_SURE && cuts.size() < MOST_CUTS; at++) {
            if (!sureHeads(word, at, inquiry).isEmpty()) {
                cuts.add(at);
            }
        }
        return cuts;
    }

    private static List<Proposal> sureHeads(String word, int at, Inquiry inquiry) {
        int shortest = word.charAt(at - 1) == '-' ? FirstParts.SHORTEST : SHORTEST_SURE;
        return inquiry.listed(Compounds.head(word, at)).stream()
                .filter(head -> head.isListed() && head.lemma().length() >= shortest)
                .filter(head -> head.pos() != Pos.PROPN && head.pos() != Pos.VERB)
                .toList();
    }

    private List<Proposal> guessedHeads(String right, Inquiry inquiry, double ceiling) {
        List<Proposal> listed = inquiry.listed(right);
        if (listed.stream().anyMatch(Proposal::isListed)) {
            return List.of();
        }
        List<Proposal> guessed =
                guesses.propose(right, inquiry, listed.isEmpty() ? ceiling : Double.POSITIVE_INFINITY).stream()
                        .filter(head -> head.pos() != Pos.PROPN)
                        .sorted(Comparator.comparingDouble(Proposal::cost))
                        .toList();
        return guessed.isEmpty() ? listed : guessed;
    }

    /** The word as a compound cut at {@code at}, once the letters from {@code start} to {@code end} are put right. */
    private List<Proposal> corrected(String word, int start, int end, int at, Inquiry inquiry) {
        String slip = index.folding().key(word.substring(start, end));
        if (slip.length() < SHORTEST_SURE || slip.endsWith(FirstPart.HYPHEN)) {
            return List.of();
        }
        List<Proposal> found = new ArrayList<>();
        for (Near near : index.near(slip, 1).stream()
                .filter(near -> near.distance() == 1 && near.key().length() >= SHORTEST_DOUBTFUL)
                .sorted(Near.NEAREST_AND_COMMONEST)
                .limit(MOST_CORRECTIONS)
                .toList()) {
            String part = Character.isUpperCase(word.charAt(start)) ? Letters.capitalised(near.key()) : near.key();
            String meant = word.substring(0, start) + part + word.substring(end);
            int cut = start == 0 ? at + meant.length() - word.length() : at;
            for (Proposal compound : compounds.proposals(compounds.splitsAt(meant, cut, inquiry), inquiry)) {
                Step repair = new Step(word, compound.form(), "read " + slip + " as " + near.key());
                found.add(compound.correcting(Kind.MISSPELLING)
                        .after(List.of(repair))
                        .plus(weights.get(Weight.SLIP_IN_PART)));
            }
        }
        return found;
    }

    /** One correction may be reached from several cuts, and must count once. */
    private static List<Proposal> distinct(List<Proposal> found) {
        Set<String> seen = new HashSet<>();
        return found.stream()
                .sorted(Comparator.comparingDouble(Proposal::cost))
                .filter(proposal -> seen.add(proposal.correction() + " " + proposal.lemma() + " " + proposal.pos()))
                .toList();
    }

    @Override
    public double lowestCost() {
        return compounds.lowestCost() + weights.get(Weight.SLIP_IN_PART);
    }

    @Override
    public boolean corrects() {
        return true;
    }
}
