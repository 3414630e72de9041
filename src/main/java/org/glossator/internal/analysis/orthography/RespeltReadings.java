package org.glossator.internal.analysis.orthography;

import java.util.List;
import org.glossator.internal.analysis.proposal.Costs;
import org.glossator.internal.analysis.proposal.Proposal;
import org.glossator.internal.grammar.Weight;
import org.glossator.internal.grammar.Weights;
import org.glossator.internal.model.Kind;
import org.glossator.internal.model.Letters;
import org.glossator.internal.model.Standing;
import org.glossator.internal.model.Step;

/** What the analysers that respell a word have in common. */
public final class RespeltReadings {

    private RespeltReadings() {}

    /**
     * The index counts a string under whatever entry has it. Where other readings are known to be the truth about that
     * string, the count is theirs.
     */
    public static List<Proposal> outranking(Weights weights, List<Proposal> readings, List<Proposal> rivals) {
        double shift = Costs.any(rivals) - weights.get(Weight.CERTAIN_LEAD) - Costs.any(readings);
        return shift < 0 ? readings.stream().map(reading -> reading.plus(shift)).toList() : readings;
    }

    /** As {@link #outranking}, for readings that the ranker would doubt as new words beside a listed form. */
    public static List<Proposal> superseding(Weights weights, List<Proposal> readings, List<Proposal> rivals) {
        boolean isDoubted = rivals.stream()
                .map(Proposal::lexeme)
                .anyMatch(lexeme -> lexeme != null && lexeme.standing() == Standing.INFLECTED);
        double doubt = isDoubted ? weights.get(Weight.COINCIDENCE) : 0;
        return outranking(
                weights,
                readings,
                rivals.stream().map(rival -> rival.plus(-doubt)).toList());
    }

    /** The readings of the meant word, as slips that produced the typed one. */
    static List<Proposal> mistyped(String typed, List<Proposal> meant, String rule, double cost) {
        return meant.stream()
                .map(reading -> reading.correcting(Kind.MISSPELLING)
                        .after(List.of(new Step(typed, reading.form(), rule)))
                        .plus(cost))
                .toList();
    }

    static boolean anyListed(List<Proposal> readings) {
        return readings.stream().anyMatch(Proposal::isListed);
    }

    static String casedLike(String typed, String small) {
        if (Letters.isAllCapitals(typed.replace("ß", ""))) {
            // Upper-casing the whole string would turn ß back into SS.
            StringBuilder capitals = new StringBuilder();
            small.codePoints()
                    .forEach(letter -> capitals.appendCodePoint(letter == 'ß' ? 'ẞ' : Character.toUpperCase(letter)));
            return capitals.toString();
        }
        return Letters.isCapitalised(typed) ? Letters.capitalised(small) : small;
    }
}
