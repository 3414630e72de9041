package org.glossator.internal.cli.commands;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.glossator.internal.app.Application;
import org.glossator.internal.cli.io.EncodingOption;
import org.glossator.internal.cli.io.Invocation;
import org.glossator.internal.cli.io.LanguageOption;
import org.glossator.internal.cli.io.TextInput;
import org.glossator.internal.features.fitting.LabelledWord;
import org.glossator.internal.features.fitting.WeightFitter;
import org.glossator.internal.grammar.Weight;
import org.glossator.internal.util.Problem;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(name = "fit", description = "Fit the ranking's weights to labelled words, and print those that change.")
final class FitCommand implements Callable<Integer> {
    @ParentCommand
    private Invocation main;

    @Mixin
    private LanguageOption language;

    @Option(names = "--only", paramLabel = "WEIGHT", split = ",", description = "Fit only these, which is quicker.")
    private List<String> only = new ArrayList<>();

    @Option(
            names = "--rounds",
            paramLabel = "N",
            description = "The most passes over the weights; 0 only measures. Default: ${DEFAULT-VALUE}.")
    private int rounds = 3;

    @Mixin
    private EncodingOption encoding;

    @Parameters(
            paramLabel = "FILE",
            description =
                    "Lines of word, lemma, correction and kind, with tabs between and _ for no label; - for standard input.")
    private Path file = Path.of("");

    @Override
    public Integer call() throws IOException {
        if (rounds < 0) {
            throw Problem.badCall("--rounds must be 0 or more");
        }
        List<Weight> free = only.isEmpty()
                ? List.of(Weight.values())
                : only.stream().map(FitCommand::weight).toList();
        List<LabelledWord> words = words();
        WeightFitter.Fit fit;
        try (Application app = main.app()) {
            app.languages().require(language.code);
            fit = app.queries().lookups().using(language.code, pipeline -> new WeightFitter(pipeline.explainer(), words)
                    .fit(free, rounds, main::report));
        }
        print("fitted", fit.before().fitted(), fit.after().fitted());
        print("held out", fit.before().heldOut(), fit.after().heldOut());
        fit.overrides().forEach(main.out::println);
        return ExitCode.OK;
    }

    private static Weight weight(String label) {
        return Weight.named(label)
                .orElseThrow(() -> Problem.badCall(
                        "'" + label + "' is no weight; dictionaries/grammar/mul/weights.txt lists them"));
    }

    private List<LabelledWord> words() throws IOException {
        if (!file.toString().equals("-") && (!Files.exists(file) || Files.isDirectory(file))) {
            throw Problem.notFound("there is no file " + file);
        }
        try (TextInput source = new TextInput(file, main.in, language.code, encoding.name)) {
            try (BufferedReader text = new BufferedReader(source.open())) {
                return LabelledWord.parse(source.name, text.lines().toList());
            } catch (Problem problem) {
                throw source.reworded(problem);
            }
        }
    }

    /** As a comment, so that the whole output is a grammar file. */
    private void print(String name, WeightFitter.Score before, WeightFitter.Score after) {
        main.out.println(String.format(
                Locale.ROOT,
                "# %d words %s: %.1f%% right before, %.1f%% after",
                before.words(),
                name,
                100.0 * before.right() / before.words(),
                100.0 * after.right() / after.words()));
    }
}
