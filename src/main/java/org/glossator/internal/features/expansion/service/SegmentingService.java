package org.glossator.internal.features.expansion.service;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.glossator.internal.features.expansion.paper.Complexity;
import org.glossator.internal.features.expansion.paper.Segmentation;
import org.glossator.internal.features.expansion.paper.Segmenter;

/** Splits the words of a text into their parts. It needs no language and no home. */
public final class SegmentingService {
    /** A distinct word, with the number of times that the text has it. */
    public record Word(String word, int count, List<String> prefixes, String stem, List<String> suffixes) {
        public String marked() {
            return new Segmentation(prefixes, stem, suffixes).marked();
        }
    }

    public record Answer(int tokens, int types, Complexity complexity, List<Word> words) {}

    private SegmentingService() {}

    public static Answer segment(List<String> tokens) {
        Map<String, Integer> counts = new HashMap<>();
        tokens.forEach(token -> counts.merge(token, 1, Integer::sum));
        Map<String, Segmentation> segmented = Segmenter.segment(tokens);
        List<Word> words = segmented.entrySet().stream()
                .map(entry -> word(entry.getKey(), counts.getOrDefault(entry.getKey(), 0), entry.getValue()))
                .toList();
        return new Answer(tokens.size(), words.size(), Complexity.of(segmented), words);
    }

    private static Word word(String word, int count, Segmentation parts) {
        return new Word(word, count, parts.prefixes(), parts.stem(), parts.suffixes());
    }
}
