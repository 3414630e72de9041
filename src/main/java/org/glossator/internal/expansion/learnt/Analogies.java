package org.glossator.internal.expansion.learnt;

import java.util.*;
import org.glossator.internal.expansion.NewWord;

/** Generates words by analogy. */
public final class Analogies {
    public static List<NewWord> generate(List<String> tokens, int top) {
        int pool = Integer.getInteger("POOL", 300_000);
        int folds = Integer.getInteger("F", 3), blocks = Integer.getInteger("B", 12);
        List<float[]> found = new ArrayList<>(), missing = new ArrayList<>();
        for (int f = 0; f < Integer.getInteger("FF", 1); f++) {
        Map<String, Integer> kept = new HashMap<>();
        Set<String> held = new HashSet<>();
        for (int at = 0; at < tokens.size(); at++) {
            if ((long) at * blocks / tokens.size() % folds == folds - 1 - f) held.add(tokens.get(at));
            else kept.merge(tokens.get(at), 1, Integer::sum);
        }
        Candidates trial = new Candidates(kept, pool * 2 / 3);
        for (int at = 0; at < trial.words().size(); at++) {
            String word = trial.words().get(at);
            if (held.contains(word)) found.add(trial.measures(word));
            else if (at % 4 == 0) missing.add(trial.measures(word));
        }
        }
        Weights weights = new Weights(found, missing);
        Map<String, Integer> all = new HashMap<>();
        tokens.forEach(t -> all.merge(t, 1, Integer::sum));
        Candidates real = new Candidates(all, pool);
        if (Boolean.getBoolean("rough")) return real.words().stream().map(w -> new NewWord(w, 0)).limit(top).toList();
        return real.words().parallelStream().map(w -> new NewWord(w, weights.logOdds(real.measures(w))))
            .sorted(Comparator.comparingDouble(NewWord::score).reversed()).limit(top).toList();
    }
}
