package org.glossator.internal.cli.commands;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.glossator.internal.app.Application;
import org.glossator.internal.cli.io.Batch;
import org.glossator.internal.cli.io.LanguageOption;
import org.glossator.internal.features.guessing.GuessingService;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Form;
import org.glossator.internal.model.Pos;
import org.glossator.internal.util.Problem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "guess", description = "Guess how a new word inflects.")
final class GuessCommand extends QueryCommand {
    @Mixin
    private LanguageOption language;

    @Option(names = "--top", paramLabel = "N", description = "The most paradigms to give. Default: ${DEFAULT-VALUE}.")
    private int top = GuessingService.DEFAULT_TOP;

    @Parameters(
            paramLabel = "QUERY",
            description = "A lemma, or lemma, UPOS and FEATS with tabs between and _ for unknown."
                    + " Read from standard input, one a line, when there is none.")
    private List<String> queries = new ArrayList<>();

    @Override
    public Integer call() throws IOException {
        GuessingService.requireTop(top);
        return answer(
                language.code,
                queries,
                app -> new Batch.Task<>("lemma", "paradigms", query -> guess(app, query), GuessCommand::lines));
    }

    private GuessingService.Answer guess(Application app, String query) {
        String[] cells = query.split("\t", -1);
        if (cells.length > 3) {
            throw Problem.badCall("a query has at most three columns: lemma, UPOS and FEATS");
        }
        String pos = cells.length > 1 ? cells[1].strip() : "";
        Features features = Features.parse(cells.length > 2 ? cells[2].strip() : "");
        return app.queries()
                .guessing()
                .guess(
                        language.code,
                        cells[0],
                        pos.isEmpty() || pos.equals("_") ? null : Pos.parse(pos),
                        features,
                        top);
    }

    private static List<String> lines(GuessingService.Answer answer) {
        List<String> lines = new ArrayList<>(List.of(answer.lemma()));
        for (GuessingService.Candidate paradigm : answer.paradigms()) {
            lines.add(String.format(
                    Locale.ROOT,
                    "  %.0f%%%s%s %s",
                    paradigm.confidence() * 100,
                    paradigm.like() == null ? "" : " like " + paradigm.like(),
                    paradigm.pos() == null ? "" : " " + paradigm.pos(),
                    paradigm.features()));
            List<String> forms =
                    paradigm.forms().stream().map(Form::form).distinct().toList();
            lines.add("    " + String.join(", ", forms));
        }
        if (answer.paradigms().isEmpty()) {
            lines.add("  no known paradigm fits");
        }
        return lines;
    }
}
