package org.glossator.internal.cli.commands;

import java.util.Locale;
import org.glossator.internal.app.Application;
import org.glossator.internal.cli.io.Invocation;
import org.glossator.internal.cli.io.LanguageOption;
import org.glossator.internal.cli.io.Terminal;
import org.glossator.internal.corpus.Concordance;
import org.glossator.internal.corpus.Hit;
import org.glossator.internal.corpus.Order;
import org.glossator.internal.corpus.Page;
import org.glossator.internal.util.Json;
import org.glossator.internal.util.Problem;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(name = "concordance", description = "Search your corpora, and show each hit in its context.")
final class ConcordanceCommand implements Runnable {
    @ParentCommand
    private Invocation main;

    @Parameters(paramLabel = "QUERY", description = "A word, or CQL such as '[lemma=\"book\"] [upos=\"ADP\"]'.")
    private String query;

    @Mixin
    private LanguageOption language;

    @Option(names = "--corpus", paramLabel = "NAME", description = "Default: all of the language's.")
    private @Nullable String corpus;

    @Option(names = "--sort", paramLabel = "S", description = "text (the default), left, match or right.")
    private String sort = "text";

    @Option(names = "--offset", paramLabel = "N", description = "Hits to skip. Default: 0.")
    private int offset;

    @Option(names = "--limit", paramLabel = "N", description = "Hits to show. Default: 20.")
    private int limit = 20;

    @Option(names = "--context", paramLabel = "N", description = "Tokens on each side. Default: 8.")
    private int context = 8;

    @Option(names = "--counts", description = "Write the commonest matches with their counts.")
    private boolean counts;

    @Option(names = "--json", description = "Write JSON, with hits and counts.")
    private boolean json;

    @Option(names = "--tsv", description = "Write the hits as a table for a spreadsheet.")
    private boolean tsv;

    @Override
    public void run() {
        if (tsv && (json || counts)) {
            throw Problem.badCall("--tsv goes with neither --json nor --counts");
        }
        Page page = new Page(Order.named(sort), offset, limit, context);
        try (Application app = main.app()) {
            Concordance found = app.corpora().concordance(language.code, corpus, query, page);
            if (json) {
                main.out.println(Json.write(found));
            } else {
                show(found);
            }
            if (!found.exact()) {
                main.warn("the search was stopped after " + Concordance.TIME_BUDGET.toSeconds()
                        + " seconds, so there may be more hits; narrow the query");
            } else if (app.corpora().tokens(language.code) == 0) {
                main.warn(language.code + " has no corpus; 'corpus add' makes one");
            }
        }
    }

    private void show(Concordance found) {
        if (tsv) {
            main.out.print(found.tsv());
        } else if (counts) {
            found.counts().forEach(count -> main.out.println(count.count() + "\t" + Terminal.plain(count.form())));
        } else {
            int width = found.hits().stream()
                    .mapToInt(hit -> hit.left().length())
                    .max()
                    .orElse(0);
            for (Hit hit : found.hits()) {
                String left = " ".repeat(width - hit.left().length()) + hit.left();
                main.out.println(Terminal.plain(left + "  [" + hit.match() + "]  " + hit.right())
                        .stripTrailing());
            }
        }
        main.out.flush();
        main.err.println(String.format(
                Locale.ROOT,
                "%,d of %,d hits %s",
                counts ? found.counted() : found.hits().size(),
                found.total(),
                counts ? "counted" : "shown"));
    }
}
