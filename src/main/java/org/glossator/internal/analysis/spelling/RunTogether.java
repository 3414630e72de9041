package org.glossator.internal.analysis.spelling;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.glossator.internal.analysis.orthography.RespeltReadings;
import org.glossator.internal.analysis.proposal.Inquiry;
import org.glossator.internal.analysis.proposal.Proposal;
import org.glossator.internal.grammar.Weight;
import org.glossator.internal.grammar.Weights;
import org.glossator.internal.index.Lexeme;
import org.glossator.internal.index.LexiconView;
import org.glossator.internal.model.Kind;
import org.glossator.internal.model.Pos;
import org.glossator.internal.model.Standing;
import org.glossator.internal.model.Step;
import org.jspecify.annotations.Nullable;

/** Reads a word as two whose space was lost. The rarer of them, which carries the meaning, gives the lemma. */
final class RunTogether {

    /** Nearly any few letters are some abbreviation, so a short word must be a common one. */
    private static final int SHORT_WORD = 3;

    private static final Set<Pos> FIXED = Set.of(Pos.ADV, Pos.ADP, Pos.CCONJ, Pos.SCONJ, Pos.PART, Pos.AUX);

    private final Weights weights;
    private final LexiconView index;
    private final ErrorModel errors;

    RunTogether(LexiconView index, ErrorModel errors) {
        this.index = index;
        this.weights = index.weights();
        this.errors = errors;
    }

    List<Proposal> propose(String word, Inquiry inquiry) {
        List<Proposal> found = new ArrayList<>();
        for (int cut = 1; cut < word.length(); cut++) {
            boolean isHyphen = word.charAt(cut) == '-';
            String left = word.substring(0, cut);
            String right = word.substring(isHyphen ? cut + 1 : cut);
            String leftKey = index.folding().key(left);
            String rightKey = index.folding().key(right);
            double slip = errors.joining(leftKey, rightKey, weights.get(Weight.LOST_SPACE));
            boolean isUsual = slip < weights.get(Weight.LOST_SPACE);
            // A hyphen between two full words is meant.
            if ((isHyphen && !isUsual) || !isPlausible(leftKey)) {
                continue;
            }
            Proposal first = listed(left, inquiry);
            Proposal host = first != null && errors.leansForward(leftKey) ? host(first, right, inquiry) : null;
            Proposal second = host == null && isPlausible(rightKey) ? listed(right, inquiry) : host;
            if (first != null && second != null) {
                String both = first.form() + " " + second.form();
                Proposal rarer = host == null && first.cost() > second.cost() ? first : second;
                double cost = host == null ? first.cost() + second.cost() : withClitic(host);
                Proposal meant = rarer.spelt(both, rarer.lemma()).plus(cost - rarer.cost() + slip);
                boolean isPhrase = index.forms().contains(leftKey + " " + rightKey);
                meant = meant.plus(isPhrase ? weights.get(Weight.RUN_TOGETHER_PHRASE) : 0);
                Proposal fixed = isPhrase ? fixedPhrase(both, inquiry) : null;
                if (fixed != null) {
                    // Such a phrase is one word to the ear, so its space is lost as easily as a hyphen.
                    double whole = Math.min(fixed.cost(), meant.cost() - slip);
                    meant = fixed.plus(whole + Math.min(slip, weights.get(Weight.SEPARATOR)) - fixed.cost());
                }
                String repair = isHyphen ? "replace a hyphen with a space" : "insert a space";
                List<Proposal> apart = List.of(meant.correcting(Kind.MISSPELLING)
                        .after(List.of(new Step(word, both, repair)))
                        .plus(errors.erring()));
                // A corpus counts незнам because people write it so, which does not make it a word.
                boolean isHabit = fixed != null || (slip < weights.get(Weight.SEPARATOR) && isFinite(second));
                List<Proposal> rivals = inquiry.listed(word);
                boolean isSure = isHabit && rivals.stream().allMatch(RunTogether::isToken);
                found.addAll(isSure ? RespeltReadings.outranking(weights, apart, rivals) : apart);
            }
        }
        return found;
    }

    /** The reading on which the small word leans: a preposition on a noun in an oblique case, others on a finite verb. */
    private static @Nullable Proposal host(Proposal clitic, String piece, Inquiry inquiry) {
        return inquiry.listed(piece).stream()
                .filter(reading -> reading.isListed() && !reading.guessed())
                .filter(reading -> clitic.pos() == Pos.ADP ? isGoverned(reading) : isFinite(reading))
                .findFirst()
                .orElse(null);
    }

    private static boolean isGoverned(Proposal word) {
        String grammaticalCase = word.features().get("Case");
        return word.pos() == Pos.NOUN
                && grammaticalCase != null
                && !Set.of("Nom", "Acc", "Gen").contains(grammaticalCase);
    }

    /** The two meet far more often than by chance, and in speech, whose forms the frequency lists undercount. */
    private double withClitic(Proposal host) {
        double clitic = weights.get(Weight.RUN_TOGETHER_CLITIC);
        return Math.min(host.cost(), Objects.requireNonNull(host.lexeme()).cost() + clitic) + clitic;
    }

    private static @Nullable Proposal fixedPhrase(String both, Inquiry inquiry) {
        return inquiry.listed(both).stream()
                .filter(entry -> entry.isListed() && entry.pos() != null && FIXED.contains(entry.pos()))
                .findFirst()
                .orElse(null);
    }

    private static boolean isFinite(Proposal word) {
        return "Fin".equals(word.features().get("VerbForm"));
    }

    private static boolean isToken(Proposal reading) {
        Lexeme lexeme = reading.lexeme();
        return lexeme != null && lexeme.standing() == Standing.TOKEN;
    }

    private boolean isPlausible(String key) {
        return index.forms().cost(key)
                < (key.length() <= SHORT_WORD ? weights.get(Weight.RUN_TOGETHER_SHORT) : Double.POSITIVE_INFINITY);
    }

    private static @Nullable Proposal listed(String piece, Inquiry inquiry) {
        return inquiry.listed(piece).stream()
                .filter(Proposal::isListed)
                .findFirst()
                .orElse(null);
    }
}
