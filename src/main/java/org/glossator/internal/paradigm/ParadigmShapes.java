package org.glossator.internal.paradigm;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.glossator.internal.index.ParadigmTable;
import org.glossator.internal.model.Paradigm;
import org.glossator.internal.model.Rewrite;
import org.glossator.internal.paradigm.ParadigmGuesser.Guess;

/** Paradigms with the same rewrites have one shape, whatever they call their cells. Its id is that of one of them. */
final class ParadigmShapes {
    private final ParadigmTable paradigms;
    private final Map<Integer, Integer> ofParadigm = new ConcurrentHashMap<>();
    private final Map<Set<Rewrite>, Integer> ofRewrites = new ConcurrentHashMap<>();

    ParadigmShapes(ParadigmTable paradigms) {
        this.paradigms = paradigms;
    }

    int of(int paradigm) {
        return ofParadigm.computeIfAbsent(
                paradigm,
                id -> ofRewrites.computeIfAbsent(
                        paradigms.get(id).paradigm().cells().stream()
                                .map(Paradigm.Cell::rewrite)
                                .collect(Collectors.toSet()),
                        rewrites -> id));
    }

    /**
     * Lets lemmas with other marks vote for their shapes, as far as those shapes go with the given marks: aspect and
     * animacy seldom change a word's set of forms, and gender mostly does. A small lexicon needs these votes.
     *
     * @param own the guesses by the lemmas that agree with the marks
     * @param all the guesses by those of any marks, in which every paradigm of the first list occurs
     */
    List<Guess> pooled(List<Guess> own, List<Guess> all) {
        Map<Integer, Double> agreeing = sums(own, guess -> guess.inflection().members());
        Map<Integer, Double> members = sums(all, guess -> guess.inflection().members());
        Map<Integer, Double> votes = sums(all, Guess::chance);
        votes.replaceAll((shape, vote) -> vote * agreeing.getOrDefault(shape, 0.0) / members.getOrDefault(shape, 1.0));
        double total = votes.values().stream().mapToDouble(vote -> vote).sum();
        Map<Integer, Double> chances = sums(own, Guess::chance);
        return own.stream()
                .map(guess -> {
                    int shape = of(guess.inflection().id());
                    double gain = votes.getOrDefault(shape, 0.0) / total / chances.getOrDefault(shape, 1.0);
                    return new Guess(guess.inflection(), guess.chance() * (1 + gain) / 2, guess.evidence());
                })
                .toList();
    }

    private Map<Integer, Double> sums(List<Guess> guesses, ToDoubleFunction<Guess> value) {
        Map<Integer, Double> sums = new HashMap<>();
        guesses.forEach(guess -> sums.merge(of(guess.inflection().id()), value.applyAsDouble(guess), Double::sum));
        return sums;
    }
}
