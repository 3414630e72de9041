package org.glossator.internal.cli.commands;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.glossator.internal.cli.io.Batch;
import org.glossator.internal.cli.io.LanguageOption;
import org.glossator.internal.cli.io.Terminal;
import org.glossator.internal.lookup.Lookup;
import org.glossator.internal.model.Analysis;
import org.glossator.internal.model.LanguageName;
import org.glossator.internal.model.Part;
import org.glossator.internal.model.SenseText;
import org.glossator.internal.model.Step;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "lookup", description = "Explain a word or phrase.")
final class LookupCommand extends QueryCommand {
    private static final double WORTH_DETAIL = 0.05;
    private static final int SHOWN_SENSES = 6;

    @Mixin
    private LanguageOption.OrDetected language;

    @Option(names = "--forms", description = "Add each analysis's table of forms.")
    private boolean withForms;

    @Option(names = "--sentence", paramLabel = "TEXT", description = "Put first the reading that fits this sentence.")
    private @Nullable String sentence;

    @Parameters(paramLabel = "WORD", description = "Read from standard input, one a line, when there is none.")
    private List<String> words = new ArrayList<>();

    @Override
    public Integer call() throws IOException {
        return answer(
                language.code,
                words,
                app -> new Batch.Task<>(
                        "word",
                        "analyses",
                        word -> app.queries().lookups().lookup(language.code, word, sentence, withForms),
                        LookupCommand::lines));
    }

    private static List<String> lines(Lookup answer) {
        List<String> lines = new ArrayList<>(List.of(answer.word() + " (" + answer.language() + ")"));
        List<Analysis> shown = new ArrayList<>();
        List<String> unlikely = new ArrayList<>();
        for (Analysis analysis : answer.analyses()) {
            if (lines.size() == 1 || analysis.confidence() >= WORTH_DETAIL) {
                describe(analysis, lines);
                shown.add(analysis);
            } else {
                unlikely.add(analysis.correction() == null ? analysis.lemma() : analysis.correction());
            }
        }
        if (!unlikely.isEmpty()) {
            lines.add("  less likely: "
                    + String.join(", ", unlikely.stream().distinct().toList()));
        }
        String credit = answer.credit(shown);
        if (!credit.isEmpty()) {
            lines.add("  sources: " + credit);
        }
        return lines;
    }

    private static void describe(Analysis analysis, List<String> lines) {
        lines.add(String.format(
                Locale.ROOT,
                "  %s%s: %s%s, %.0f%%",
                analysis.stressed() == null ? analysis.lemma() : analysis.stressed(),
                analysis.pos() == null ? "" : " " + analysis.pos(),
                analysis.kind().label(),
                analysis.guessed() ? " (guessed)" : "",
                analysis.confidence() * 100));
        List<String> senses = SenseText.lines(analysis.glosses());
        senses.stream().limit(SHOWN_SENSES).forEach(sense -> lines.add("    " + sense));
        if (senses.size() > SHOWN_SENSES) {
            lines.add("    and " + (senses.size() - SHOWN_SENSES) + " more; --json gives them all");
        }
        if (analysis.literal() != null) {
            String alike = analysis.evidence().stream()
                    .map(other -> LanguageName.of(other.language()) + " " + other.word())
                    .collect(Collectors.joining(", "));
            lines.add("    literally " + analysis.literal() + (alike.isEmpty() ? "" : ", as in " + alike));
        }
        for (Step step : analysis.steps()) {
            lines.add("    " + (step.from().equals(step.to()) ? "" : step.from() + " → " + step.to() + ": ")
                    + step.rule());
        }
        for (Part part : analysis.parts()) {
            lines.add("    + " + part.lemma() + "  " + Terminal.meanings(part.glosses()));
        }
        analysis.forms().forEach(form -> lines.add("      " + form.form() + "  " + form.features()));
    }
}
