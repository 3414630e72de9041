package org.glossator.internal.tagging.rules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.glossator.internal.tagging.Reading;

/**
 * The rules' patterns, partially evaluated for one part of speech and set of features. Most are decided by those, and
 * only the rest need be tried on each word.
 */
final class CellTests {
    private static final int MOST_PROFILES = 200;

    private final RuleFile file;
    private final List<String> values = new ArrayList<>();

    // Patterns are numbered: the targets of the file's lines, then the tests of each register.
    private final BitSet always = new BitSet();
    private final int[] openNumbers;
    private final Match[] openTests;

    /** Words that pass the same tests share one profile. */
    private final Map<BitSet, Profile> profiles = new ConcurrentHashMap<>();

    CellTests(RuleFile file, Reading like) {
        this.file = file;
        List<Match> patterns = new ArrayList<>();
        for (Rule line : file.lines()) {
            patterns.add(line.target());
        }
        file.registers().forEach(register -> patterns.addAll(register.tests()));
        int[] numbers = new int[patterns.size()];
        List<Match> open = new ArrayList<>();
        for (int number = 0; number < numbers.length; number++) {
            Match rest = patterns.get(number).given(like);
            if (rest == Match.ALWAYS) {
                always.set(number);
            } else if (rest != Match.NEVER) {
                numbers[open.size()] = number;
                open.add(rest);
            }
        }
        openNumbers = Arrays.copyOf(numbers, open.size());
        openTests = open.toArray(new Match[0]);
        for (String name : file.compared()) {
            String value = like.features().get(name);
            values.add(value == null ? "" : Condition.plain(value));
        }
    }

    Profile profile(Sentence sentence, int at, Reading reading) {
        BitSet passed = new BitSet(always.size());
        passed.or(always);
        for (int i = 0; i < openTests.length; i++) {
            if (openTests[i].test(sentence, at, reading)) {
                passed.set(openNumbers[i]);
            }
        }
        Profile known = profiles.get(passed);
        if (known == null) {
            known = profile(passed);
            if (profiles.size() >= MOST_PROFILES) {
                profiles.clear();
            }
            profiles.put(passed, known);
        }
        return known;
    }

    private Profile profile(BitSet passed) {
        int from = file.lines().size();
        List<Profile.Held> held = new ArrayList<>();
        for (Register register : file.registers()) {
            long[] bits = passed.get(from, from + register.tests().size()).toLongArray();
            held.add(register.held(bits.length == 0 ? 0 : bits[0], values));
            from += register.tests().size();
        }
        return new Profile(passed.get(0, file.lines().size()), values, held);
    }
}
