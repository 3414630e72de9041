package org.glossator.internal.cli.commands;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.glossator.internal.app.Application;
import org.glossator.internal.cli.io.EncodingOption;
import org.glossator.internal.cli.io.Invocation;
import org.glossator.internal.cli.io.LanguageOption;
import org.glossator.internal.cli.io.TcfTagging;
import org.glossator.internal.cli.io.TextInput;
import org.glossator.internal.features.tagging.TaggingService;
import org.glossator.internal.tagging.tcf.Tcf;
import org.glossator.internal.tagging.text.Conllu;
import org.glossator.internal.tagging.text.TextFormat;
import org.glossator.internal.util.Json;
import org.glossator.internal.util.Problem;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(name = "tag", description = "Give each word of a text its lemma, part of speech and features.")
final class TagCommand implements Callable<Integer> {
    private static final List<String> INPUTS = List.of("text", "conllu", "tcf");
    private static final List<String> OUTPUTS = List.of("conllu", "json", "tcf");

    @ParentCommand
    private Invocation main;

    @Mixin
    private LanguageOption language;

    @Option(names = "--input", paramLabel = "F", description = "text, conllu or tcf; detected when left out.")
    private @Nullable String input;

    @Option(names = "--output", paramLabel = "F", description = "conllu, json or tcf. Default: ${DEFAULT-VALUE}.")
    private String output = "conllu";

    @Mixin
    private EncodingOption encoding;

    @Parameters(paramLabel = "FILE", arity = "0..1", description = "The text. Default: standard input.")
    private @Nullable Path file;

    @Override
    public Integer call() throws IOException {
        String named = input == null ? null : format("--input", input, INPUTS);
        String to = format("--output", output, OUTPUTS);
        try (Application app = main.app();
                TextInput source = new TextInput(file, main.in, language.code, encoding.name)) {
            try {
                String beginning = source.beginning();
                String from = named == null ? detect(beginning) : named;
                if (from.equals("tcf") || to.equals("tcf")) {
                    new TcfTagging(app, language.code, source, encoding.name).run(from, to, main.out);
                    checkOutput();
                } else {
                    tag(app.queries().tagging(), source, from, to);
                }
            } catch (Problem problem) {
                throw source.reworded(problem);
            }
        }
        return ExitCode.OK;
    }

    private static String detect(String beginning) {
        return Tcf.begins(beginning)
                ? "tcf"
                : TextFormat.detect(beginning).name().toLowerCase(Locale.ROOT);
    }

    private void tag(TaggingService tagging, TextInput source, String from, String to) throws IOException {
        try (Reader text = source.open()) {
            TextFormat format = TextFormat.valueOf(from.toUpperCase(Locale.ROOT));
            if (to.equals("json")) {
                tagging.tag(
                        language.code,
                        format,
                        text,
                        source.name,
                        sentence -> write(Json.write(sentence.shown()) + "\n"));
            } else {
                tagging.conllu(language.code, format, text, source.name, sentence -> write(Conllu.write(sentence)));
            }
        }
    }

    private void write(String sentence) {
        main.out.print(sentence);
        checkOutput();
    }

    private void checkOutput() {
        if (main.out.checkError()) {
            throw Problem.failure("standard output is closed or full");
        }
    }

    private static String format(String option, String name, List<String> known) {
        String format = name.toLowerCase(Locale.ROOT);
        if (!known.contains(format)) {
            throw Problem.badCall(option + " is one of " + String.join(", ", known) + ", not '" + name + "'");
        }
        return format;
    }
}
