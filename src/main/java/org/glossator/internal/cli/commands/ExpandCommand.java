package org.glossator.internal.cli.commands;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.glossator.internal.cli.io.CoverageTable;
import org.glossator.internal.cli.io.EncodingOption;
import org.glossator.internal.cli.io.Invocation;
import org.glossator.internal.cli.io.OutputFile;
import org.glossator.internal.cli.io.Terminal;
import org.glossator.internal.cli.io.WordsOfFile;
import org.glossator.internal.features.expansion.Coverage;
import org.glossator.internal.features.expansion.ExpandedLexicon;
import org.glossator.internal.features.expansion.Expansion;
import org.glossator.internal.features.expansion.WordsOfText;
import org.glossator.internal.features.expansion.service.ExpansionService;
import org.glossator.internal.util.Json;
import org.glossator.internal.util.Problem;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(name = "expand", description = "Generate the words that a text lacks, likeliest first, in any language.")
final class ExpandCommand implements Runnable {
    private static final String SCORES = "scores";
    private static final String WORDS = "words";
    private static final String HUNSPELL = "hunspell";
    private static final int SMALL_TEXT = 500;

    @ParentCommand
    private Invocation main;

    @Parameters(paramLabel = "FILE", description = "Plain text, or - for standard input.")
    private Path file;

    @Option(names = "--top", paramLabel = "N", description = "How many words. Default: ${DEFAULT-VALUE}.")
    private int top = ExpansionService.DEFAULT_TOP;

    @Option(
            names = "--model",
            paramLabel = "M",
            description = "learnt (the default), trigram, fixed or bigram; the last two also with -wtr, -trr or -brr.")
    private String model = ExpansionService.DEFAULT_MODEL;

    @Option(
            names = "--test",
            paramLabel = "FILE",
            description = "Another text: print how many of its unseen words are covered, in place of the list.")
    private @Nullable Path test;

    @Option(
            names = "--format",
            paramLabel = "F",
            description = "scores (the default: each new word with its score), or the text's words and the new ones"
                    + " as words (a word list) or hunspell.")
    private String format = SCORES;

    @Option(
            names = "--output",
            paramLabel = "OUT",
            description = "The file to write; hunspell writes OUT.dic and OUT.aff.")
    private @Nullable Path output;

    @Mixin
    private EncodingOption encoding;

    @Option(names = "--json", description = "Print the words and the coverage as one line of JSON.")
    private boolean json;

    @Override
    public void run() {
        ExpansionService expansions = new ExpansionService(model, top);
        checkOptions();
        List<OutputFile> files = outputFiles();
        WordsOfFile text = WordsOfFile.read(main, file, encoding.name);
        WordsOfText.requireEnough(text.tokens(), text.name());
        Expansion expansion = expansions.expand(
                text.tokens(),
                test == null
                        ? null
                        : WordsOfFile.read(main, test, encoding.name).tokens());
        if (expansion.types() < SMALL_TEXT) {
            main.warn(text.name() + " has only " + expansion.types() + " distinct words, so expect few real new ones");
        }
        if (expansion.words().size() < top) {
            main.warn("the model could make only " + expansion.words().size() + " words from " + text.name());
        }
        if (!files.isEmpty()) {
            write(files, contents(text.tokens(), expansion), expansion);
        }
        Coverage coverage = expansion.coverage();
        if (json) {
            main.out.println(Json.write(expansion));
        } else if (coverage != null) {
            main.out.print(CoverageTable.of(model, coverage));
        } else if (files.isEmpty()) {
            contents(text.tokens(), expansion).forEach(main.out::print);
        }
    }

    private void checkOptions() {
        if (!List.of(SCORES, WORDS, HUNSPELL).contains(format)) {
            throw Problem.badCall("there is no format '" + format + "'; choose from scores, words, hunspell");
        }
        if (output == null && format.equals(HUNSPELL)) {
            throw Problem.badCall("--format hunspell needs --output OUT, to write OUT.dic and OUT.aff");
        }
        if (output == null && format.equals(WORDS) && (json || test != null)) {
            throw Problem.badCall(
                    "--format words needs --output beside --json or --test, which print their own result");
        }
        if (file.toString().equals("-") && file.equals(test)) {
            throw Problem.badCall("only one of the two texts can come from standard input");
        }
    }

    private List<OutputFile> outputFiles() {
        if (output == null) {
            return List.of();
        }
        List<Path> inputs = test == null ? List.of(file) : List.of(file, test);
        if (!format.equals(HUNSPELL)) {
            return List.of(new OutputFile(output, inputs));
        }
        String base = output.toString().replaceFirst("\\.(dic|aff)$", "");
        return List.of(new OutputFile(Path.of(base + ".dic"), inputs), new OutputFile(Path.of(base + ".aff"), inputs));
    }

    /** What goes into each of the format's files. */
    private List<String> contents(List<String> tokens, Expansion expansion) {
        if (format.equals(SCORES)) {
            return List.of(expansion.words().stream()
                    .map(word -> word.word() + "\t" + (float) word.score() + "\n")
                    .collect(Collectors.joining()));
        }
        ExpandedLexicon lexicon = new ExpandedLexicon(tokens, expansion.words());
        return format.equals(WORDS) ? List.of(lexicon.wordList()) : List.of(lexicon.dic(), lexicon.aff());
    }

    private void write(List<OutputFile> files, List<String> contents, Expansion expansion) {
        for (int i = 0; i < files.size(); i++) {
            files.get(i).write(contents.get(i));
        }
        main.err.println(Terminal.plain(String.format(
                Locale.ROOT,
                "Wrote %s%,d new words to %s",
                format.equals(SCORES) ? "" : String.format(Locale.ROOT, "%,d seen and ", expansion.types()),
                expansion.words().size(),
                files.stream().map(OutputFile::toString).collect(Collectors.joining(" and ")))));
    }
}
