package org.glossator.internal.cli.commands;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.glossator.internal.app.Application;
import org.glossator.internal.cli.io.Invocation;
import org.glossator.internal.cli.io.Terminal;
import org.glossator.internal.features.recipes.Found;
import org.glossator.internal.features.recipes.Joining;
import org.glossator.internal.features.recipes.Recipe.Ingredient;
import org.glossator.internal.features.recipes.RecipeTables;
import org.glossator.internal.util.Json;
import org.glossator.internal.util.Problem;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(name = "recipes", description = "Show how languages build a concept as a compound.")
final class RecipesCommand implements Runnable {
    private static final int SHOWN_INGREDIENTS = 6;
    private static final int SHOWN_GLOSSES = 2;
    private static final int SHOWN_GLUES = 4;
    private static final String MORE = "'add --recipes' brings more languages to learn from";

    @ParentCommand
    private Invocation main;

    @Parameters(paramLabel = "CONCEPT", arity = "0..1", description = "An English word, such as hospital.")
    private @Nullable String concept;

    @Option(names = "--habits", description = "Show each language's ways of joining, and its glue letters.")
    private boolean habits;

    @Option(names = "--export", description = "Write every compound that was found, as TSV.")
    private boolean export;

    @Option(names = "--learn", description = "Only bring the recipes up to date with the dictionaries.")
    private boolean learn;

    @Option(names = "--json", description = "Write the recipe or the habits as JSON.")
    private boolean json;

    @Override
    public void run() {
        if (Stream.of(concept != null, habits, export, learn)
                        .filter(given -> given)
                        .count()
                != 1) {
            throw Problem.badCall("give one of CONCEPT, --habits, --export and --learn");
        }
        if (export && json) {
            throw Problem.badCall("--export writes TSV, and takes no --json");
        }
        try (Application app = main.app()) {
            RecipeTables tables = app.recipeTables();
            if (learn) {
                app.recipes().learn();
            } else if (export) {
                tables.export(lines -> lines.forEachOrdered(main.out::print));
                if (main.out.checkError()) {
                    throw Problem.failure("could not write all of the export");
                }
            } else if (json) {
                main.out.println(Json.write(concept == null ? tables.habits() : tables.recipe(concept)));
            } else if (concept == null) {
                printHabits(tables.habits());
            } else {
                printRecipe(tables.recipe(concept));
            }
        }
    }

    private void printRecipe(RecipeTables.Sheet sheet) {
        if (sheet.compounds().isEmpty()) {
            print("no dictionary here has a compound for '" + sheet.concept() + "'; " + MORE);
            return;
        }
        print(sheet.concept());
        print("  first:  " + side(sheet.left()));
        print("  second: " + side(sheet.right()));
        for (Found found : sheet.compounds()) {
            print(String.format(
                    Locale.ROOT,
                    "%5.2f %-5s %s = %s + %s%s",
                    found.validity(),
                    found.language(),
                    found.word(),
                    part(found.left(), found.leftGlosses()),
                    found.joining() == Joining.GLUE ? found.glue() + " + " : "",
                    part(found.right(), found.rightGlosses())));
        }
    }

    private static String side(List<Ingredient> ingredients) {
        return ingredients.stream()
                .limit(SHOWN_INGREDIENTS)
                .map(each -> String.format(Locale.ROOT, "%s %.1f", each.gloss(), each.weight()))
                .collect(Collectors.joining(", "));
    }

    private static String part(String word, List<String> glosses) {
        return glosses.stream().limit(SHOWN_GLOSSES).collect(Collectors.joining(", ", word + " (", ")"));
    }

    private void printHabits(List<RecipeTables.Ways> all) {
        if (all.isEmpty()) {
            print("no compound is borne out by another language; " + MORE);
            return;
        }
        printRow("code", "compounds", Stream.of(Joining.values()).map(Joining::label), "glue letters");
        for (RecipeTables.Ways ways : all) {
            printRow(
                    ways.language(),
                    Integer.toString(ways.compounds()),
                    ways.joinings().values().stream().map(count -> Math.round(100.0 * count / ways.compounds()) + "%"),
                    ways.glues().stream()
                            .limit(SHOWN_GLUES)
                            .map(glue -> glue.letters() + " " + glue.count())
                            .collect(Collectors.joining(", ")));
        }
    }

    private void printRow(String language, String compounds, Stream<String> shares, String glues) {
        String cells =
                shares.map(share -> String.format(Locale.ROOT, "%8s", share)).collect(Collectors.joining());
        print(String.format(Locale.ROOT, "%-5s %9s%s  %s", language, compounds, cells, glues));
    }

    private void print(String line) {
        main.out.println(Terminal.plain(line).stripTrailing());
    }
}
