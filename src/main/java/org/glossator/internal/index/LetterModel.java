package org.glossator.internal.index;

import java.io.IOException;
import java.util.function.ToDoubleFunction;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.store.DataOutput;
import org.glossator.internal.model.Letters;
import org.glossator.internal.store.IndexFiles;

/** How words are spelt: a letter 5-gram model with Witten-Bell smoothing, in one open-addressed table. */
public final class LetterModel {
    private static final int ORDER = 5;
    private static final char BOUNDARY = '\0';

    /** Above 1, as the words that are asked about are new, and differ more from a lexicon than its own do. */
    private static final double BACKOFF = 3;

    private static final double UNSEEN_LETTER = 1e-3;

    /**
     * A slot holds an n-gram's hash, then its count above the number of distinct letters that follow it. Since a word's
     * end is a letter too, the count is also how often the n-gram is a context.
     */
    private static final int SLOT = 2;

    private static final int FOLLOWER_BITS = 8;
    private static final int MOST_FOLLOWERS = (1 << FOLLOWER_BITS) - 1;
    private static final int HIGHEST_COUNT = -1 >>> FOLLOWER_BITS;
    private static final int NO_CONTEXT = 1;

    /** They fit a table of 64 MB. The default languages have under a million each. */
    private static final int MOST_GRAMS = 6_000_000;

    private int[] table;
    private int used;

    public LetterModel() {
        this(new int[SLOT * 64]);
    }

    private LetterModel(int[] table) {
        this.table = table;
    }

    /** Once it is full it learns no more, so that words of random letters cannot make it outgrow the heap. */
    public void learn(String key) {
        if (used >= MOST_GRAMS) {
            return;
        }
        for (int at = 0; at <= key.length(); at++) {
            int context = NO_CONTEXT;
            int gram = extend(context, letter(key, at));
            countIn(claim(context));
            for (int order = 1; order <= Math.min(ORDER, at + 2); order++) {
                if (countIn(claim(gram)) == 1) {
                    int slot = claim(context);
                    table[slot + 1] += followers(slot) < MOST_FOLLOWERS ? 1 : 0;
                }
                context = extend(context, letter(key, at - order));
                gram = extend(gram, letter(key, at - order));
            }
        }
    }

    private int countIn(int slot) {
        table[slot + 1] += count(slot) < HIGHEST_COUNT ? 1 << FOLLOWER_BITS : 0;
        return count(slot);
    }

    private int count(int slot) {
        return table[slot + 1] >>> FOLLOWER_BITS;
    }

    private int followers(int slot) {
        return table[slot + 1] & MOST_FOLLOWERS;
    }

    /** The cost in nats of spelling just this word. */
    public double cost(String key) {
        return costFrom(key, 0, 0);
    }

    /** Prices words that begin much like this one, paying for the shared letters only once. */
    public ToDoubleFunction<String> costsNear(String model) {
        double[] sums = new double[model.length() + 1];
        for (int at = 0; at < model.length(); at++) {
            sums[at + 1] = sums[at] - Math.log(chance(model, at));
        }
        return key -> {
            int shared = Letters.sharedStart(key, model);
            return costFrom(key, shared, sums[shared]);
        };
    }

    private double costFrom(String key, int from, double before) {
        double cost = before;
        for (int at = from; at <= key.length(); at++) {
            cost -= Math.log(chance(key, at));
        }
        return cost;
    }

    private double chance(String key, int at) {
        double chance = UNSEEN_LETTER;
        int context = NO_CONTEXT;
        int gram = extend(context, letter(key, at));
        for (int order = 1; order <= Math.min(ORDER, at + 2); order++) {
            int slot = slotOf(context);
            if (followers(slot) == 0) {
                break;
            }
            double reserve = BACKOFF * followers(slot);
            chance = (count(slotOf(gram)) + reserve * chance) / (count(slot) + reserve);
            context = extend(context, letter(key, at - order));
            gram = extend(gram, letter(key, at - order));
        }
        return chance;
    }

    private static char letter(String key, int at) {
        return at < 0 || at >= key.length() ? BOUNDARY : key.charAt(at);
    }

    /** Never 0, which marks a free slot. The rare collision only blurs two counts. */
    private static int extend(int hash, char letter) {
        int mixed = (hash * 0x01000193 + letter + 1) * 0x9E3779B1;
        mixed ^= mixed >>> 15;
        return mixed == 0 ? 2 : mixed;
    }

    private int slotOf(int hash) {
        int slot = hash * SLOT & (table.length - 1);
        while (table[slot] != 0 && table[slot] != hash) {
            slot = (slot + SLOT) & (table.length - 1);
        }
        return slot;
    }

    private int claim(int hash) {
        if (used * SLOT > table.length / 4 * 3) {
            int[] old = table;
            table = new int[old.length * 2];
            for (int slot = 0; slot < old.length; slot += SLOT) {
                if (old[slot] != 0) {
                    System.arraycopy(old, slot, table, slotOf(old[slot]), SLOT);
                }
            }
        }
        int slot = slotOf(hash);
        if (table[slot] == 0) {
            table[slot] = hash;
            used++;
        }
        return slot;
    }

    public void write(DataOutput out) throws IOException {
        IndexFiles.writeInts(out, table);
    }

    static LetterModel read(DataInput in) throws IOException {
        return new LetterModel(IndexFiles.readInts(in));
    }
}
