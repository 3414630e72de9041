package org.glossator.internal.analysis.senses;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Aligns words with their English cognates, each letter with none, one or two English letters: a stochastic edit
 * distance (Ristad and Yianilos, 1998), trained by Viterbi re-estimation from a start that romanisation gives.
 */
final class LetterAligner {
    /** Stands after a word's last letter, for what English adds there. */
    static final char END = '$';

    private static final int LETTERS = 27;

    /** A chunk is up to two letters from a to z, as a number below this. The empty one is 0. */
    static final int CHUNKS = LETTERS * LETTERS;

    static final int LONGEST_CHUNK = 2;

    private static final float OTHER_LETTER = 3;
    private static final float UNSEEN = 0.02f;

    private final Function<Character, String> romanised;
    private final Map<Character, float[]> costs = new HashMap<>();

    /** The chunk of each letter and of the end, and the cost of them all in nats. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    record Alignment(int[] chunks, double cost) {}

    LetterAligner(Function<Character, String> romanised) {
        this.romanised = romanised;
    }

    static int chunk(String english, int from, int length) {
        int chunk = 0;
        for (int at = from; at < from + length; at++) {
            chunk = chunk * LETTERS + english.charAt(at) - 'a' + 1;
        }
        return chunk;
    }

    static int length(int chunk) {
        return chunk == 0 ? 0 : chunk < LETTERS ? 1 : 2;
    }

    static String text(int chunk) {
        return chunk == 0 ? "" : text(chunk / LETTERS) + (char) ('a' + chunk % LETTERS - 1);
    }

    /** The cheapest; its cost is infinite when the English word is too long. */
    Alignment align(String word, String english) {
        int width = english.length() + 1;
        float[] best = new float[(word.length() + 2) * width];
        byte[] taken = new byte[best.length];
        Arrays.fill(best, 1, best.length, Float.POSITIVE_INFINITY);
        for (int at = 0; at <= word.length(); at++) {
            float[] ofChunk = costs.computeIfAbsent(letter(word, at), this::firstCosts);
            for (int done = 0; done < width && done <= at * LONGEST_CHUNK; done++) {
                for (int length = 0; length <= LONGEST_CHUNK && done + length < width; length++) {
                    float cost = best[at * width + done] + ofChunk[chunk(english, done, length)];
                    int next = (at + 1) * width + done + length;
                    if (cost < best[next]) {
                        best[next] = cost;
                        taken[next] = (byte) length;
                    }
                }
            }
        }
        int[] chunks = new int[word.length() + 1];
        int done = english.length();
        for (int at = word.length(); at >= 0; at--) {
            int length = taken[(at + 1) * width + done];
            done -= length;
            chunks[at] = chunk(english, done, length);
        }
        return new Alignment(chunks, best[best.length - 1]);
    }

    /** Prices each chunk by how often these pairs align it with its letter. */
    void reestimate(List<Correspondences.Pair> pairs) {
        Map<Character, float[]> counts = new HashMap<>();
        for (Correspondences.Pair pair : pairs) {
            int[] chunks = align(pair.word(), pair.english()).chunks();
            for (int at = 0; at < chunks.length; at++) {
                counts.computeIfAbsent(letter(pair.word(), at), unused -> new float[CHUNKS])[chunks[at]]++;
            }
        }
        counts.forEach((letter, row) -> {
            float total = 1;
            for (float count : row) {
                total += count;
            }
            float unseen = (float) Math.log(total / UNSEEN);
            for (int chunk = 0; chunk < CHUNKS; chunk++) {
                row[chunk] = row[chunk] == 0 ? unseen : (float) Math.log(total / row[chunk]);
            }
            costs.put(letter, row);
        });
    }

    static char letter(String word, int at) {
        return at >= 0 && at < word.length() ? word.charAt(at) : END;
    }

    private float[] firstCosts(char letter) {
        String latin = letter == END ? "" : romanised.apply(letter);
        float[] row = new float[CHUNKS];
        for (int chunk = 0; chunk < CHUNKS; chunk++) {
            int length = length(chunk);
            boolean first = latin.indexOf('a' + chunk / LETTERS - 1) >= 0;
            boolean second = latin.indexOf('a' + chunk % LETTERS - 1) >= 0;
            int shared = Math.min(latin.length(), (first ? 1 : 0) + (second ? 1 : 0));
            row[chunk] = OTHER_LETTER * (Math.max(length, Math.min(1, latin.length())) - shared);
        }
        return row;
    }
}
