package org.glossator.internal.analysis.proposal;

import java.util.Comparator;
import java.util.List;
import org.glossator.internal.grammar.Weight;
import org.glossator.internal.grammar.Weights;
import org.glossator.internal.model.Letters;

/** Arithmetic on costs, which are minus the natural logarithms of chances. */
public final class Costs {
    public static final Comparator<Proposal> CHEAPEST_FIRST = (one, other) -> Double.compare(one.cost(), other.cost());

    private Costs() {}

    /** The cost of one thing or the other. */
    public static double either(double one, double other) {
        double lower = Math.min(one, other);
        return lower == Double.POSITIVE_INFINITY ? lower : lower - Math.log1p(Math.exp(-Math.abs(one - other)));
    }

    /** The cost of any of them; infinite for none. */
    public static double any(List<Proposal> proposals) {
        double cost = Double.POSITIVE_INFINITY;
        for (Proposal proposal : proposals) {
            cost = either(cost, proposal.cost());
        }
        return cost;
    }

    /** The cost of typing a word in this case when it is properly written with a capital, or without. */
    public static double ofCase(Weights weights, String typed, boolean capitalised) {
        if (Letters.isCapitalised(typed) == capitalised || Letters.isAllCapitals(typed)) {
            return 0;
        }
        return capitalised ? weights.get(Weight.DROPPED_CAPITAL) : weights.get(Weight.ADDED_CAPITAL);
    }
}
