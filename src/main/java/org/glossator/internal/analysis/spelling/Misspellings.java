package org.glossator.internal.analysis.spelling;

import java.util.ArrayList;
import java.util.List;
import org.glossator.internal.analysis.proposal.Analyser;
import org.glossator.internal.analysis.proposal.Inquiry;
import org.glossator.internal.analysis.proposal.Proposal;
import org.glossator.internal.analysis.spelling.Candidates.Candidate;
import org.glossator.internal.grammar.Weight;
import org.glossator.internal.grammar.Weights;
import org.glossator.internal.index.Lexeme;
import org.glossator.internal.index.LexiconView;
import org.glossator.internal.model.Kind;
import org.glossator.internal.model.Letters;
import org.glossator.internal.model.Pos;
import org.glossator.internal.model.Standing;
import org.glossator.internal.model.Step;

/** Reads a word as a slip for another: the chance of the meant word, times that of erring so. */
public final class Misspellings implements Analyser {
    private static final int LONGEST_WORD = 60;
    private static final int ENOUGH_CORRECTIONS = 7;

    private final Weights weights;
    private final LexiconView index;
    private final ErrorModel errors;
    private final RunTogether runTogether;

    public Misspellings(LexiconView index) {
        this.index = index;
        this.weights = index.weights();
        this.errors = ErrorModel.of(index.language());
        this.runTogether = new RunTogether(index, errors);
    }

    @Override
    public List<Proposal> propose(String word, Inquiry inquiry) {
        if (word.length() > LONGEST_WORD || word.codePoints().noneMatch(Character::isLetter)) {
            return List.of();
        }
        double distrust = inquiry.listed(word).stream()
                .mapToDouble(reading -> trust(word, reading))
                .max()
                .orElse(0);
        if (distrust == Double.POSITIVE_INFINITY) {
            return List.of();
        }
        List<Proposal> found = new ArrayList<>(ofListed(word, inquiry));
        found.addAll(ofBuilt(word, inquiry));
        found.addAll(runTogether.propose(word, inquiry));
        found.replaceAll(proposal -> proposal.plus(distrust));
        return found;
    }

    @Override
    public double lowestCost() {
        return weights.get(Weight.COMMON_BASE) + errors.erring() + weights.get(Weight.UNDOUBLED);
    }

    @Override
    public boolean corrects() {
        return true;
    }

    /** What it costs to doubt a word that has this reading as it stands. */
    private double trust(String word, Proposal reading) {
        Lexeme lexeme = reading.lexeme();
        if (lexeme == null || lexeme.standing() == Standing.TOKEN) {
            return 0;
        }
        if (reading.guessed() || (Letters.isCapitalised(reading.form()) && !Letters.isCapitalised(word))) {
            return weights.get(Weight.TYPED_DOUBTFUL);
        }
        return lexeme.standing() == Standing.INFLECTED ? Double.POSITIVE_INFINITY : weights.get(Weight.TYPED_HEADWORD);
    }

    private List<Proposal> ofListed(String word, Inquiry inquiry) {
        List<Proposal> found = new ArrayList<>();
        // The costs of the corrections so far, ascending.
        List<Double> costs = new ArrayList<>();
        for (Candidate candidate : candidates(word, inquiry)) {
            // Reading a form seldom lowers its cost by much, so later candidates will not catch up.
            if (costs.size() >= ENOUGH_CORRECTIONS && costs.get(ENOUGH_CORRECTIONS - 1) <= candidate.cost()) {
                break;
            }
            double lowest = Double.POSITIVE_INFINITY;
            for (Proposal reading : inquiry.listed(inCaseOf(word, candidate.key()))) {
                Proposal meant = corrected(
                        word, reading.plus(doubt(word, reading) + candidate.familiarity()), candidate.slips());
                lowest = Math.min(lowest, meant.cost());
                found.add(meant);
            }
            costs.add(lowest);
            costs.sort(null);
        }
        return found;
    }

    private List<Candidate> candidates(String word, Inquiry inquiry) {
        TypedWord typed = typed(word);
        // The words of a phrase are corrected one by one.
        if (!inquiry.effort().listsCorrections() || word.indexOf(' ') >= 0) {
            return Candidates.nearest(typed, index);
        }
        List<Candidate> near = Candidates.of(typed, index);
        return near.isEmpty() && inquiry.built(word).isEmpty() ? Candidates.far(typed, index) : near;
    }

    /** A slip after the hyphen of a word that no source lists whole, such as a comparative with по-. */
    private List<Proposal> ofBuilt(String word, Inquiry inquiry) {
        int cut = word.lastIndexOf('-') + 1;
        String tail = word.substring(cut);
        List<Proposal> found = new ArrayList<>();
        if (cut < 2 || tail.length() < 3 || inquiry.listed(tail).stream().anyMatch(Proposal::isListed)) {
            return found;
        }
        List<Candidate> near = inquiry.effort().listsCorrections()
                ? Candidates.of(typed(tail), index)
                : Candidates.nearest(typed(tail), index);
        for (Candidate candidate : near.stream().limit(2).toList()) {
            String whole = word.substring(0, cut) + inCaseOf(tail, candidate.key());
            if (inquiry.listed(whole).isEmpty()) {
                inquiry.built(whole).stream()
                        .filter(reading -> reading.correction() == null)
                        .limit(1)
                        .forEach(reading -> found.add(corrected(word, reading, candidate.slips())));
            }
        }
        return found;
    }

    private TypedWord typed(String word) {
        return new TypedWord(index.folding().key(word), errors, weights);
    }

    private static Proposal corrected(String word, Proposal reading, Alignment slips) {
        return reading.correcting(Kind.MISSPELLING)
                .after(() -> new Step(word, reading.form(), slips.repair()))
                .plus(slips.cost());
    }

    private double doubt(String word, Proposal meant) {
        if (Letters.isCapitalised(word) && !Letters.isAllCapitals(word) && !Letters.isCapitalised(meant.form())) {
            return weights.get(Weight.TYPED_CAPITAL);
        }
        Lexeme lexeme = meant.lexeme();
        if (lexeme != null && lexeme.standing() == Standing.TOKEN) {
            return weights.get(Weight.MEANT_TOKEN);
        }
        if (meant.pos() == Pos.PROPN) {
            return meant.cost() > weights.get(Weight.RARE_NAME) ? weights.get(Weight.MEANT_RARE_NAME) : 0;
        }
        return lexeme == null
                ? 0
                : -weights.get(Weight.RARE_CELL)
                        * Math.min(weights.get(Weight.RARE_CELL_MOST), Math.max(0, meant.cost() - lexeme.cost() - 2));
    }

    private static String inCaseOf(String word, String key) {
        return Letters.isCapitalised(word) ? Letters.capitalised(key) : key;
    }
}
