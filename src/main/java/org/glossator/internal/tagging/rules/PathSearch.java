package org.glossator.internal.tagging.rules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.glossator.internal.tagging.Reading;
import org.jspecify.annotations.Nullable;

/**
 * Weighs every path through a sentence's readings, by the forward-backward algorithm with a beam. A path's weight is
 * the product of its readings' own chances and the odds of the rules that fire along it. Paths with the same registers
 * are one state, so the work grows only with the sentence's length.
 */
final class PathSearch {
    private static final int MOST_STATES = 16;
    /** A step that weighs less than this share of the heaviest at its token is not taken. */
    private static final double BEAM = 1e-3;
    /** Keeps the odds within a double, whatever weights a file has. */
    private static final double MOST_WEIGHT = 200;

    private final RuleFile file;
    private final List<List<Candidate>> candidates = new ArrayList<>();
    private final List<List<Edge>> edges = new ArrayList<>();
    private final double[][] chances;

    private final class State {
        final Profile.Held[] registers;
        private @Nullable Memory memory;
        double forward;
        double backward;

        State(Profile.Held[] registers) {
            this.registers = registers;
        }

        /** Made late, since many states fall outside the beam. */
        Memory memory() {
            if (memory == null) {
                memory = new Memory(file, registers);
            }
            return memory;
        }
    }

    private record Edge(State from, int reading, double odds, State to) {
        double mass() {
            return from.forward * odds * to.backward;
        }
    }

    /** @param profiles those of each token's readings, in their order */
    PathSearch(RuleFile file, Sentence sentence, List<List<Profile>> profiles) {
        this.file = file;
        Profile.Held[] empty = new Profile.Held[file.registers().size()];
        Arrays.fill(empty, Profile.Held.NOTHING);
        List<State> states = List.of(new State(empty));
        states.get(0).forward = 1;
        for (int at = 0; at < sentence.size(); at++) {
            List<Candidate> here = Candidate.of(file, sentence, at, profiles.get(at));
            candidates.add(here);
            states = advance(states, sentence.readings(at), here);
        }
        states.forEach(state -> state.backward = 1);
        chances = new double[sentence.size()][];
        for (int at = sentence.size() - 1; at >= 0; at--) {
            chances[at] = retreat(edges.get(at), candidates.get(at).size());
        }
    }

    /** The share of all paths' weight that goes through this reading. */
    double chance(int at, int reading) {
        return chances[at][reading];
    }

    /** The rules that fire on each reading of the token, after the likeliest path that leads to it. */
    List<List<Rule>> firing(int at) {
        Edge heaviest = edges.get(at).get(0);
        for (Edge edge : edges.get(at)) {
            heaviest = edge.mass() > heaviest.mass() ? edge : heaviest;
        }
        Memory memory = heaviest.from().memory();
        return candidates.get(at).stream().map(one -> one.firing(memory)).toList();
    }

    private List<State> advance(List<State> states, List<Reading> readings, List<Candidate> here) {
        double[] odds = new double[states.size() * here.size()];
        double heaviest = 0;
        for (int step = 0; step < odds.length; step++) {
            State from = states.get(step / here.size());
            double weight = here.get(step % here.size()).weight(from.memory());
            odds[step] = Math.max(readings.get(step % here.size()).chance(), Float.MIN_NORMAL)
                    * Math.exp(Math.max(-MOST_WEIGHT, Math.min(MOST_WEIGHT, weight)));
            heaviest = Math.max(heaviest, from.forward * odds[step]);
        }
        Map<Long, State> known = new HashMap<>();
        List<State> reached = new ArrayList<>();
        List<Edge> taken = new ArrayList<>();
        Profile.Held[] after = states.get(0).registers.clone();
        for (int step = 0; step < odds.length; step++) {
            State from = states.get(step / here.size());
            double scaled = odds[step] / heaviest;
            if (from.forward * scaled >= BEAM) {
                here.get(step % here.size()).move(from.memory(), after);
                long hash = hash(after);
                State to = known.get(hash);
                if (to == null) {
                    to = new State(after.clone());
                    known.put(hash, to);
                    reached.add(to);
                }
                to.forward += from.forward * scaled;
                taken.add(new Edge(from, step % here.size(), scaled, to));
            }
        }
        edges.add(taken);
        if (reached.size() <= MOST_STATES) {
            return reached;
        }
        reached.sort(Comparator.comparingDouble(state -> -state.forward));
        return reached.subList(0, MOST_STATES);
    }

    private static double[] retreat(List<Edge> taken, int readings) {
        double[] shares = new double[readings];
        double all = 0;
        for (Edge edge : taken) {
            shares[edge.reading()] += edge.mass();
            all += edge.mass();
        }
        for (Edge edge : taken) {
            edge.from().backward += edge.odds() * edge.to().backward / all;
        }
        for (int reading = 0; reading < readings; reading++) {
            shares[reading] /= all;
        }
        return shares;
    }

    private static long hash(Profile.Held[] registers) {
        long sum = 0;
        for (Profile.Held held : registers) {
            sum += held.hash();
        }
        return sum;
    }
}
