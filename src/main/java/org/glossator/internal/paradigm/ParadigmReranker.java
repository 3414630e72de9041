package org.glossator.internal.paradigm;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.glossator.internal.index.LexiconIndex;
import org.glossator.internal.index.ModelLemmas;
import org.glossator.internal.index.ModelLemmas.Range;
import org.glossator.internal.model.Paradigm;
import org.glossator.internal.paradigm.Marks.Agreement;
import org.glossator.internal.paradigm.ParadigmGuesser.Guess;
import org.glossator.internal.util.TimeBudget;

/**
 * Reweighs guesses by the whole spelling of the lemma. One classifier is learnt, when first needed, for each last
 * letter and set of marks, so that a query pays only for the lemmas that are like it.
 */
final class ParadigmReranker {
    private static final int FEWEST_EXAMPLES = 30;
    private static final int MOST_EXAMPLES = 40_000;
    private static final int MOST_SHAPES = 15;
    private static final int MOST_CACHED_WEIGHTS = 8_000_000;
    private static final int MOST_CACHED_MODELS = 2000;

    /** The classifier's share in a geometric mean with the chance that the endings give. */
    private static final double TRUST = 0.78;

    /** With so many examples to a shape it has half of that share. */
    private static final double HALF_TRUSTED = 8;

    private final LexiconIndex index;
    private final ModelLemmas models;
    private final ParadigmShapes shapes;
    private final Map<Group, Model> learnt = new LinkedHashMap<>(16, 0.75f, true);

    private record Group(Range range, Marks marks, Agreement least) {}

    /** The commonest shapes have a class each, and all others share the last. */
    private record Model(List<Integer> shapes, SpellingClassifier classifier, int examples, int kinds) {
        int classOf(int shape) {
            int at = shapes.indexOf(shape);
            return at < 0 ? shapes.size() : at;
        }
    }

    ParadigmReranker(LexiconIndex index) {
        this.index = index;
        this.models = index.models();
        this.shapes = new ParadigmShapes(index.paradigms());
    }

    /** The guesses by the lemmas that agree with the marks, reweighed by those of any marks and by the spelling. */
    List<Guess> reweigh(String lemma, Marks marks, Agreement least, List<Guess> own, List<Guess> all) {
        List<Guess> guesses = shapes.pooled(own, all);
        String key = index.folding().key(lemma);
        Range[] ranges = models.sharingEndings(key);
        if (guesses.size() < 2 || ranges.length < 2) {
            return guesses;
        }
        Model model = model(new Group(ranges[1], marks, least));
        if (model.examples() < FEWEST_EXAMPLES) {
            return guesses;
        }
        float[] bySpelling = model.classifier().chances(key);
        double[] byEnding = new double[bySpelling.length];
        guesses.forEach(
                guess -> byEnding[model.classOf(shapes.of(guess.inflection().id()))] += guess.chance());
        double trust = TRUST * model.examples() / (model.examples() + HALF_TRUSTED * model.kinds());
        double[] chances = new double[guesses.size()];
        double total = 0;
        for (int i = 0; i < chances.length; i++) {
            int kind = model.classOf(shapes.of(guesses.get(i).inflection().id()));
            chances[i] = guesses.get(i).chance() * Math.pow((bySpelling[kind] + 1e-6) / byEnding[kind], trust);
            total += chances[i];
        }
        List<Guess> reweighed = new ArrayList<>();
        for (Guess guess : guesses) {
            reweighed.add(new Guess(guess.inflection(), chances[reweighed.size()] / total, guess.evidence()));
        }
        return reweighed;
    }

    private synchronized Model model(Group group) {
        Model model = learnt.get(group);
        if (model == null) {
            TimeBudget.expectLongWork();
            model = TimeBudget.exempt(() -> learn(group));
            while (learnt.size() >= MOST_CACHED_MODELS || cachedWeights() > MOST_CACHED_WEIGHTS) {
                learnt.remove(learnt.keySet().iterator().next());
            }
            learnt.put(group, model);
        }
        return model;
    }

    private int cachedWeights() {
        return learnt.values().stream()
                .mapToInt(model -> model.classifier().size())
                .sum();
    }

    private Model learn(Group group) {
        Map<Integer, Boolean> agrees = new HashMap<>();
        int[] documents = IntStream.range(group.range().start(), group.range().end())
                .filter(document -> agrees.computeIfAbsent(
                        models.paradigm(document),
                        id -> group.marks().agreement(paradigm(id)).compareTo(group.least()) <= 0))
                .toArray();
        int examples = Math.min(documents.length, MOST_EXAMPLES);
        List<String> keys = new ArrayList<>();
        int[] own = new int[examples];
        Map<Integer, Integer> counts = new LinkedHashMap<>();
        for (int i = 0; i < examples; i++) {
            int document = documents[(int) ((long) i * documents.length / examples)];
            keys.add(index.folding().key(models.lemma(document)));
            own[i] = shapes.of(models.paradigm(document));
            counts.merge(own[i], 1, Integer::sum);
        }
        List<Integer> commonest = counts.entrySet().stream()
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .limit(MOST_SHAPES)
                .map(Map.Entry::getKey)
                .toList();
        int[] labels = IntStream.of(own)
                .map(shape -> commonest.contains(shape) ? commonest.indexOf(shape) : commonest.size())
                .toArray();
        return new Model(
                commonest, new SpellingClassifier(keys, labels, commonest.size() + 1), examples, counts.size());
    }

    private Paradigm paradigm(int id) {
        return index.paradigms().get(id).paradigm();
    }
}
