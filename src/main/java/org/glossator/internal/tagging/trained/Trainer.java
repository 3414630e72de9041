package org.glossator.internal.tagging.trained;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.Consumer;
import org.glossator.internal.tagging.trained.GoldCorpus.Gold;
import org.glossator.internal.tagging.trained.Vocabulary.Use;

/** Learns a model from a corpus; the same corpus and lexicon always give the same model. */
final class Trainer {
    private static final int FOLDS = 10;
    private static final int PASSES = 6;

    private final Lexicon lexicon;
    private final Map<Label, Integer> labels = new LinkedHashMap<>();

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Example(Lattice lattice, int[] gold) {}

    private Trainer(Lexicon lexicon) {
        this.lexicon = lexicon;
    }

    static Model train(GoldCorpus corpus, Lexicon lexicon, Consumer<String> progress) {
        Trainer trainer = new Trainer(lexicon);
        progress.accept("looking up the corpus's words");
        Vocabulary vocabulary = trainer.vocabulary(corpus);
        progress.accept("applying the rules");
        List<Example> examples = trainer.examples(corpus.sentences(), vocabulary);
        Weights weights = new Weights();
        Decoder decoder = new Decoder(vocabulary.labels(), weights);
        Random order = new Random(1);
        for (int pass = 1; pass <= PASSES; pass++) {
            progress.accept("pass " + pass + " of " + PASSES);
            Collections.shuffle(examples, order);
            examples.forEach(example -> decoder.learn(example.lattice(), example.gold()));
        }
        weights.average();
        return new Model(vocabulary, weights);
    }

    private int number(Label label) {
        return labels.computeIfAbsent(label, unused -> labels.size());
    }

    private Vocabulary vocabulary(GoldCorpus corpus) {
        Tally<Gold> tokens = new Tally<>();
        corpus.sentences().forEach(sentence -> sentence.forEach(token -> tokens.add(token, 1)));
        List<Use> uses = new ArrayList<>();
        Map<String, List<Hint>> hints = new LinkedHashMap<>();
        for (Gold token : tokens.things()) {
            uses.add(new Use(token.form(), number(token.label()), token.lemma(), tokens.count(token)));
            hints.computeIfAbsent(
                    token.form(), form -> Hint.of(lexicon.readings().apply(form)));
        }
        return new Vocabulary(List.copyOf(labels.keySet()), uses, hints);
    }

    /** Each part of the corpus is seen through the counts of the rest, so that it has new words as a new text will. */
    private List<Example> examples(List<List<Gold>> sentences, Vocabulary vocabulary) {
        FeatureTemplates evidence = new FeatureTemplates(vocabulary);
        List<Example> examples = new ArrayList<>();
        for (int fold = 0; fold < FOLDS; fold++) {
            List<List<Gold>> part =
                    sentences.subList(sentences.size() * fold / FOLDS, sentences.size() * (fold + 1) / FOLDS);
            Tally<Gold> held = new Tally<>();
            part.forEach(sentence -> sentence.forEach(token -> held.add(token, 1)));
            shift(evidence, vocabulary, held, -1);
            Map<String, WordType> words = new HashMap<>();
            held.things()
                    .forEach(token ->
                            words.computeIfAbsent(token.form(), form -> evidence.word(form, vocabulary.hintsOf(form))));
            part.forEach(sentence -> examples.add(example(sentence, words)));
            shift(evidence, vocabulary, held, 1);
        }
        return examples;
    }

    private void shift(FeatureTemplates evidence, Vocabulary vocabulary, Tally<Gold> tokens, int sign) {
        for (Gold token : tokens.things()) {
            evidence.add(
                    token.form(), vocabulary.hintsOf(token.form()), number(token.label()), sign * tokens.count(token));
        }
    }

    private Example example(List<Gold> sentence, Map<String, WordType> known) {
        List<WordType> words = new ArrayList<>();
        int[] gold = new int[sentence.size()];
        for (Gold token : sentence) {
            WordType word = Objects.requireNonNull(known.get(token.form()));
            int label = number(token.label());
            int choice = word.candidates().stream()
                    .map(WordType.Candidate::label)
                    .toList()
                    .indexOf(label);
            gold[words.size()] = Math.max(0, choice);
            // A label that could not have been chosen teaches nothing about choosing, and serves only as context.
            words.add(choice >= 0 ? word : word.settledAs(label));
        }
        List<String> forms = sentence.stream().map(Gold::form).toList();
        return new Example(new Lattice(words, lexicon.narrow().apply(forms)), gold);
    }
}
