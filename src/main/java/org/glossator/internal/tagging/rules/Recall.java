package org.glossator.internal.tagging.rules;

import java.util.List;

/**
 * What a rule asks of the reading that a register holds, such as {@code @subject:PRON clash:Person,Number}.
 *
 * @param test the number of its pattern among those that are asked of this register
 * @param compared a bit for each feature that is compared with the target's
 * @param clashes whether one of them must differ; otherwise none may
 */
record Recall(boolean negated, int register, int test, int compared, boolean clashes) {
    /** Whether it holds for some target; without a comparison, for every one. */
    boolean mayHold(long passed) {
        boolean matches = (passed >>> test & 1) != 0;
        return matches != negated || (negated && compared != 0);
    }

    boolean holds(Profile.Held[] registers, List<String> target) {
        Profile.Held held = registers[register];
        boolean found = (held.passed() >>> test & 1) != 0 && differs(held.values(), target) == clashes;
        return found != negated;
    }

    private boolean differs(List<String> held, List<String> target) {
        for (int left = compared; left != 0; left &= left - 1) {
            int feature = Integer.numberOfTrailingZeros(left);
            String own = held.get(feature);
            String other = target.get(feature);
            if (!own.isEmpty() && !other.isEmpty() && !own.equals(other)) {
                return true;
            }
        }
        return false;
    }
}
