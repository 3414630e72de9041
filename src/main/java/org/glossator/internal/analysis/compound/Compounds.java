package org.glossator.internal.analysis.compound;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.glossator.internal.analysis.proposal.Analyser;
import org.glossator.internal.analysis.proposal.Completer;
import org.glossator.internal.analysis.proposal.Inquiry;
import org.glossator.internal.analysis.proposal.Proposal;
import org.glossator.internal.analysis.senses.Wording;
import org.glossator.internal.grammar.Weight;
import org.glossator.internal.grammar.Weights;
import org.glossator.internal.index.LexiconView;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Letters;
import org.glossator.internal.model.Pos;

/** Reads an unlisted word as a first part joined to an inflected head, either of which may be built in turn. */
public final class Compounds implements Analyser {
    /** The work grows with the square of the length, and the longest words in use have some sixty letters. */
    static final int LONGEST_WORD = 80;

    private static final int MOST_HEADS = 4;
    private static final int MOST_PROPOSALS = 4;

    private final Weights weights;
    private final LexiconView index;
    private final CompoundRules rules;
    private final FirstParts firstParts;
    private final ListedCompounds listed;
    private final CombiningForms combiningForms;

    /** The lender guesses the meaning of a part that has none. */
    public Compounds(LexiconView index, Completer lender, Wording wording) {
        this.index = index;
        this.weights = index.weights();
        this.rules = new CompoundRules(index.language());
        this.firstParts = new FirstParts(index, rules);
        LiteralGlosses literal = new LiteralGlosses(index, wording);
        this.listed = new ListedCompounds(index, rules, firstParts, literal, lender);
        this.combiningForms = new CombiningForms(firstParts, literal, lender);
    }

    /** Gives a listed compound its parts. */
    public Completer ofListedWords() {
        return listed;
    }

    /** Gives a word with no meaning one from a combining form at its end. */
    public Completer ofCombiningForms() {
        return combiningForms;
    }

    /** Finds the compounds with a part that is misspelt, or that only the given analyser can guess at. */
    public Analyser withDoubtfulPart(Analyser guesses) {
        return new DoubtfulCompounds(index, this, rules, firstParts, guesses);
    }

    @Override
    public List<Proposal> propose(String word, Inquiry inquiry) {
        return proposals(splits(word, inquiry), inquiry);
    }

    List<Split> splits(String word, Inquiry inquiry) {
        List<Split> found = new ArrayList<>();
        for (int at = 2; at <= word.length() - FirstParts.SHORTEST && word.length() <= LONGEST_WORD; at++) {
            found.addAll(splitsAt(word, at, inquiry));
        }
        return found;
    }

    List<Split> splitsAt(String word, int at, Inquiry inquiry) {
        if (!Character.isLetter(word.charAt(at))) {
            return List.of();
        }
        String right = head(word, at);
        boolean endsInWord = word.charAt(at - 1) == '-'
                || (right.length() > FirstParts.SHORTEST
                        && index.forms().contains(index.folding().key(right)));
        List<FirstPart> firsts = firstParts.of(word.substring(0, at), endsInWord, inquiry);
        if (firsts.isEmpty()) {
            return List.of();
        }
        return paired(
                firsts,
                inquiry.built(right).stream()
                        .filter(head -> head.isListed() || head.lexeme() == null)
                        .toList());
    }

    /** The rest of the word, in the case in which it would have been typed alone. */
    static String head(String word, int at) {
        String right = word.substring(at);
        return Letters.isCapitalised(word) && word.charAt(at - 1) != '-' ? Letters.capitalised(right) : right;
    }

    /** Each of the likeliest heads with the first part that suits it best. */
    List<Split> paired(List<FirstPart> firsts, List<Proposal> heads) {
        Features ofParticiple = rules.participleLemma();
        List<Split> found = new ArrayList<>();
        for (Proposal reading : heads.subList(0, Math.min(MOST_HEADS, heads.size()))) {
            Proposal head = ofParticiple == null ? reading : Participles.asAdjective(reading, ofParticiple);
            firsts.stream()
                    .map(first -> new Split(first, head, cost(first, head)))
                    .filter(split -> Double.isFinite(split.cost()))
                    .min(Comparator.comparingDouble(Split::cost))
                    .ifPresent(found::add);
        }
        return found;
    }

    private double cost(FirstPart first, Proposal head) {
        double cost = first.cost() + head.cost() + (head.lexeme() == null ? weights.get(Weight.BUILT_HEAD) : 0);
        double ofPair = rules.pairCost(first.word().pos(), head.pos());
        if (first.isHyphenated()) {
            return cost + (head.pos() == Pos.PROPN ? Math.min(ofPair, weights.get(Weight.HYPHEN_WITHIN)) : ofPair);
        }
        if (rules.isSuffix(Letters.lower(head.lemma())) || Letters.isAllCapitals(head.lemma())) {
            return Double.POSITIVE_INFINITY;
        }
        boolean holdsHyphen =
                first.stem().contains(FirstPart.HYPHEN) || head.form().contains(FirstPart.HYPHEN);
        return cost
                + ofPair
                + firstParts.shortness(first, head)
                + (holdsHyphen ? weights.get(Weight.HYPHEN_WITHIN) : 0);
    }

    /** The best split for each lemma: another bracketing of the same stems is no further reason to believe in it. */
    List<Proposal> proposals(List<Split> splits, Inquiry inquiry) {
        Set<String> lemmas = new HashSet<>();
        return splits.stream()
                .sorted(Comparator.comparingDouble(Split::cost))
                .filter(split -> lemmas.add(
                        split.attach(split.head().lemma()) + split.head().pos()))
                .limit(MOST_PROPOSALS)
                .map(split -> listed.described(split.whole(), split, inquiry))
                .toList();
    }

    @Override
    public double lowestCost() {
        return weights.get(Weight.COMMONEST_FIRST_PART) + weights.get(Weight.COMMON_BASE);
    }

    @Override
    public boolean builds() {
        return true;
    }
}
