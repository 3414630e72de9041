package org.glossator.internal.cli.commands;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.glossator.internal.cli.io.Batch;
import org.glossator.internal.cli.io.LanguageOption;
import org.glossator.internal.features.recipes.coining.Coinage;
import org.glossator.internal.features.recipes.coining.CoiningService;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "coin", description = "Propose compounds for an English concept.")
final class CoinCommand extends QueryCommand {
    @Mixin
    private LanguageOption language;

    @Option(names = "--top", paramLabel = "N", description = "The most candidates to give. Default: ${DEFAULT-VALUE}.")
    private int top = CoiningService.DEFAULT_TOP;

    @Parameters(
            paramLabel = "CONCEPT",
            description = "An English word or phrase. Read from standard input, one a line, when there is none.")
    private List<String> concepts = new ArrayList<>();

    @Override
    public Integer call() throws IOException {
        CoiningService.requireTop(top);
        return answer(
                language.code,
                concepts,
                app -> new Batch.Task<>(
                        "concept",
                        "candidates",
                        concept -> app.queries().coining().coin(language.code, concept, top),
                        CoinCommand::lines));
    }

    private static List<String> lines(CoiningService.Answer answer) {
        List<String> lines = new ArrayList<>(List.of(answer.concept() + " (" + answer.language() + ")"));
        if (answer.warning() != null) {
            lines.add("  " + answer.warning());
        }
        for (Coinage coinage : answer.candidates()) {
            lines.add(String.format(
                    Locale.ROOT,
                    "  %3.0f%%  %s  %s (%s)%s",
                    coinage.score() * 100,
                    coinage.word(),
                    String.join(" + ", coinage.parts()),
                    String.join(" + ", coinage.literal()),
                    coinage.attested() == null ? "" : "  attested"));
        }
        if (answer.candidates().isEmpty()) {
            lines.add("  no recipe is known whose parts this language has words for");
        }
        return lines;
    }
}
