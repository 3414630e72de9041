package org.glossator.internal.cli;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.glossator.internal.expansion.paper.Complexity;
import org.glossator.internal.expansion.paper.Segmentation;
import org.glossator.internal.expansion.paper.Segmenter;
import org.glossator.internal.formats.ReadOptions;
import org.glossator.internal.formats.TextLines;
import org.glossator.internal.model.Problem;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(name = "segment", description = "Split a text's words into prefixes, stem and suffixes, in any language.")
final class SegmentCommand implements Runnable {
    private static final Pattern WORD = Pattern.compile("\\p{L}[\\p{L}\\p{M}\\u200C\\u200D]*");

    @ParentCommand
    private Main main;

    @Parameters(paramLabel = "FILE", description = "Plain text.")
    private Path file;

    @Option(names = "--encoding", paramLabel = "NAME", description = "The file's encoding. Default: detected.")
    private @Nullable Charset encoding;

    @Override
    public void run() {
        Map<String, Segmentation> words =
                Segmenter.segment(tokens());
        words.forEach((word, parts) -> main.out.println(Terminal.plain(word) + "\t" + Terminal.plain(parts.marked())));
        main.out.flush();
        Complexity complexity = Complexity.of(words);
        main.err.println(String.format(
                Locale.ROOT,
                "%,d prefixes, %,d stems, %,d suffixes; %,d possible words; %.2f affix pairs per stem",
                complexity.prefixes(),
                complexity.stems(),
                complexity.suffixes(),
                complexity.possibleWords(),
                complexity.affixPairsPerStem()));
    }

    private List<String> tokens() {
        List<String> tokens = new ArrayList<>();
        try (BufferedReader reader = new BufferedReader(TextLines.open(file, new ReadOptions(null, encoding, null)))) {
            for (String line = reader.readLine(); line != null; line = reader.readLine()) {
                WORD.matcher(line.toLowerCase(Locale.ROOT)).results().forEach(word -> tokens.add(word.group()));
            }
        } catch (IOException e) {
            throw Problem.failure("Cannot read " + file + ": " + e.getMessage(), e);
        }
        if (tokens.isEmpty()) {
            throw Problem.failure(file + " has no words");
        }
        return tokens;
    }
}
