package org.glossator.internal.features.expansion.learnt;

import com.carrotsearch.hppc.IntArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ObjDoubleConsumer;
import org.glossator.internal.model.Letters;
import org.glossator.internal.util.TimeBudget;

/** Analogy at one end of words: the new words that some given words suggest, and their evidence for a new word. */
final class Side {
    /** How many measures {@link #describe} writes. */
    static final int MEASURES = Endings.CONTEXTS + 8;

    private static final float FLOOR = 1e-4f;

    /** Words that share this many letters seldom do so by accident. */
    private static final float SURE_STEM = 7;

    private static final int RULES_A_WORD = 150;

    private final boolean reversed;
    private final Endings endings;
    private final Map<String, List<Endings.Member>> stems;

    private Side(boolean reversed, Endings endings, Map<String, Float> words) {
        this.reversed = reversed;
        this.endings = endings;
        this.stems = endings.stems(turned(words, reversed));
    }

    /** Learns the endings of words, or with {@code reversed} their beginnings. Each word comes with its weight. */
    static Side learn(Map<String, Float> words, boolean reversed) {
        return new Side(reversed, new Endings(turned(words, reversed)), words);
    }

    /** The same rules, applied to other words. */
    Side over(Map<String, Float> words) {
        return new Side(reversed, endings, words);
    }

    private static Map<String, Float> turned(Map<String, Float> words, boolean reversed) {
        Map<String, Float> turned = new HashMap<>();
        words.forEach((word, weight) -> turned.put(turned(word, reversed), weight));
        return turned;
    }

    private static String turned(String word, boolean reversed) {
        return reversed ? Letters.reversed(word) : word;
    }

    /** Gives about {@code wanted} words with the highest summed chances; a word comes once for each of its stems. */
    void suggest(int wanted, ObjDoubleConsumer<String> words) {
        Threshold threshold = new Threshold();
        sumChances((stem, ending, chance) -> threshold.add(chance));
        float least = threshold.passedBy(wanted);
        sumChances((stem, ending, chance) -> {
            if (chance >= least) {
                words.accept(turned(stem + endings.text(ending), reversed), chance);
            }
        });
    }

    private interface Sums {
        void accept(String stem, int ending, float chance);
    }

    private void sumChances(Sums sums) {
        float[] chances = new float[endings.size()];
        IntArrayList reached = new IntArrayList();
        stems.forEach((stem, members) -> {
            TimeBudget.check();
            for (Endings.Member member : members) {
                List<Endings.Rule> rules = endings.rules(member.ending());
                for (int at = 0; at < Math.min(rules.size(), RULES_A_WORD); at++) {
                    Endings.Rule rule = rules.get(at);
                    if (chances[rule.ending()] == 0) {
                        reached.add(rule.ending());
                    }
                    chances[rule.ending()] += rule.chance() * member.weight();
                }
            }
            for (int at = 0; at < reached.size(); at++) {
                sums.accept(stem, reached.get(at), chances[reached.get(at)]);
                chances[reached.get(at)] = 0;
            }
            reached.clear();
        });
    }

    /** Writes {@link #MEASURES} measures of the evidence for a word. */
    void describe(String spelt, float[] measures, int from) {
        String word = turned(spelt, reversed);
        float[] byContext = new float[Endings.CONTEXTS];
        float weighted = 0;
        float backwards = 0;
        float ofSureStems = 0;
        float best = 0;
        int bestStem = 0;
        int longestStem = 0;
        int witnesses = 0;
        float fit = 0;
        for (int cut = Endings.firstCut(word); cut <= word.length(); cut++) {
            int ending = endings.id(word.substring(cut));
            List<Endings.Member> members =
                    ending < 0 ? List.of() : stems.getOrDefault(word.substring(0, cut), List.of());
            float ofStem = 0;
            for (Endings.Member member : members) {
                float chance = endings.chance(member.ending(), ending);
                if (chance == 0) {
                    continue;
                }
                int context = endings.context(member.ending(), ending);
                byContext[context] += chance;
                ofStem += chance;
                if (context == 0) {
                    weighted += chance * member.weight();
                    backwards += chance * (float) endings.uses(member.ending()) / (float) endings.uses(ending);
                    float trust = Math.min(1, (float) cut / SURE_STEM);
                    ofSureStems += chance * trust * trust;
                    witnesses++;
                    longestStem = cut;
                    if (chance > best) {
                        best = chance;
                        bestStem = cut;
                    }
                }
            }
            fit = Math.max(fit, ofStem / (members.size() + 1));
        }
        int at = from;
        for (float sum : byContext) {
            measures[at++] = log(sum);
        }
        for (float sum : new float[] {weighted, backwards, ofSureStems, best, fit}) {
            measures[at++] = log(sum);
        }
        measures[at++] = (float) Math.log1p(witnesses);
        measures[at++] = bestStem;
        measures[at] = word.length() - longestStem;
    }

    /** The logarithm of the summed chances of a word, each times the weight of the word that suggests it. */
    float support(String spelt) {
        String word = turned(spelt, reversed);
        float sum = 0;
        for (int cut = Endings.firstCut(word); cut <= word.length(); cut++) {
            int ending = endings.id(word.substring(cut));
            if (ending >= 0) {
                for (Endings.Member member : stems.getOrDefault(word.substring(0, cut), List.of())) {
                    sum += endings.chance(member.ending(), ending) * member.weight();
                }
            }
        }
        return log(sum);
    }

    private static float log(float sum) {
        return (float) Math.log(sum + FLOOR);
    }
}
