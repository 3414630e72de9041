package org.glossator.internal.cli.commands;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.glossator.internal.cli.io.Batch;
import org.glossator.internal.cli.io.LanguageOption;
import org.glossator.internal.lookup.Lookup;
import org.glossator.internal.model.Analysis;
import org.glossator.internal.model.EntryText;
import org.glossator.internal.model.SenseText;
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
        lines.add("  " + EntryText.heading(analysis));
        List<String> senses = SenseText.lines(analysis.glosses());
        senses.stream().limit(SHOWN_SENSES).forEach(sense -> lines.add("    " + sense));
        if (senses.size() > SHOWN_SENSES) {
            lines.add("    and " + (senses.size() - SHOWN_SENSES) + " more; --json gives them all");
        }
        EntryText.remarks(analysis).forEach(remark -> lines.add("    " + remark));
        analysis.forms()
                .forEach(form -> lines.add(
                        "      " + Objects.requireNonNullElse(form.stressed(), form.form()) + "  " + form.features()));
    }
}
