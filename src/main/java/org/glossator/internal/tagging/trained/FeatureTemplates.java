package org.glossator.internal.tagging.trained;

import static org.glossator.internal.tagging.trained.Weights.mix;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.glossator.internal.tagging.trained.WordType.Candidate;

/** Which labels go with a form, with a lexicon's readings and with an ending: the source of a word's candidates. */
final class FeatureTemplates {
    private static final int LONGEST_ENDING = 5;
    private static final int MOST_CANDIDATES = 20;

    /** A form met this often has shown all its labels. */
    private static final int WELL_KNOWN = 30;

    private static final double LEAST_SHARE = 0.008;
    private static final double STANDS_FOR = 0.05;
    private static final int ENOUGH_FORMS = 6;

    private final Tally<Integer> nothing = new Tally<>();
    private final Map<String, Tally<Integer>> tallies = new HashMap<>();
    private final List<Label> labels;

    FeatureTemplates(Vocabulary vocabulary) {
        labels = vocabulary.labels();
        vocabulary.uses().forEach(use -> add(use.form(), vocabulary.hintsOf(use.form()), use.label(), use.count()));
    }

    /** A negative amount forgets. All tables but the forms' count a form once, as rare words resemble new ones. */
    void add(String form, List<Hint> hints, int label, int amount) {
        String lower = Hint.lower(form);
        count("w" + lower, label, amount);
        int now = count("W" + form, label, amount);
        if (now != 0 && now != amount) {
            return;
        }
        int step = Integer.signum(amount);
        String shape = WordType.shapeOf(form);
        count("", label, step);
        count("k" + shape + kind(hints), label, step);
        hints.stream().map(Hint::grammar).distinct().forEach(grammar -> count("g" + grammar, label, step));
        hints.stream().map(Hint::lemma).distinct().forEach(lemma -> count("l" + lemma, label, step));
        for (int length = 0; length <= Math.min(LONGEST_ENDING, lower.length()); length++) {
            count("e" + shape + " " + WordType.ending(lower, length), label, step);
        }
    }

    private int count(String key, int label, int amount) {
        return tallies.computeIfAbsent(key, unused -> new Tally<>()).add(label, amount);
    }

    private Tally<Integer> tally(String key) {
        return tallies.getOrDefault(key, nothing);
    }

    /** How often a reading of this grammar has gone with the label. */
    double share(String grammar, int label) {
        return tally("g" + grammar).share(label);
    }

    private static String kind(List<Hint> hints) {
        boolean anyListed = hints.stream().anyMatch(Hint::listed);
        return hints.stream()
                .filter(hint -> hint.listed() == anyListed)
                .limit(anyListed ? hints.size() : 1)
                .map(Hint::grammar)
                .distinct()
                .sorted()
                .collect(Collectors.joining(";"));
    }

    WordType word(String form, List<Hint> hints) {
        String lower = Hint.lower(form);
        String shape = WordType.shapeOf(form);
        String kind = kind(hints);
        int seen = tally("w" + lower).total();
        int[] own = {
            0,
            seen == 0 ? 0 : lower.hashCode(),
            mix(shape.hashCode(), Math.min(seen, 1)),
            kind.hashCode(),
            WordType.ending(lower, 1).hashCode(),
            WordType.ending(lower, 2).hashCode(),
            mix(WordType.ending(lower, 3).hashCode(), shape.hashCode()),
            WordType.ending(lower, 4).hashCode(),
            lower.substring(0, Math.min(3, lower.length())).hashCode(),
            hints.isEmpty() ? 0 : hints.get(0).grammar().hashCode()
        };
        return new WordType(
                lower.hashCode(), shape.hashCode(), own[5], own[3], own, new Sources(form, hints, kind).rank());
    }

    /** Coarse steps, closer together towards nought. */
    private static int grade(double share) {
        return share == 0 ? 0 : share == 1 ? 1 : share > 0.8 ? 2 : 3 + Math.min(6, (int) (-1.4 * Math.log(share)));
    }

    private static int magnitude(int count) {
        return count < 3 ? count : count < 6 ? 3 : count < WELL_KNOWN ? 4 : 5;
    }

    /** The tables that bear on one form. */
    private final class Sources {
        private final Tally<Integer> exact;
        private final Tally<Integer> anyCase;
        private final Tally<Integer> sameKind;
        private final List<Tally<Integer>> endings = new ArrayList<>();
        private final List<Label> ofSameLemma = new ArrayList<>();
        private final List<Hint> hints;
        private final boolean listed;
        private final int shape;

        Sources(String form, List<Hint> hints, String kind) {
            String lower = Hint.lower(form);
            String shapeName = WordType.shapeOf(form);
            this.hints = hints;
            shape = shapeName.hashCode();
            listed = hints.stream().anyMatch(Hint::listed);
            exact = tally("W" + form);
            anyCase = tally("w" + lower);
            sameKind = tally("k" + shapeName + kind);
            for (int length = Math.min(LONGEST_ENDING, lower.length()); length >= 0 && endings.size() < 2; length--) {
                Tally<Integer> found = tally("e" + shapeName + " " + WordType.ending(lower, length));
                if (found.total() >= (endings.isEmpty() ? 2 : ENOUGH_FORMS * 3)) {
                    endings.add(found);
                }
            }
            while (endings.size() < 2) {
                endings.add(tally(""));
            }
            hints.stream().map(Hint::lemma).distinct().forEach(lemma -> tally("l" + lemma)
                    .things()
                    .forEach(label -> ofSameLemma.add(labels.get(label))));
        }

        List<Candidate> rank() {
            Map<Integer, Double> votes = new TreeMap<>();
            vote(votes, anyCase, 10, 0);
            if (anyCase.total() < WELL_KNOWN || exact.total() == 0) {
                double least = LEAST_SHARE * (1 + anyCase.total());
                vote(votes, sameKind, 2, least);
                hints.forEach(hint -> vote(votes, tally("g" + hint.grammar()), hint.listed() ? 1 : 0.3, 3 * least));
                if (exact.total() < 3) {
                    endings.forEach(ending -> vote(votes, ending, 1, listed ? 5 * least : least));
                }
            }
            if (votes.isEmpty()) {
                vote(votes, tally(""), 1, 0);
                votes.putIfAbsent(0, 0.0);
            }
            return votes.entrySet().stream()
                    .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                    .limit(MOST_CANDIDATES)
                    .map(vote -> candidate(vote.getKey()))
                    .toList();
        }

        private void vote(Map<Integer, Double> votes, Tally<Integer> tally, double weight, double least) {
            for (int label : tally.things()) {
                if (tally.share(label) >= least) {
                    votes.merge(label, weight * tally.share(label), Double::sum);
                }
            }
        }

        private Candidate candidate(int label) {
            List<String> grammars = new ArrayList<>();
            double[] best = new double[2];
            for (Hint hint : hints) {
                double share = share(hint.grammar(), label);
                int slot = hint.listed() ? 0 : 1;
                best[slot] = Math.max(best[slot], share);
                if (share >= STANDS_FOR) {
                    grammars.add(hint.grammar());
                }
            }
            int seen = magnitude(anyCase.total());
            int standing = mix(Math.min(seen, 2), listed ? 1 : 0);
            int kinship = kinship(labels.get(label));
            int[] support = {
                mix(grade(anyCase.share(label)), seen),
                mix(mix(grade(exact.share(label)), magnitude(exact.total())), shape),
                mix(mix(grade(sameKind.share(label)), magnitude(sameKind.total() / 2)), standing),
                mix(grade(best[0]), standing),
                mix(grade(best[1]), standing),
                mix(grade(endings.get(0).share(label)), standing),
                mix(grade(endings.get(1).share(label)), standing),
                mix(mix(kinship, labels.get(label).head().hashCode()), Math.min(seen, 1)),
                mix(kinship, standing)
            };
            return new Candidate(label, support, grammars);
        }

        /** How far the label is like one that other forms of the lemma had: tags begin with what does not inflect. */
        private int kinship(Label label) {
            int longest = -1;
            for (Label other : ofSameLemma) {
                int shared = 0;
                int most =
                        Math.min(4, Math.min(label.xpos().length(), other.xpos().length()));
                while (shared < most
                        && label.xpos().charAt(shared) == other.xpos().charAt(shared)) {
                    shared++;
                }
                longest = Math.max(longest, label.upos().equals(other.upos()) ? shared + 1 : 0);
            }
            return longest;
        }
    }
}
