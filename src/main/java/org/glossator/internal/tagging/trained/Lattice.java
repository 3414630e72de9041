package org.glossator.internal.tagging.trained;

import static org.glossator.internal.tagging.trained.Weights.mix;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.glossator.internal.tagging.Reading;
import org.glossator.internal.tagging.trained.WordType.Candidate;

/** A sentence ready to be decoded: each token's candidates, and the features that do not depend on any choice. */
final class Lattice {
    private static final WordType EDGE =
            new WordType(0, 0, 0, 0, new int[0], List.of(new Candidate(-1, new int[0], List.of())));

    private final List<WordType> words;

    /** For each token a bit for each candidate that the rules left standing. */
    private final int[] spared;

    private final int[] survivors;

    Lattice(List<WordType> words, List<List<Reading>> narrowed) {
        this.words = words;
        spared = new int[words.size()];
        survivors = new int[words.size()];
        for (int at = 0; at < words.size(); at++) {
            Set<String> left = narrowed.get(at).stream().map(Hint::grammarOf).collect(Collectors.toSet());
            survivors[at] = left.hashCode();
            List<Candidate> candidates = words.get(at).candidates();
            for (int choice = 0; choice < candidates.size(); choice++) {
                if (candidates.get(choice).grammars().stream().anyMatch(left::contains)) {
                    spared[at] |= 1 << choice;
                }
            }
        }
    }

    int size() {
        return words.size();
    }

    WordType word(int at) {
        return at < 0 || at >= words.size() ? EDGE : words.get(at);
    }

    /** Features that are weighed against each part of a tag. */
    int[] context(int at) {
        WordType word = word(at);
        WordType before = word(at - 1);
        WordType after = word(at + 1);
        int[] around = {
            before.form(),
            after.form(),
            word(at - 2).form(),
            word(at + 2).form(),
            mix(before.form(), word.form()),
            mix(after.form(), word.form()),
            mix(after.likeliest(), word.form()),
            mix(after.likeliest(), word.likeliest()),
            before.ending(),
            after.ending(),
            after.kind(),
            after.likeliest(),
            word(at + 2).likeliest(),
            mix(after.likeliest(), word(at + 2).likeliest()),
            mix(before.shape(), word.shape()),
            mix(after.shape(), word.shape()),
            mix(word(size() - 1).form(), word.likeliest()),
            survivors[at]
        };
        int[] features = new int[around.length + word.own().length];
        for (int i = 0; i < features.length; i++) {
            features[i] = mix(i, i < around.length ? around[i] : word.own()[i - around.length]);
        }
        return features;
    }

    /** Features that weigh the same whatever the tag. */
    int[] support(int at, int choice) {
        Candidate candidate = word(at).candidates().get(choice);
        int[] features = new int[candidate.support().length + 1];
        for (int i = 1; i < features.length; i++) {
            features[i] = mix(100 + i, candidate.support()[i - 1]);
        }
        features[0] = mix(100, candidate.grammars().isEmpty() ? 2 : (spared[at] >> choice) & 1);
        return features;
    }
}
