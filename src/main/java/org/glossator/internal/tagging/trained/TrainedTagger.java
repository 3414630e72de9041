package org.glossator.internal.tagging.trained;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Pos;
import org.glossator.internal.tagging.Reading;
import org.glossator.internal.tagging.Tagged;
import org.glossator.internal.tagging.Tagger;

/** Tags by a trained model. The columns that its corpus lacked come from the lexicon's reading that agrees best. */
final class TrainedTagger implements Tagger {
    private static final int MOST_REMEMBERED = 30_000;
    private static final int LONGEST_REMEMBERED = 64;
    /** A perceptron gives no chances, so its choice gets this lead over each other tag. */
    private static final double OTHERS_CHANCE = 0.01;

    private static final int MOST_OTHERS = 4;

    private final Lexicon lexicon;
    private final List<Label> labels;
    private final List<Features> features;
    private final boolean knowsFeatures;
    private final FeatureTemplates evidence;
    private final Decoder decoder;
    private final Lemmatiser lemmatiser;
    private final Map<String, Known> remembered = new ConcurrentHashMap<>();

    /** A form, and the readings made so far of its candidates. */
    private record Known(List<Reading> readings, List<Hint> hints, WordType word, Map<Integer, String> lemmas) {}

    TrainedTagger(Model model, Lexicon lexicon) {
        this.lexicon = lexicon;
        labels = model.vocabulary().labels();
        features =
                labels.stream().map(label -> Features.parse(label.features())).toList();
        knowsFeatures = features.stream().anyMatch(some -> !some.isEmpty());
        evidence = new FeatureTemplates(model.vocabulary());
        decoder = new Decoder(labels, model.weights());
        lemmatiser = new Lemmatiser(model.vocabulary());
    }

    @Override
    public List<Tagged> tag(List<String> sentence) {
        List<Known> tokens = sentence.stream().map(this::known).toList();
        List<List<Reading>> narrowed = lexicon.narrow().apply(sentence);
        int[] choices =
                decoder.decode(new Lattice(tokens.stream().map(Known::word).toList(), narrowed));
        List<Tagged> tagged = new ArrayList<>();
        for (int at = 0; at < choices.length; at++) {
            String form = sentence.get(at);
            Known token = tokens.get(at);
            List<WordType.Candidate> candidates = token.word().candidates();
            List<Reading> others = new ArrayList<>();
            for (int other = 0; other < candidates.size() && others.size() < MOST_OTHERS; other++) {
                if (other != choices[at]) {
                    others.add(reading(form, token, candidates.get(other).label(), narrowed.get(at))
                            .weighing(OTHERS_CHANCE));
                }
            }
            Reading chosen = reading(form, token, candidates.get(choices[at]).label(), narrowed.get(at));
            tagged.add(new Tagged(
                    form, chosen, others, others.isEmpty() ? "the trained model's only tag" : "the trained model"));
        }
        return tagged;
    }

    private Known known(String form) {
        List<Reading> readings = lexicon.readings().apply(form);
        Known known = remembered.get(form);
        if (known == null || !known.readings().equals(readings)) {
            List<Hint> hints = Hint.of(readings);
            known = new Known(readings, hints, evidence.word(form, hints), new ConcurrentHashMap<>());
            if (remembered.size() >= MOST_REMEMBERED) {
                remembered.clear();
            }
            if (form.length() <= LONGEST_REMEMBERED) {
                remembered.put(form, known);
            }
        }
        return known;
    }

    private Reading reading(String form, Known token, int number, List<Reading> survivors) {
        Label label = labels.get(number);
        String lemma = lemmatiser.isTrained()
                ? token.lemmas().computeIfAbsent(number, unused -> lemmatiser.lemma(form, number, token.hints()))
                : "";
        Reading agreeing = agreeing(token.readings(), survivors, number, lemma);
        Pos upos = label.upos().isEmpty() ? agreeing.upos() : Pos.valueOf(label.upos());
        boolean agrees = upos == agreeing.upos();
        return new Reading(
                lemma.isEmpty() ? agreeing.lemma() : lemma,
                upos,
                label.xpos().isEmpty() ? null : label.xpos(),
                knowsFeatures || !agrees ? features.get(number) : agreeing.features(),
                1,
                agreeing.listed() && agrees && (lemma.isEmpty() || lemma.equalsIgnoreCase(agreeing.lemma())));
    }

    /** The first of the readings that go best with the label and the lemma; those that the rules spared come first. */
    private Reading agreeing(List<Reading> all, List<Reading> survivors, int label, String lemma) {
        Reading best = all.get(0);
        double highest = -1;
        for (int i = 0; all.size() > 1 && i < survivors.size() + all.size(); i++) {
            boolean spared = i < survivors.size();
            Reading reading = spared ? survivors.get(i) : all.get(i - survivors.size());
            double fit = (0.01 + evidence.share(Hint.grammarOf(reading), label))
                    * (spared ? 4 : 1)
                    * (lemma.equalsIgnoreCase(reading.lemma()) ? 3 : 1)
                    * (labels.get(label).upos().equals(String.valueOf(reading.upos())) ? 1000 : 1)
                    * Math.pow(reading.chance(), 0.2);
            if (fit > highest) {
                highest = fit;
                best = reading;
            }
        }
        return best;
    }
}
