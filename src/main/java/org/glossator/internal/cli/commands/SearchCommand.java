package org.glossator.internal.cli.commands;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.glossator.internal.cli.io.Batch;
import org.glossator.internal.cli.io.LanguageOption;
import org.glossator.internal.cli.io.Terminal;
import org.glossator.internal.features.search.SearchService;
import org.glossator.internal.search.Match;
import org.glossator.internal.search.SearchMode;
import org.glossator.internal.util.Limits;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "search", description = "Find forms by their spelling, or lemmas by their meaning.")
final class SearchCommand extends QueryCommand {
    @Mixin
    private LanguageOption.OrDetected language;

    @Option(
            names = "--mode",
            paramLabel = "M",
            description = "fuzzy (the default), prefix, suffix, contains, pattern (with ? and *) or meaning.")
    private String mode = "fuzzy";

    @Option(names = "--limit", paramLabel = "N", description = "The most matches for a query (default: 50).")
    private int limit = 50;

    @Parameters(paramLabel = "QUERY", description = "Read from standard input, one a line, when there is none.")
    private List<String> queries = new ArrayList<>();

    @Override
    public Integer call() throws IOException {
        SearchMode chosen = SearchMode.parse(mode);
        int most = Limits.results(limit);
        return answer(
                language.code,
                queries,
                app -> new Batch.Task<>(
                        "query",
                        "matches",
                        query -> app.queries().searches().search(language.code, chosen, query, most),
                        SearchCommand::lines));
    }

    private static List<String> lines(SearchService.Search answer) {
        String verdict = answer.matches().isEmpty() ? ": no match" : "";
        List<String> lines = new ArrayList<>(List.of(answer.query() + " (" + answer.language() + ")" + verdict));
        for (Match match : answer.matches()) {
            String distance = match.distance() == null ? "" : match.distance() + "  ";
            String label = match.coined() == null ? "" : "coined: ";
            String lemmas =
                    match.lemmas().equals(List.of(match.form())) ? "" : " (" + String.join(", ", match.lemmas()) + ")";
            lines.add(("  " + distance + label + match.form() + lemmas + "  " + Terminal.meanings(match.glosses()))
                    .stripTrailing());
        }
        return lines;
    }
}
