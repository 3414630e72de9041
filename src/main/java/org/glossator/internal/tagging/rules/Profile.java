package org.glossator.internal.tagging.rules;

import java.util.BitSet;
import java.util.List;

/**
 * All that the rules can tell of one reading without looking at its neighbours, worked out once.
 *
 * @param targets the numbers of the rules whose pattern it matches
 * @param values its value of each feature that registers compare; empty where it has none
 * @param held what each register would remember of it
 */
record Profile(BitSet targets, List<String> values, List<Held> held) {
    /**
     * A reading in a register, cut down to what rules ask of that register, so that paths which differ in nothing else
     * are merged.
     *
     * @param passed a bit for each of the register's patterns that it matches
     * @param hash of the other two, wide enough to stand for them
     */
    record Held(long passed, List<String> values, long hash) {
        static final Held NOTHING = new Held(0, List.of(), 0);
        private static final long ODD = 0x9E3779B97F4A7C15L;

        static Held of(int register, long passed, List<String> values) {
            long hash = mixed(mixed(register + 1) ^ passed);
            for (String value : values) {
                hash = mixed(hash ^ value.hashCode());
            }
            return passed == 0 ? NOTHING : new Held(passed, values, hash);
        }

        private static long mixed(long bits) {
            long product = (bits ^ bits >>> 31) * ODD;
            return (product ^ product >>> 29) * ODD;
        }
    }
}
