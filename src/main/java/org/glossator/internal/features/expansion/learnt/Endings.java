package org.glossator.internal.features.expansion.learnt;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.IntIntHashMap;
import com.carrotsearch.hppc.LongIntHashMap;
import com.carrotsearch.hppc.cursors.LongIntCursor;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.glossator.internal.model.Letters;
import org.glossator.internal.util.TimeBudget;

/**
 * How often one ending goes with another, over the words that share a stem. Every cut of every word counts, so no
 * segmentation has to be right. Given reversed words, it does the same for beginnings.
 */
final class Endings {
    private static final int LONGEST = 10;
    private static final int SHORTEST_STEM = 2;

    /** Letters that two endings may share at their start. They make a rule for stems that end in those letters. */
    static final int CONTEXTS = 3;

    /** Keeps the work on a stem constant, though a short stem is shared by thousands of words. */
    private static final int MOST_OF_A_STEM = 40;

    /** Together these lower the chances of a pair seen on few stems, which may be an accident. */
    private static final double DISCOUNT = 0.8;

    private static final double RARITY = 4;

    private final Map<String, Integer> ids = new HashMap<>();
    private final List<String> endings = new ArrayList<>();
    private final IntArrayList uses = new IntArrayList();
    private final List<IntIntHashMap> partners = new ArrayList<>();
    private final List<List<Rule>> rules = new ArrayList<>();

    /** A word as one of its stems sees it: the ending, and how much the word counts. */
    record Member(int ending, float weight) {}

    /** The chance that a stem takes this ending, given that it takes another. */
    record Rule(int ending, float chance) {}

    Endings(Map<String, Float> words) {
        Map<String, Integer> counts = new HashMap<>();
        for (String word : words.keySet()) {
            for (int cut = firstCut(word); cut <= word.length(); cut++) {
                counts.merge(word.substring(cut), 1, Integer::sum);
            }
        }
        counts.entrySet().stream()
                .filter(entry -> entry.getValue() > 1)
                .sorted(Map.Entry.<String, Integer>comparingByValue().reversed().thenComparing(Map.Entry::getKey))
                .forEach(entry -> {
                    ids.put(entry.getKey(), endings.size());
                    endings.add(entry.getKey());
                    uses.add(entry.getValue());
                    rules.add(new ArrayList<>());
                    partners.add(new IntIntHashMap(0));
                });
        countPairs(stems(words));
    }

    static int firstCut(String word) {
        return Math.max(SHORTEST_STEM, word.length() - LONGEST);
    }

    /** The words by each of their stems, those with the commonest endings first. */
    Map<String, List<Member>> stems(Map<String, Float> words) {
        Map<String, List<Member>> stems = new HashMap<>();
        words.forEach((word, weight) -> {
            for (int cut = firstCut(word); cut <= word.length(); cut++) {
                int ending = id(word.substring(cut));
                if (ending >= 0) {
                    stems.computeIfAbsent(word.substring(0, cut), stem -> new ArrayList<>(1))
                            .add(new Member(ending, weight));
                }
            }
        });
        stems.replaceAll((stem, members) -> members.stream()
                .sorted(Comparator.comparingInt(Member::ending))
                .limit(MOST_OF_A_STEM)
                .toList());
        return stems;
    }

    private void countPairs(Map<String, List<Member>> stems) {
        LongIntHashMap seen = new LongIntHashMap();
        for (List<Member> members : stems.values()) {
            TimeBudget.check();
            for (int first = 0; first < members.size(); first++) {
                for (int second = 0; second < first; second++) {
                    int one = members.get(first).ending();
                    int other = members.get(second).ending();
                    if (context(one, other) < CONTEXTS) {
                        seen.addTo(pair(one, other), 1);
                    }
                }
            }
        }
        for (LongIntCursor pair : seen) {
            int one = (int) (pair.key >>> Integer.SIZE);
            int other = (int) pair.key;
            if (pair.value > 1) {
                partners.get(one).put(other, pair.value);
                partners.get(other).put(one, pair.value);
                // Rules with the longest context only rank words that shorter ones suggest already.
                if (context(one, other) < CONTEXTS - 1) {
                    rules.get(one).add(new Rule(other, chance(one, other)));
                    rules.get(other).add(new Rule(one, chance(other, one)));
                }
            }
        }
        Comparator<Rule> likeliest = Comparator.comparingDouble(Rule::chance).reversed();
        rules.forEach(list -> list.sort(likeliest.thenComparingInt(Rule::ending)));
    }

    private static long pair(int one, int other) {
        return (long) Math.max(one, other) << Integer.SIZE | Math.min(one, other);
    }

    /** The ending's number, or -1 if fewer than two words have it. */
    int id(String ending) {
        return ids.getOrDefault(ending, -1);
    }

    String text(int ending) {
        return endings.get(ending);
    }

    int size() {
        return endings.size();
    }

    int uses(int ending) {
        return uses.get(ending);
    }

    /** What else a stem with this ending takes, likeliest first. */
    List<Rule> rules(int ending) {
        return rules.get(ending);
    }

    float chance(int given, int ending) {
        int count = partners.get(ending).get(given);
        return count == 0 ? 0 : (float) ((count - DISCOUNT) / (uses.get(given) + RARITY));
    }

    /** How many letters two endings share at their start, up to {@link #CONTEXTS}. */
    int context(int one, int other) {
        return Math.min(CONTEXTS, Letters.sharedStart(endings.get(one), endings.get(other)));
    }
}
