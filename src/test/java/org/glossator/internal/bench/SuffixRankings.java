package org.glossator.internal.bench;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.glossator.internal.model.Entry;
import org.glossator.internal.model.Paradigm;

/** The ranking of Attila Novák's "Making morphologies the 'easy' way", and that paper's two baselines. */
final class SuffixRankings {
    private static final int LONGEST_SUFFIX = 10;

    private final Map<Paradigm, Integer> ids = new HashMap<>();
    private final Map<Integer, Paradigm> paradigms = new HashMap<>();
    private final Map<String, Map<Integer, Integer>> counts = new HashMap<>();
    private final double theta;

    SuffixRankings(List<Entry> known) {
        Map<Integer, Integer> members = new HashMap<>();
        for (Entry entry : known) {
            Paradigm paradigm = Paradigm.of(entry);
            int id = ids.computeIfAbsent(paradigm, unused -> ids.size());
            paradigms.putIfAbsent(id, paradigm);
            members.merge(id, 1, Integer::sum);
            for (int length = 0; length <= longest(entry); length++) {
                counts.computeIfAbsent(suffix(entry, length), unused -> new HashMap<>())
                        .merge(id, 1, Integer::sum);
            }
        }
        theta = Math.sqrt(members.values().stream()
                        .mapToDouble(count -> Math.pow((double) count / known.size() - 1.0 / members.size(), 2))
                        .sum()
                / Math.max(1, members.size() - 1));
    }

    List<Paradigm> commonest(Entry entry) {
        return ranked(entry, shares(entry, 0));
    }

    List<Paradigm> smoothed(Entry entry) {
        Map<Integer, Double> scores = shares(entry, 0);
        for (int length = 1; length <= longest(entry) && counts.containsKey(suffix(entry, length)); length++) {
            Map<Integer, Double> shares = shares(entry, length);
            scores.replaceAll((id, score) -> (shares.getOrDefault(id, 0.0) + theta * score) / (1 + theta));
        }
        return ranked(entry, scores);
    }

    /** The commonest paradigm of the longest shared ending first, then those of shorter ones. */
    List<Paradigm> longestSuffix(Entry entry) {
        return IntStream.iterate(longest(entry), length -> length >= 0, length -> length - 1)
                .boxed()
                .flatMap(length -> ranked(entry, shares(entry, length)).stream())
                .distinct()
                .toList();
    }

    /** Leaving out the paradigms that do not fit stands in for the paper's negative sign. */
    List<Paradigm> weighted(Entry entry) {
        Map<Integer, Double> scores = new HashMap<>();
        for (int length = 1; length <= longest(entry); length++) {
            int letters = length;
            shares(entry, length)
                    .forEach((id, share) -> scores.put(id, letters * share + scores.getOrDefault(id, 0.0) / letters));
        }
        return scores.isEmpty() ? commonest(entry) : ranked(entry, scores);
    }

    private Map<Integer, Double> shares(Entry entry, int length) {
        Map<Integer, Integer> seen = counts.getOrDefault(suffix(entry, length), Map.of());
        double total = seen.values().stream().mapToInt(count -> count).sum();
        Map<Integer, Double> shares = new HashMap<>();
        seen.forEach((id, count) -> shares.put(id, count / total));
        return shares;
    }

    private List<Paradigm> ranked(Entry entry, Map<Integer, Double> scores) {
        return scores.entrySet().stream()
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .map(score -> paradigms.get(score.getKey()))
                .filter(paradigm -> paradigm.fits(entry.lemma()))
                .toList();
    }

    private static int longest(Entry entry) {
        return Math.min(LONGEST_SUFFIX, entry.lemma().length());
    }

    private static String suffix(Entry entry, int length) {
        return entry.lemma().substring(entry.lemma().length() - length) + "|" + entry.pos() + "|"
                + ParadigmBenchmark.marks(entry);
    }
}
