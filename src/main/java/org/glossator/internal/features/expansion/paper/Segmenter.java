package org.glossator.internal.features.expansion.paper;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.glossator.internal.features.expansion.paper.Morph.Role;
import org.glossator.internal.util.TimeBudget;

/**
 * Splits words with no supervision. Prefixes, stems and suffixes each have a lexicon, in which a morph is as likely
 * as other words make it, and a new one as likely as its spelling. Each distinct word is cut anew in turn, given the
 * cuts of all the others: by Gibbs sampling from a fixed seed, and at the end in the likeliest way.
 */
@SuppressWarnings("EnumOrdinal") // The tables are indexed by role.
public final class Segmenter {
    /** In UTF-16 units. A longer token stays whole, and no model learns from it. */
    static final int LONGEST_WORD = 64;

    private static final int FEWEST_ROUNDS = 30;
    private static final int MOST_ROUNDS = 300;

    /** A small text gets more rounds, up to this many cuts of a word in all. */
    private static final int SMALL_TEXT_CUTS = 100_000;

    /** So many words are enough to find the affixes. The others join for the settling rounds. */
    private static final int MOST_SAMPLED_WORDS = 25_000;

    private static final int SETTLING_ROUNDS = 3;
    private static final int ROUNDS_BETWEEN_CHECKS = 10;

    /** The weight of all new affixes together, counted in uses. */
    private static final double NEW_AFFIXES = 0.1;

    /** The weight of all new stems together, for each word of the text. A lower one cuts more. */
    private static final double NEW_STEMS = 4;

    /** The chance that a new morph ends after any one letter. */
    private static final double ENDING = 0.12;

    /** Letters likelier than this to meet by accident are no stem, unless they are the whole word. */
    private static final double COMMONEST_STEM = 5e-3;

    private final List<Spelling> words;
    private final List<List<Morph>> cuts = new ArrayList<>();
    private final MorphCounts lexicon = new MorphCounts();
    private final int[] totals = new int[Role.values().length];
    private final Random random = new Random(1);

    /** For the word in hand: the chance of each stretch in each role, by role, end and start. */
    private final double[][][] chances = new double[Role.values().length][LONGEST_WORD + 1][LONGEST_WORD];

    /** For the word in hand: the chance of its first letters as prefixes alone, and as anything with a stem. */
    private final double[] beforeStem = new double[LONGEST_WORD + 1];

    private final double[] afterStem = new double[LONGEST_WORD + 1];

    private Segmenter(List<Spelling> words) {
        this.words = words;
    }

    /** The segmentation of each distinct token, in the order of their code units. */
    public static Map<String, Segmentation> segment(List<String> tokens) {
        Map<String, Segmentation> result = new TreeMap<>();
        for (String word : new HashSet<>(tokens)) {
            if (!word.isEmpty()) {
                result.put(word, new Segmentation(List.of(), word, List.of()));
            }
        }
        List<Spelling> words = Spelling.of(
                result.keySet().stream().filter(Segmenter::learnsFrom).toList());
        Segmenter segmenter = new Segmenter(words);
        segmenter.learn();
        for (int i = 0; i < words.size(); i++) {
            result.put(words.get(i).word, segmentation(words.get(i), segmenter.cuts.get(i)));
        }
        return result;
    }

    static boolean learnsFrom(String word) {
        return !word.isEmpty() && word.length() <= LONGEST_WORD;
    }

    private void learn() {
        Collections.shuffle(words, random);
        for (Spelling word : words.subList(0, Math.min(MOST_SAMPLED_WORDS, words.size()))) {
            admit(word, anyCut(word.size()));
        }
        int rounds = Math.max(FEWEST_ROUNDS, Math.min(MOST_ROUNDS, SMALL_TEXT_CUTS / Math.max(1, words.size())));
        for (int left = rounds; left > 0; left--) {
            TimeBudget.check();
            if (left == SETTLING_ROUNDS) {
                words.subList(cuts.size(), words.size()).forEach(word -> admit(word, cut(word, false)));
            }
            for (int i = 0; i < cuts.size(); i++) {
                Spelling word = words.get(i);
                count(word, cuts.get(i), -1);
                cuts.set(i, cut(word, left <= SETTLING_ROUNDS));
                count(word, cuts.get(i), 1);
            }
            if (left % ROUNDS_BETWEEN_CHECKS == 1) {
                dropIdleAffixes();
            }
        }
    }

    private void admit(Spelling word, List<Morph> cut) {
        cuts.add(cut);
        count(word, cut, 1);
    }

    private void dropIdleAffixes() {
        List<List<Morph>> checked = Alternations.withoutIdleAffixes(words.subList(0, cuts.size()), cuts);
        for (int i = 0; i < cuts.size(); i++) {
            count(words.get(i), checked.get(i), 1);
            count(words.get(i), cuts.set(i, checked.get(i)), -1);
        }
    }

    /** Sampling seldom finds an affix that no word has yet, so it starts with every kind on offer. */
    private List<Morph> anyCut(int size) {
        int start = random.nextBoolean() ? 0 : random.nextInt(size / 2 + 1);
        int end = size - random.nextInt((size - start) / 2 + 1);
        List<Morph> cut = new ArrayList<>(List.of(
                new Morph(0, start, Role.PREFIX), new Morph(start, end, Role.STEM), new Morph(end, size, Role.SUFFIX)));
        cut.removeIf(morph -> morph.start() == morph.end());
        return cut;
    }

    private void count(Spelling word, List<Morph> cut, int change) {
        for (Morph morph : cut) {
            lexicon.count(word.letters, morph.start(), morph.end(), morph.role(), change);
            totals[morph.role().ordinal()] += change;
        }
    }

    private List<Morph> cut(Spelling word, boolean likeliest) {
        weighStretches(word);
        beforeStem[0] = 1;
        for (int end = 1; end <= word.size(); end++) {
            double before = 0;
            double after = 0;
            for (int start = 0; start < end; start++) {
                before = join(before, ending(Role.PREFIX, start, end), likeliest);
                after = join(after, ending(Role.STEM, start, end), likeliest);
                after = join(after, ending(Role.SUFFIX, start, end), likeliest);
            }
            beforeStem[end] = before;
            afterStem[end] = after;
        }
        if (afterStem[word.size()] == 0) {
            return List.of(new Morph(0, word.size(), Role.STEM));
        }
        List<Morph> cut = new ArrayList<>();
        boolean stemFound = false;
        int end = word.size();
        while (end > 0) {
            Morph morph = stemFound
                    ? choose(List.of(Role.PREFIX), end, beforeStem[end], likeliest)
                    : choose(List.of(Role.STEM, Role.SUFFIX), end, afterStem[end], likeliest);
            cut.add(0, morph);
            stemFound |= morph.role() == Role.STEM;
            end = morph.start();
        }
        return cut;
    }

    private static double join(double one, double other, boolean likeliest) {
        return likeliest ? Math.max(one, other) : one + other;
    }

    /** The chance of a word's letters up to {@code end}, with this morph as their last. */
    private double ending(Role role, int start, int end) {
        return (role == Role.SUFFIX ? afterStem[start] : beforeStem[start]) * chances[role.ordinal()][end][start];
    }

    private Morph choose(List<Role> roles, int end, double total, boolean likeliest) {
        double left = likeliest ? Double.POSITIVE_INFINITY : random.nextDouble() * total;
        Morph best = new Morph(0, end, roles.get(0));
        double bestChance = 0;
        for (Role role : roles) {
            for (int start = 0; start < end; start++) {
                double chance = ending(role, start, end);
                left -= chance;
                if (left < 0) {
                    return new Morph(start, end, role);
                }
                if (chance > bestChance) {
                    best = new Morph(start, end, role);
                    bestChance = chance;
                }
            }
        }
        return best;
    }

    private void weighStretches(Spelling word) {
        for (Role role : Role.values()) {
            double uses = totals[role.ordinal()];
            double novelty = role == Role.STEM ? NEW_STEMS * cuts.size() : NEW_AFFIXES;
            double oneMore = role == Role.STEM ? 1 : (uses + 1) / (uses + cuts.size() + 2);
            double scale = oneMore / (uses + novelty);
            for (int start = 0; start < word.size(); start++) {
                MorphCounts known = lexicon;
                double fresh = novelty * ENDING / (1 - ENDING);
                double byAccident = 1;
                for (int last = start; last < word.size(); last++) {
                    known = known == null ? null : known.then(word.letters[last]);
                    fresh *= word.chance(start, last) * (1 - ENDING);
                    byAccident *= word.share(last);
                    boolean whole = start == 0 && last == word.size() - 1;
                    boolean tooCommon = role == Role.STEM && byAccident > COMMONEST_STEM && !whole;
                    chances[role.ordinal()][last + 1][start] =
                            tooCommon ? 0 : scale * (fresh + (known == null ? 0 : known.uses(role)));
                }
            }
        }
    }

    private static Segmentation segmentation(Spelling word, List<Morph> cut) {
        return new Segmentation(
                texts(word, cut, Role.PREFIX), texts(word, cut, Role.STEM).get(0), texts(word, cut, Role.SUFFIX));
    }

    private static List<String> texts(Spelling word, List<Morph> cut, Role role) {
        return cut.stream()
                .filter(morph -> morph.role() == role)
                .map(morph -> word.text(morph.start(), morph.end()))
                .toList();
    }
}
