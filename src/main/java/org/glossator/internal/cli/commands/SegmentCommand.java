package org.glossator.internal.cli.commands;

import java.nio.file.Path;
import java.util.Locale;
import org.glossator.internal.cli.io.EncodingOption;
import org.glossator.internal.cli.io.Invocation;
import org.glossator.internal.cli.io.WordsOfFile;
import org.glossator.internal.features.expansion.WordsOfText;
import org.glossator.internal.features.expansion.paper.Complexity;
import org.glossator.internal.features.expansion.service.SegmentingService;
import org.glossator.internal.util.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(name = "segment", description = "Split a text's words into prefixes, stem and suffixes, in any language.")
final class SegmentCommand implements Runnable {
    @ParentCommand
    private Invocation main;

    @Parameters(paramLabel = "FILE", description = "Plain text, or - for standard input.")
    private Path file;

    @Mixin
    private EncodingOption encoding;

    @Option(names = "--json", description = "Print the words and the measures of complexity as one line of JSON.")
    private boolean json;

    @Override
    public void run() {
        WordsOfFile text = WordsOfFile.read(main, file, encoding.name);
        WordsOfText.requireEnough(text.tokens(), text.name());
        SegmentingService.Answer answer = SegmentingService.segment(text.tokens());
        if (json) {
            main.out.println(Json.write(answer));
            return;
        }
        answer.words().forEach(word -> main.out.println(word.word() + "\t" + word.marked()));
        main.out.flush();
        Complexity complexity = answer.complexity();
        main.err.println(String.format(
                Locale.ROOT,
                "Words: %,d; stems: %,d; affixes: %,d (%,d before, %,d after); possible words: %,d;"
                        + " affix pairs per stem: %.2f",
                answer.types(),
                complexity.stems(),
                complexity.affixes(),
                complexity.prefixes(),
                complexity.suffixes(),
                complexity.possibleWords(),
                complexity.affixPairsPerStem()));
    }
}
