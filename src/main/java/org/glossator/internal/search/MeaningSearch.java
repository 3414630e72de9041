package org.glossator.internal.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.glossator.internal.index.Fields;
import org.glossator.internal.index.Lexeme;
import org.glossator.internal.index.LexiconView;
import org.glossator.internal.index.MeaningWords;
import org.glossator.internal.model.Gloss;
import org.glossator.internal.model.Letters;
import org.glossator.internal.util.TimeBudget;

/** Finds lemmas by their glosses: a whole gloss before a word in one, a central gloss before a marginal one. */
record MeaningSearch(LexiconView index) {
    private static final int FEWEST_CANDIDATES = 200;
    private static final int SHOWN_GLOSSES = 4;
    private static final double PARTIAL_GLOSS = 6;
    private static final double EACH_OTHER_WORD = 2;
    private static final double LATER_GLOSS = 2.5;
    private static final double RARITY = 0.6;

    private record Scored(Match match, double cost) {}

    List<Match> meaning(String query, int limit) {
        String whole = Letters.lower(query).replaceFirst("^to (?=.)", "");
        Set<String> stems = MeaningWords.of(whole);
        int wanted = Math.max(FEWEST_CANDIDATES, limit * 2);
        LexemeQueries queries = new LexemeQueries(index);
        List<Lexeme> candidates = new ArrayList<>(queries.withAll(Fields.MEANING, List.of(whole), wanted));
        candidates.addAll(queries.withAll(Fields.MEANING_WORD, stems, wanted));

        Set<String> seen = new HashSet<>();
        return candidates.stream()
                .map(lexeme -> score(lexeme, whole, stems))
                .filter(scored -> scored.cost() < Double.POSITIVE_INFINITY)
                .sorted(Comparator.comparingDouble(Scored::cost))
                .map(Scored::match)
                .filter(match -> seen.add(match.form()))
                .limit(limit)
                .toList();
    }

    private Scored score(Lexeme lexeme, String whole, Set<String> stems) {
        TimeBudget.check();
        List<Gloss> glosses = index.allGlosses(lexeme);
        int best = 0;
        double lowest = Double.POSITIVE_INFINITY;
        for (int place = 0; place < glosses.size(); place++) {
            double cost = fit(glosses.get(place).text(), whole, stems) + LATER_GLOSS * Math.log1p(place);
            if (cost < lowest) {
                lowest = cost;
                best = place;
            }
        }
        // The gloss that matched is shown however far down it stands.
        List<Gloss> shown = new ArrayList<>(glosses.subList(0, Math.min(SHOWN_GLOSSES, glosses.size())));
        if (best >= SHOWN_GLOSSES) {
            shown.set(SHOWN_GLOSSES - 1, glosses.get(best));
        }
        Match match = new Match(lexeme.lemma(), null, List.of(lexeme.lemma()), shown);
        return new Scored(match, lowest + RARITY * lexeme.cost());
    }

    private static double fit(String gloss, String whole, Set<String> stems) {
        if (Letters.lower(gloss).equals(whole)) {
            return 0;
        }
        Set<String> own = MeaningWords.of(gloss);
        return !stems.isEmpty() && own.containsAll(stems)
                ? PARTIAL_GLOSS + EACH_OTHER_WORD * Math.log1p(own.size() - stems.size())
                : Double.POSITIVE_INFINITY;
    }
}
