package org.glossator.internal.expansion.learnt;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ObjDoubleConsumer;

/** The words that a text might lack, and the measures by which they are ranked. */
final class Candidates {
    static final int MEASURES = 2 * Side.MEASURES + 11;

    private final Map<String, Float> seen = new HashMap<>();
    private final Side ends;
    private final Side starts;
    private final Side secondEnds;
    private final Side secondStarts;
    private final LetterChain spelling;
    private final LetterChain backwards;
    private final LetterChain sounds;
    private final LetterChain common;
    private final List<String> words;

    private record Scored(String word, double score) {}

    Candidates(Map<String, Integer> counts, int wanted) {
        counts.forEach((word, count) -> seen.put(word, (float) (1 + Math.log(count))));
        List<String> types = counts.keySet().stream().sorted().toList();
        spelling = new LetterChain(types, Integer.getInteger("O", 7));
        backwards = new LetterChain(types.stream().map(word -> Side.turned(word, true)).toList(), 6);
        sounds = new LetterChain(types, 4);
        common = new LetterChain(types.stream().flatMap(word -> java.util.Collections.nCopies((int) (float) seen.get(word), word).stream()).toList(), 5);
        ends = Side.learn(seen, false);
        starts = Side.learn(seen, true);

        Map<String, Float> chances = new HashMap<>();
        ObjDoubleConsumer<String> collect = (word, chance) -> {
            if (!seen.containsKey(word)) {
                chances.merge(word, (float) chance, Float::sum);
            }
        };
        ends.suggest(wanted, collect);
        starts.suggest(wanted, collect);
        Map<String, Float> likely = new HashMap<>();
        for (String word : likeliest(chances, wanted / Integer.getInteger("LK", 10))) {
            likely.put(word, Math.min(1, chances.getOrDefault(word, 0f)) / 4);
        }
        secondEnds = ends.over(likely);
        secondStarts = starts.over(likely);
        secondEnds.suggest(wanted / 2, collect);
        secondStarts.suggest(wanted / 2, collect);
        spelling.spellCheapest(wanted / 3, 25, word -> collect.accept(word, 0));
        words = likeliest(chances, wanted);
    }

    private List<String> likeliest(Map<String, Float> chances, int wanted) {
        return chances.entrySet().parallelStream()
                .map(entry -> new Scored(entry.getKey(), roughly(entry.getKey(), entry.getValue())))
                .sorted(Comparator.comparingDouble(Scored::score).reversed().thenComparing(Scored::word))
                .limit(wanted)
                .map(Scored::word)
                .toList();
    }

    private double roughly(String word, float chance) {
        return Math.log(chance + 0.003) - spelling.price(word).total() / 2;
    }

    /** Likeliest first by a rough score, which needs nothing learnt. */
    List<String> words() {
        return words;
    }

    float[] measures(String word) {
        float[] measures = new float[MEASURES];
        ends.describe(word, measures, 0);
        starts.describe(word, measures, Side.MEASURES);
        int at = 2 * Side.MEASURES;
        measures[at++] = Side.log(secondEnds.support(word));
        measures[at++] = Side.log(secondStarts.support(word));
        for (LetterChain.Price price : List.of(spelling.price(word), backwards.price(Side.turned(word, true)), sounds.price(word), common.price(word))) {
            measures[at++] = price.total();
            measures[at++] = price.dearest();
        }
        measures[at] = word.length();
        return measures;
    }
}
