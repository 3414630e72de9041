package org.glossator.internal.analysis.orthography;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AnchoredPatternTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "a", "ab", "ab?", "a*b", "ab{0,2}c", "ab+", "^ab|c$", "(?<=^a|bc)a(?!b)", "(?<!a)(?<=[bc])ab|b(?=c)",
                        "(?<=a)b?",
                "(?<=a)?b", "^?b", "[ab]c", "a[|(]|b", "(a|b)c", "a\\||c", "(?i)A", "\\Qa|\\Eb", "a|", "(?<=[^\\]a])c"
            })
    void findsWhatJavasOwnSearchFinds(String expression) {
        Pattern pattern = Pattern.compile(expression);
        AnchoredPattern anchored = new AnchoredPattern(pattern);
        Random random = new Random(1);
        int found = 0;
        for (int round = 0; round < 2000; round++) {
            String word = random.ints(random.nextInt(7), 0, 4)
                    .mapToObj(at -> "abc|".substring(at, at + 1))
                    .collect(Collectors.joining());
            List<AnchoredPattern.Found> expected = new ArrayList<>();
            Matcher match = pattern.matcher(word);
            for (int from = 0;
                    from < word.length() && match.find(from) && match.start() < word.length();
                    from = match.start() + 1) {
                expected.add(new AnchoredPattern.Found(match.start(), match.group()));
            }
            assertThat(anchored.matches(word)).as(word).isEqualTo(expected);
            found += expected.size();
        }
        assertThat(found).isPositive();
    }
}
