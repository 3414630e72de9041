package org.glossator.internal.cli.commands;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.glossator.internal.app.Application;
import org.glossator.internal.cli.io.EncodingOption;
import org.glossator.internal.cli.io.Invocation;
import org.glossator.internal.cli.io.LanguageOption;
import org.glossator.internal.cli.io.Terminal;
import org.glossator.internal.cli.io.TextInput;
import org.glossator.internal.tagging.rules.Precision;
import org.glossator.internal.util.Json;
import org.glossator.internal.util.Problem;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(name = "rules", description = "Measure each context rule of the tagger on a gold file.")
final class RulesCommand implements Callable<Integer> {
    private static final double WORTH_KEEPING = 0.95;

    @ParentCommand
    private Invocation main;

    @Mixin
    private LanguageOption language;

    @Option(names = "--mistakes", description = "Show each rule's first mistakes, with the gold tags.")
    private boolean showsMistakes;

    @Option(names = "--json", description = "Write one JSON object for each rule.")
    private boolean json;

    @Mixin
    private EncodingOption encoding;

    @Parameters(paramLabel = "GOLD", description = "A CoNLL-U file with the right UPOS, and perhaps LEMMA and FEATS.")
    private Path gold = Path.of("");

    @Override
    public Integer call() throws IOException {
        if (!Files.exists(gold) || Files.isDirectory(gold)) {
            throw Problem.notFound("there is no file " + gold);
        }
        List<Precision.Score> scores;
        try (Application app = main.app()) {
            app.languages().require(language.code);
            try (TextInput source = new TextInput(gold, main.in, language.code, encoding.name);
                    Reader text = source.open()) {
                scores = app.queries().ruleChecks().scores(language.code, text, source.name);
            }
        }
        if (scores.isEmpty()) {
            main.warn(language.code + " has no context rules");
        } else if (json) {
            scores.forEach(score -> main.out.println(Json.write(score)));
        } else {
            printTable(scores);
        }
        return ExitCode.OK;
    }

    private void printTable(List<Precision.Score> scores) {
        main.out.printf(Locale.ROOT, "%-32s %7s %7s %9s%n", "rule", "firings", "judged", "precision");
        for (Precision.Score score : scores) {
            printRow(score);
            if (showsMistakes) {
                score.mistakes().forEach(mistake -> main.out.println("    " + Terminal.plain(mistake)));
            }
        }
        printRow(new Precision.Score(
                "all " + scores.size() + " rules",
                scores.stream().mapToInt(Precision.Score::firings).sum(),
                scores.stream().mapToInt(Precision.Score::judged).sum(),
                scores.stream().mapToInt(Precision.Score::right).sum(),
                List.of()));
    }

    private void printRow(Precision.Score score) {
        double share = (double) score.right() / score.judged();
        main.out.printf(
                Locale.ROOT,
                "%-32s %7d %7d %9s%s%n",
                score.rule(),
                score.firings(),
                score.judged(),
                score.judged() == 0 ? "-" : String.format(Locale.ROOT, "%.1f%%", share * 100),
                score.judged() > 0 && share <= WORTH_KEEPING ? "  not over 95%" : "");
    }
}
