package org.glossator.internal.analysis.proposal;

import java.util.Comparator;
import java.util.List;
import org.glossator.internal.grammar.GrammarFile;
import org.glossator.internal.model.Letters;

/** Arithmetic on costs, which are minus the natural logarithms of chances. */
public final class Costs {
    public static final Comparator<Proposal> CHEAPEST_FIRST = Comparator.comparingDouble(Proposal::cost);

    /** Any word may open a sentence. */
    private static final double ADDED_CAPITAL = 2.5;

    private static final double DROPPED_CAPITAL = 4;

    private static final double NEW_WORD = 4;

    private Costs() {}

    /** That a word is one which the lexicon lacks, before its spelling is paid for; see {@code new-words.txt}. */
    public static double ofNewWord(String language) {
        return GrammarFile.read(language, "new-words.txt").stream()
                .mapToDouble(line -> line.number(0))
                .findFirst()
                .orElse(NEW_WORD);
    }

    /** The cost of one thing or the other. */
    public static double either(double one, double other) {
        double lower = Math.min(one, other);
        return lower == Double.POSITIVE_INFINITY ? lower : lower - Math.log1p(Math.exp(-Math.abs(one - other)));
    }

    /** The cost of any of them; infinite for none. */
    public static double any(List<Proposal> proposals) {
        return proposals.stream().mapToDouble(Proposal::cost).reduce(Double.POSITIVE_INFINITY, Costs::either);
    }

    /** The cost of typing a word in this case when it is properly written with a capital, or without. */
    public static double ofCase(String typed, boolean capitalised) {
        if (Letters.isCapitalised(typed) == capitalised || Letters.isAllCapitals(typed)) {
            return 0;
        }
        return capitalised ? DROPPED_CAPITAL : ADDED_CAPITAL;
    }
}
