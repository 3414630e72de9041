package org.glossator.internal.bench;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import opennlp.tools.postag.POSModel;
import opennlp.tools.postag.POSSample;
import opennlp.tools.postag.POSTagFormat;
import opennlp.tools.postag.POSTaggerFactory;
import opennlp.tools.postag.POSTaggerME;
import opennlp.tools.util.ObjectStreamUtils;
import opennlp.tools.util.TrainingParameters;
import org.glossator.internal.analysis.Explainer;
import org.glossator.internal.tagging.Readings;
import org.glossator.internal.tagging.Tagger;
import org.glossator.internal.tagging.rules.RuleTagger;
import org.glossator.internal.tagging.text.Conllu;
import org.glossator.internal.tagging.trained.GoldCorpus;
import org.glossator.internal.tagging.trained.Lexicon;
import org.glossator.internal.tagging.trained.ModelFile;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Tokens a second, beside OpenNLP's perceptron, on XPOS of the CoNLL-U files tagger.train and tagger.test. */
@OperationsPerInvocation(TaggerBenchmark.TOKENS)
@Warmup(iterations = 2, time = 2)
@Measurement(iterations = 5, time = 2)
@Fork(value = 1, jvmArgsAppend = "-Xmx3g")
public class TaggerBenchmark {
    static final int TOKENS = 10_000;

    private static Path file(String property) {
        return Path.of(Objects.requireNonNull(System.getProperty(property), "set -D" + property + "=FILE.conllu"));
    }

    private static List<Conllu.Sentence> sentences(String property) throws IOException {
        List<Conllu.Sentence> sentences = new ArrayList<>();
        try (Reader text = Files.newBufferedReader(file(property))) {
            Conllu.read(text, property, sentences::add);
        }
        return sentences;
    }

    @State(Scope.Benchmark)
    public static class Text {
        final List<List<String>> sentences = new ArrayList<>();

        @Setup
        public void read() throws IOException {
            int left = TOKENS;
            for (Conllu.Sentence sentence : sentences("tagger.test")) {
                List<String> forms = sentence.forms();
                if (left > 0) {
                    sentences.add(forms.subList(0, Math.min(left, forms.size())));
                    left -= forms.size();
                }
            }
            if (left > 0) {
                throw new IllegalArgumentException("tagger.test needs " + TOKENS + " tokens");
            }
        }
    }

    @State(Scope.Benchmark)
    public static class Ours {
        /** Whether the words have been met before, or each must be looked up and explained anew. */
        @Param({"true", "false"})
        boolean remembering;

        Explainer explainer;

        Lexicon lexicon;
        ModelFile model;
        Tagger tagger;

        @Setup
        public void train() throws IOException {
            String language = System.getProperty("tagger.lang", "bg");
            explainer = new Explainer(RealData.index(language));
            startAfresh();
            try (Reader text = Files.newBufferedReader(file("tagger.train"))) {
                byte[] bytes = ModelFile.train(GoldCorpus.read(text, "tagger.train"), lexicon, System.err::println);
                model = new ModelFile(new ByteArrayInputStream(bytes));
            }
            tagger = model.tagger(lexicon).orElseThrow();
        }

        private void startAfresh() {
            Readings readings = new Readings(explainer);
            lexicon = new Lexicon(readings::of, new RuleTagger(explainer.index().language(), readings)::narrow);
        }

        @Setup(Level.Invocation)
        public void forget() throws IOException {
            if (!remembering) {
                startAfresh();
                tagger = model.tagger(lexicon).orElseThrow();
            }
        }
    }

    @State(Scope.Benchmark)
    public static class Theirs {
        POSTaggerME tagger;

        @Setup
        public void train() throws IOException {
            List<POSSample> samples = sentences("tagger.train").stream()
                    .map(sentence -> new POSSample(
                            sentence.forms(),
                            sentence.words().stream()
                                    .map(row -> row.get(Conllu.XPOS))
                                    .toList()))
                    .toList();
            TrainingParameters parameters = TrainingParameters.defaultParams();
            parameters.put(TrainingParameters.ALGORITHM_PARAM, "PERCEPTRON");
            parameters.put(TrainingParameters.CUTOFF_PARAM, 0);
            parameters.put(TrainingParameters.ITERATIONS_PARAM, 10);
            POSModel model = POSTaggerME.train(
                    "und", ObjectStreamUtils.createObjectStream(samples), parameters, new POSTaggerFactory());
            tagger = new POSTaggerME(model, POSTagFormat.CUSTOM);
        }
    }

    @Benchmark
    public int glossator(Text text, Ours ours) {
        return text.sentences.stream()
                .mapToInt(sentence -> ours.tagger.tag(sentence).size())
                .sum();
    }

    @Benchmark
    public int openNlp(Text text, Theirs theirs) {
        return text.sentences.stream()
                .mapToInt(sentence -> theirs.tagger.tag(sentence.toArray(String[]::new)).length)
                .sum();
    }
}
