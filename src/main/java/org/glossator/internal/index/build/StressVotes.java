package org.glossator.internal.index.build;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.glossator.internal.model.Letters;
import org.jspecify.annotations.Nullable;

/** Settles a lemma's stress among the marks that the catalogue's dictionaries give it, some of which are slips. */
final class StressVotes {
    /** A mark stands if it is given so many times as often as all others together. */
    private static final int MAJORITY = 5;

    private static final Pattern VOWEL = Pattern.compile("(?iu)[аеёиоуыэюяъіїє]");
    private static final Pattern STRAY_MARK = Pattern.compile("(?<!" + VOWEL + ")\u0301");

    private final Map<String, Integer> votes = new HashMap<>();

    void add(String lemma, String written) {
        String marked = Letters.withAcute(written);
        if (Letters.withoutStress(marked).equals(lemma)
                && !STRAY_MARK.matcher(marked).find()
                && VOWEL.matcher(lemma).results().count() > 1) {
            votes.merge(marked, 1, Integer::sum);
        }
    }

    void clear() {
        votes.clear();
    }

    /** Null if the dictionaries disagree or are silent. */
    @Nullable
    String agreed() {
        int all = votes.values().stream().mapToInt(Integer::intValue).sum();
        return votes.entrySet().stream()
                .filter(mark -> mark.getValue() >= MAJORITY * (all - mark.getValue()))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(null);
    }
}
