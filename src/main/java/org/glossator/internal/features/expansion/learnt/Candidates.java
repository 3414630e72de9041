package org.glossator.internal.features.expansion.learnt;

import java.text.Normalizer;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.glossator.internal.features.expansion.NewWord;
import org.glossator.internal.model.Letters;

/** The words that a text might lack, and the measures by which they are ranked. */
final class Candidates {
    private static final int MEASURES = 2 * Side.MEASURES + 11;

    /** A cut may fall inside a surrogate pair, or leave a mark or a hyphen at the edge of a word. */
    private static final Pattern WELL_FORMED = Pattern.compile("\\p{L}(?:\\P{Cs}*[\\p{L}\\p{M}])?");

    /** The summed chance granted to a word that no analogy suggests. */
    private static final double NEW_STEM = 0.003;

    /** One in so many candidates is changed a second time, and then counts for this share of its chance. */
    private static final int CHANGED_AGAIN = 20;

    private static final float SECOND_HAND = 0.25f;

    private final Map<String, Float> seen = new HashMap<>();
    private final Map<String, Float> chances = new HashMap<>();
    private final Side ends;
    private final Side starts;
    private final Side secondEnds;
    private final Side secondStarts;
    private final LetterChain spelling;
    private final LetterChain backwards;
    private final LetterChain sounds;
    private final LetterChain commonSpelling;
    private final List<String> words;

    Candidates(Map<String, Integer> counts, int wanted) {
        counts.forEach((word, count) -> seen.put(word, (float) (1 + Math.log(count))));
        List<String> types = counts.keySet().stream().sorted().toList();
        spelling = new LetterChain(types, 7);
        backwards = new LetterChain(types.stream().map(Letters::reversed).toList(), 6);
        sounds = new LetterChain(types, 4);
        commonSpelling = new LetterChain(repeatedByWeight(seen), 5);
        ends = Side.learn(seen, false);
        starts = Side.learn(seen, true);

        ends.suggest(wanted, this::suggested);
        starts.suggest(wanted, this::suggested);
        Map<String, Float> likely = new HashMap<>();
        for (String word : likeliest(wanted / CHANGED_AGAIN)) {
            likely.put(word, Math.min(1, chances.getOrDefault(word, 0f)) * SECOND_HAND);
        }
        secondEnds = ends.over(likely);
        secondStarts = starts.over(likely);
        secondEnds.suggest(wanted / 2, this::suggested);
        secondStarts.suggest(wanted / 2, this::suggested);
        // Where analogy gives too few words, spelling alone has to fill the list.
        spelling.cheapest(Math.max(wanted / 3, wanted - chances.size())).forEach(word -> suggested(word, 0));
        words = likeliest(wanted);
    }

    private static List<String> repeatedByWeight(Map<String, Float> words) {
        return words.entrySet().stream()
                .flatMap(word -> Collections.nCopies(word.getValue().intValue(), word.getKey()).stream())
                .toList();
    }

    private void suggested(String word, double chance) {
        if (!seen.containsKey(word)) {
            chances.merge(word, (float) chance, Float::sum);
        }
    }

    private List<String> likeliest(int wanted) {
        List<NewWord> ranked = chances.keySet().parallelStream()
                .map(word -> new NewWord(word, roughly(word)))
                .sorted(Comparator.comparingDouble(NewWord::score).reversed().thenComparing(NewWord::word))
                .toList();
        return ranked.stream()
                .map(NewWord::word)
                .filter(word ->
                        WELL_FORMED.matcher(word).matches() && Normalizer.isNormalized(word, Normalizer.Form.NFC))
                .limit(wanted)
                .toList();
    }

    /** A score that needs no weights: the summed chances of the analogies, with the spelling. */
    double roughly(String word) {
        return Math.log(chances.getOrDefault(word, 0f) + NEW_STEM)
                - spelling.price(word).total() / 2;
    }

    /** Likeliest first by the rough score. */
    List<String> words() {
        return words;
    }

    float[] measures(String word) {
        float[] measures = new float[MEASURES];
        ends.describe(word, measures, 0);
        starts.describe(word, measures, Side.MEASURES);
        int at = 2 * Side.MEASURES;
        measures[at++] = secondEnds.support(word);
        measures[at++] = secondStarts.support(word);
        for (LetterChain.Price price : List.of(
                spelling.price(word),
                backwards.price(Letters.reversed(word)),
                sounds.price(word),
                commonSpelling.price(word))) {
            measures[at++] = price.total();
            measures[at++] = price.dearest();
        }
        measures[at] = word.length();
        return measures;
    }
}
