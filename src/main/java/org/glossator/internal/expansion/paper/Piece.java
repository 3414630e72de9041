package org.glossator.internal.expansion.paper;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.TreeMap;

/** A stem or a run of affixes, with the negative logarithm of its probability. */
record Piece(String text, double cost) {
    private static final int MOST_RUNS = 5_000;
    private static final int MOST_WAITING = 300_000;
    private static final String EDGE = "";

    private record Run(String text, String last, double cost, boolean ended) {}

    /** Each distinct text, at its share of them all. */
    static List<Piece> counted(List<String> texts) {
        Map<String, Integer> counts = new TreeMap<>();
        texts.forEach(text -> counts.merge(text, 1, Integer::sum));
        return counts.entrySet().stream()
                .map(entry -> new Piece(entry.getKey(), Math.log((double) texts.size() / entry.getValue())))
                .toList();
    }

    /** The likeliest runs under a bigram model of the given ones, seen or not. */
    static List<Piece> chained(List<List<String>> runs) {
        Map<String, List<String>> followers = new HashMap<>();
        for (List<String> run : runs) {
            String last = EDGE;
            for (String affix : run) {
                followers.computeIfAbsent(last, key -> new ArrayList<>()).add(affix);
                last = affix;
            }
            followers.computeIfAbsent(last, key -> new ArrayList<>()).add(EDGE);
        }
        Map<String, List<Piece>> next = new HashMap<>();
        followers.forEach((affix, after) -> next.put(affix, counted(after)));
        Map<String, Piece> found = new LinkedHashMap<>();
        PriorityQueue<Run> queue = new PriorityQueue<>(Comparator.comparingDouble(Run::cost));
        queue.add(new Run("", EDGE, 0, false));
        while (!queue.isEmpty() && found.size() < MOST_RUNS) {
            Run run = queue.remove();
            if (run.ended()) {
                found.putIfAbsent(run.text(), new Piece(run.text(), run.cost()));
                continue;
            }
            for (Piece affix : next.getOrDefault(run.last(), List.of())) {
                boolean ends = affix.text().equals(EDGE);
                if (ends || queue.size() < MOST_WAITING) {
                    queue.add(new Run(run.text() + affix.text(), affix.text(), run.cost() + affix.cost(), ends));
                }
            }
        }
        return List.copyOf(found.values());
    }
}
