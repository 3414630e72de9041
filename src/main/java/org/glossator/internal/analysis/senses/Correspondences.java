package org.glossator.internal.analysis.senses;

import com.carrotsearch.hppc.LongIntHashMap;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.glossator.internal.grammar.Romanisation;
import org.glossator.internal.index.LetterModel;
import org.glossator.internal.model.Pos;
import org.jspecify.annotations.Nullable;

/**
 * How a language's loanwords are spelt in English: the chance of each letter's English chunk, given ever more of its
 * surroundings, smoothed by absolute discounting. It is learnt from the cognates among a dictionary's entries.
 */
final class Correspondences {
    /** Fewer cognates teach too little to trust. */
    private static final int FEWEST_PAIRS = 100;

    /** The share of their letters that two words must have in common, in order, to be taken for cognates. */
    private static final double ALIKE = 0.55;

    /** In nats a letter: a pair that aligns worse only looked alike. */
    private static final double WORST_ALIGNMENT = 1.7;

    private static final int CONTEXTS = 7;
    private static final int BEAM = 24;
    private static final double BEAM_WIDTH = 1e-4;
    private static final double UNSEEN = 1e-3;

    /** A context that was seen once says little, and seven nested ones must not make a certainty of it. */
    private static final double DISCOUNT = 0.8;

    private static final double STRENGTH = 2;

    /** Keys beside those of a context's chunks: how often it was seen, and with how many distinct chunks. */
    private static final int SEEN = LetterAligner.CHUNKS;

    private static final int DISTINCT = SEEN + 1;

    private final LongIntHashMap counts = new LongIntHashMap(1 << 16);
    private final Map<Character, List<Integer>> chunksOf = new HashMap<>();
    private final LetterModel loanLetters = new LetterModel();
    private final LetterModel otherLetters = new LetterModel();
    private int learnt;

    /** A word and a translation of it, both in small letters, the latter from a to z. */
    record Pair(String word, @Nullable Pos pos, String english) {}

    /** Translations that are no cognates are welcome, and passed over. */
    Correspondences(List<Pair> translations, Romanisation romanisation) {
        Map<Character, String> latin = new HashMap<>();
        Function<Character, String> romanised = letter -> latin.computeIfAbsent(letter, unused -> {
            String text = Objects.requireNonNullElse(romanisation.of(letter.toString()), "");
            return Normalizer.normalize(text, Normalizer.Form.NFD).replaceAll("[^a-z]", "");
        });
        List<Pair> alike = translations.stream()
                .filter(pair -> looksAlike(pair, romanised))
                .toList();
        LetterAligner aligner = new LetterAligner(romanised);
        aligner.reestimate(alike);
        Set<String> loans = new HashSet<>();
        for (Pair pair : alike) {
            LetterAligner.Alignment alignment = aligner.align(pair.word(), pair.english());
            if (alignment.cost() <= WORST_ALIGNMENT * alignment.chunks().length) {
                learn(pair, alignment.chunks());
                loans.add(pair.word());
            }
        }
        translations.stream()
                .map(Pair::word)
                .distinct()
                .forEach(word -> (loans.contains(word) ? loanLetters : otherLetters).learn(word));
    }

    /** In nats, how much more the word is spelt like the cognates than like the dictionary's other words. */
    double loanLikeness(String word) {
        return otherLetters.cost(word) - loanLetters.cost(word);
    }

    boolean isTrained() {
        return learnt >= FEWEST_PAIRS;
    }

    /** By their longest common subsequence. */
    private static boolean looksAlike(Pair pair, Function<Character, String> romanised) {
        String english = pair.english();
        int[] longest = new int[english.length() + 1];
        for (int at = 0; at < pair.word().length(); at++) {
            String latin = romanised.apply(pair.word().charAt(at));
            int sound = latin.isEmpty() ? 0 : sound(latin.charAt(0));
            int diagonal = 0;
            for (int other = 1; other < longest.length; other++) {
                int above = longest[other];
                longest[other] =
                        sound == sound(english.charAt(other - 1)) ? diagonal + 1 : Math.max(above, longest[other - 1]);
                diagonal = above;
            }
        }
        return longest[english.length()] >= ALIKE * Math.max(pair.word().length(), english.length());
    }

    /** Letters that Latin alphabets trade for one another are one. */
    private static char sound(char letter) {
        return switch (letter) {
            case 'k', 'q' -> 'c';
            case 'y', 'j' -> 'i';
            case 'z' -> 's';
            case 'w' -> 'v';
            case 'f' -> 'p';
            default -> letter;
        };
    }

    private void learn(Pair pair, int[] chunks) {
        learnt++;
        int done = 0;
        for (int at = 0; at < chunks.length; at++) {
            long[] contexts = contexts(pair.word(), pair.pos(), at, pair.english(), done);
            if (!counts.containsKey(contexts[0] + chunks[at])) {
                chunksOf.computeIfAbsent(LetterAligner.letter(pair.word(), at), unused -> new ArrayList<>())
                        .add(chunks[at]);
            }
            for (long context : contexts) {
                counts.addTo(context + SEEN, 1);
                if (counts.addTo(context + chunks[at], 1) == 1) {
                    counts.addTo(context + DISTINCT, 1);
                }
            }
            done += LetterAligner.length(chunks[at]);
        }
    }

    /** Hashes of the letter alone, and with one more fact each time. Only an ending depends on the part of speech. */
    private static long[] contexts(String word, @Nullable Pos pos, int at, String english, int done) {
        boolean isEnding = at + 3 >= word.length();
        long[] facts = {
            LetterAligner.letter(word, at),
            LetterAligner.letter(english, done - 1),
            LetterAligner.letter(word, at + 1)
                    + (isEnding && pos != null ? (long) pos.name().hashCode() << 16 : 0),
            LetterAligner.letter(word, at - 1),
            LetterAligner.letter(word, at + 2),
            LetterAligner.letter(english, done - 2) << 16 | LetterAligner.letter(word, at + 3),
            LetterAligner.letter(word, at - 2) << 16 | LetterAligner.letter(word, at + 4)
        };
        long hash = 0;
        for (int order = 0; order < CONTEXTS; order++) {
            hash = (hash + facts[order] + 1) * 0x9E3779B97F4A7C15L;
            hash ^= hash >>> 29;
            facts[order] = hash;
        }
        return facts;
    }

    /** The nested contexts of one letter that were ever seen, with their counts, which all its chunks share. */
    private final class Context {
        private final long[] hashes;
        private final int[] seen = new int[CONTEXTS];
        private final double[] reserves = new double[CONTEXTS];
        private int depth;

        Context(long[] hashes) {
            this.hashes = hashes;
            for (; depth < CONTEXTS && counts.containsKey(hashes[depth] + SEEN); depth++) {
                seen[depth] = counts.get(hashes[depth] + SEEN);
                reserves[depth] = STRENGTH + DISCOUNT * counts.get(hashes[depth] + DISTINCT);
            }
        }

        double[] chances(List<Integer> chunks) {
            double[] chances = new double[chunks.size()];
            for (int i = 0; i < chances.length; i++) {
                chances[i] = chance(chunks.get(i));
            }
            return chances;
        }

        double chance(int chunk) {
            double chance = UNSEEN;
            int count = 1;
            for (int order = 0; order < depth; order++) {
                // What a context never had, no narrower one had.
                count = count == 0 ? 0 : counts.get(hashes[order] + chunk);
                chance = (Math.max(0, count - DISCOUNT) + reserves[order] * chance) / (seen[order] + STRENGTH);
            }
            return chance;
        }
    }

    /** The likeliest English spellings, best first, by a beam search. Most are no words. */
    List<String> spellings(String word, @Nullable Pos pos) {
        List<Map.Entry<String, Double>> beam = List.of(Map.entry("", 1.0));
        for (int at = 0; at <= word.length() && !beam.isEmpty(); at++) {
            Map<String, Double> longer = new HashMap<>();
            double least = beam.get(0).getValue() * BEAM_WIDTH;
            List<Integer> chunks = chunksOf.getOrDefault(LetterAligner.letter(word, at), List.of());
            // Spellings that end alike have one context.
            Map<Long, double[]> known = new HashMap<>();
            for (Map.Entry<String, Double> start : beam) {
                long[] contexts =
                        contexts(word, pos, at, start.getKey(), start.getKey().length());
                double[] chances =
                        known.computeIfAbsent(contexts[CONTEXTS - 1], unused -> new Context(contexts).chances(chunks));
                for (int i = 0; i < chances.length; i++) {
                    double chance = start.getValue() * chances[i];
                    if (chance > least) {
                        longer.merge(start.getKey().concat(LetterAligner.text(chunks.get(i))), chance, Double::sum);
                    }
                }
            }
            beam = new ArrayList<>(longer.entrySet());
            beam.sort(Correspondences::likeliestFirst);
            beam = beam.subList(0, Math.min(BEAM, beam.size()));
        }
        return beam.stream().map(Map.Entry::getKey).toList();
    }

    private static int likeliestFirst(Map.Entry<String, Double> one, Map.Entry<String, Double> other) {
        int order = other.getValue().compareTo(one.getValue());
        return order != 0 ? order : one.getKey().compareTo(other.getKey());
    }

    /** In nats, that the word is spelt so in English, over all alignments. */
    double cost(String word, @Nullable Pos pos, String english) {
        double[] reached = new double[english.length() + 1];
        reached[0] = 1;
        for (int at = 0; at <= word.length(); at++) {
            double[] next = new double[reached.length];
            for (int done = 0; done < reached.length; done++) {
                if (reached[done] > 0) {
                    Context context = new Context(contexts(word, pos, at, english, done));
                    for (int end = done; end <= done + LetterAligner.LONGEST_CHUNK && end < next.length; end++) {
                        next[end] += reached[done] * context.chance(LetterAligner.chunk(english, done, end - done));
                    }
                }
            }
            reached = next;
        }
        return -Math.log(reached[english.length()]);
    }
}
