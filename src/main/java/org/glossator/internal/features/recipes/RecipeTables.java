package org.glossator.internal.features.recipes;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.lucene.util.IOConsumer;
import org.glossator.internal.features.recipes.Recipe.Ingredient;
import org.glossator.internal.formats.CellGuard;
import org.glossator.internal.util.Lazy;
import org.glossator.internal.util.Limits;

/** The book of recipes as a reader sees it: one concept, the habits of all languages, or every split. */
public final class RecipeTables {
    private static final int MOST_INGREDIENTS = 20;
    private static final Pattern BREAK = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}]");
    private static final String HEADER =
            "language\tword\tconcept\tleft\tright\tleft glosses\tright glosses\tjoining\tglue\tflipped\tvalidity\n";

    private final RecipeService recipes;

    /** A concept's recipe; {@code compounds} has the most valid split of each word, the best first. */
    public record Sheet(String concept, List<Ingredient> left, List<Ingredient> right, List<Found> compounds) {}

    /** How a language joins its sound compounds; {@code glues} has the commonest first. */
    public record Ways(String language, int compounds, Map<String, Integer> joinings, List<Glue> glues, int flipped) {}

    public record Glue(String letters, int count) {}

    public RecipeTables(RecipeService recipes) {
        this.recipes = recipes;
    }

    public Sheet recipe(String concept) {
        String query = Limits.query(concept);
        Recipe recipe = recipes.using(book -> book.recipe(query));
        Set<List<String>> seen = new HashSet<>();
        List<Found> words = recipe.found().stream()
                .filter(found -> seen.add(List.of(found.language(), found.word())))
                .toList();
        return new Sheet(concept, heaviest(recipe.left()), heaviest(recipe.right()), words);
    }

    private static List<Ingredient> heaviest(List<Ingredient> side) {
        return side.stream().limit(MOST_INGREDIENTS).toList();
    }

    /** Leaves out a language in which no compound is borne out. */
    public List<Ways> habits() {
        return recipes.using(book -> book.languages().stream()
                .map(book::habits)
                .filter(habits -> habits.compounds() > 0)
                .map(RecipeTables::ways)
                .toList());
    }

    private static Ways ways(JoiningCounts habits) {
        Map<String, Integer> joinings = new LinkedHashMap<>();
        for (Joining joining : Joining.values()) {
            joinings.put(joining.label(), habits.joinings().getOrDefault(joining, 0));
        }
        List<Glue> glues = habits.glues().entrySet().stream()
                .map(entry -> new Glue(entry.getKey(), entry.getValue()))
                .sorted(Comparator.comparingInt(Glue::count).reversed().thenComparing(Glue::letters))
                .toList();
        return new Ways(habits.language(), habits.compounds(), joinings, glues, habits.flipped());
    }

    /** Every split as a line of TSV under a header, read as it is consumed, and safe to open in a spreadsheet. */
    public void export(IOConsumer<Stream<String>> consumer) {
        recipes.using(book -> Lazy.unchecked(() -> {
            consumer.accept(Stream.concat(Stream.of(HEADER), book.all().map(RecipeTables::line)));
            return book;
        }));
    }

    private static String line(Found found) {
        return Stream.of(
                        found.language(),
                        found.word(),
                        found.concept(),
                        found.left(),
                        found.right(),
                        String.join("; ", found.leftGlosses()),
                        String.join("; ", found.rightGlosses()),
                        found.joining().label(),
                        found.glue(),
                        Boolean.toString(found.flipped()),
                        String.format(Locale.ROOT, "%.2f", found.validity()))
                .map(cell ->
                        CellGuard.guarded(BREAK.matcher(cell).replaceAll(" ").strip()))
                .collect(Collectors.joining("\t", "", "\n"));
    }
}
