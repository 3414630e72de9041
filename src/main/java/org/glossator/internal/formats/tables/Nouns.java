package org.glossator.internal.formats.tables;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.glossator.internal.formats.GrammarMarks;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Letters;
import org.glossator.internal.model.Pos;
import org.jspecify.annotations.Nullable;

/** Reads a noun with the article, the gender and the plural that a list writes around it. */
final class Nouns {
    private static final Features PLURAL_ONLY = Features.parse("Number=Ptan");
    private static final Pattern LOOSE_GENDER = Pattern.compile("([^\\s,]{2,}) (m|f|n|nt|м|ж|ср)\\.?");
    private static final Pattern ELIDED = Pattern.compile("^(\\p{L}{1,2})['’](?=\\p{L})");
    private static final Pattern GENDERED = Pattern.compile(" \\(?[mf]\\.?\\)?$");
    private static final Pattern NEUTER = Pattern.compile("(?<= | \\()n(?=\\.?\\)?$)");

    /** Where fewer rows than one in so many begin with an article, those that do are phrases such as "de facto". */
    private static final int RARE = 10;

    private final Map<String, Features> articles = new HashMap<>();
    private final Plurals plurals;
    private final boolean listsArticles;
    private final boolean listsGenders;
    private final boolean capitalised;

    Nouns(@Nullable String language, List<String> sample) {
        ListRules.of("article", language)
                .forEach(rule -> rule.cellsFrom(3).forEach(word -> articles.put(word, Features.parse(rule.cell(2)))));
        plurals = new Plurals(language);
        capitalised = ListRules.of("capitals", language).findAny().isPresent();
        listsArticles = isUsual(sample, cell -> {
            String[] halves = articleAndRest(cell);
            return halves.length == 2 && isArticle(halves[0]);
        });
        listsGenders = articles.values().stream().anyMatch(article -> "Neut".equals(article.get("Gender")))
                && sample.stream().anyMatch(GENDERED.asPredicate());
    }

    static boolean isUsual(List<String> sample, Predicate<String> habit) {
        long with = sample.stream().filter(habit).count();
        return with > 1 && with * RARE >= sample.size();
    }

    private static String[] articleAndRest(String text) {
        return ELIDED.matcher(text).replaceFirst("$1' ").split(" ", 2);
    }

    /** Or several, as in "der/die". */
    boolean isArticle(String word) {
        return Stream.of(Letters.lower(word).split("/", -1)).allMatch(articles::containsKey);
    }

    /** In a list that marks other nouns m and f, n is no mere "noun". */
    String withNeuterSpeltOut(String written) {
        return listsGenders ? NEUTER.matcher(written).replaceFirst("nt") : written;
    }

    /** What an article says, in a cell of its own or after a noun; else what any mark says. */
    @Nullable
    GrammarMarks marks(String text) {
        return isArticle(text)
                ? new GrammarMarks(Pos.NOUN, articles.getOrDefault(Letters.lower(text), Features.NONE))
                : GrammarMarks.parse(text);
    }

    /** The plural as a list writes it: an ending, or the word with its article or without. */
    @Nullable
    String plural(String lemma, String written) {
        String[] halves = written.split(" ", 2);
        if (halves.length == 2 && PLURAL_ONLY.equals(articles.get(halves[0])) && !halves[1].contains(" ")) {
            return halves[1];
        }
        boolean led = halves.length == 2 && (articles.containsKey(halves[0]) || halves[0].matches("(?i)pl\\.?:?"));
        return plurals.of(lemma, led ? halves[1] : written);
    }

    /** Reads "der Hund, -e", "Ratte, die", "Hirsch (-e)" and "Hund m"; null for anything else. */
    @Nullable
    Headword read(Labelled found) {
        List<String> parts =
                Stream.of(found.text().split(",", -1)).map(String::strip).toList();
        String word = parts.get(0);
        GrammarMarks marks = GrammarMarks.NONE;
        String[] halves = articleAndRest(word);
        Matcher loose = LOOSE_GENDER.matcher(word);
        boolean hasArticle = halves.length == 2 && isArticleOf(halves[0], halves[1]);
        if (hasArticle) {
            word = halves[1];
            marks = Objects.requireNonNull(marks(halves[0]));
        } else if (loose.matches()) {
            word = loose.group(1);
            marks = Objects.requireNonNull(GrammarMarks.parse(loose.group(2)));
        }
        if (word.isEmpty() || word.contains(" ")) {
            return null;
        }
        marks = found.marks().with(marks).with(found.marks());
        String plural = null;
        List<String> labels = new ArrayList<>();
        List<String> extras = new ArrayList<>(parts.subList(1, parts.size()));
        found.labels()
                .forEach(label ->
                        extras.addAll(label.matches("[-–].*, .*") ? List.of(label.split(", ", -1)) : List.of(label)));
        for (int i = 0; i < extras.size(); i++) {
            // After an article, the e of "der Hund, e" is an ending that lacks its dash.
            String extra = hasArticle && capitalised && extras.get(i).matches("e|e?[nrs]|nen")
                    ? "-" + extras.get(i)
                    : extras.get(i);
            GrammarMarks more = marks(extra);
            boolean mayBePlural = marks.pos() == Pos.NOUN || (Plurals.isEnding(extra) && Letters.isCapitalised(word));
            String form = mayBePlural ? plural(word, extra) : null;
            if (more != null && (more.pos() == Pos.NOUN || more.features().equals(PLURAL_ONLY))) {
                marks = marks.with(more);
            } else if (form != null) {
                // Of a genitive and a plural, the plural is the last.
                plural = form;
            } else if (i < parts.size() - 1 && (!hasArticle || extra.contains(" "))) {
                return null;
            } else {
                labels.add(extra);
            }
        }
        if (marks.features().includes(PLURAL_ONLY)) {
            // The article of a plural tells no gender.
            marks = new GrammarMarks(marks.pos(), found.marks().features().with(PLURAL_ONLY));
        }
        Headword noun = new Headword(word, marks, List.of(), null, labels);
        return plural != null ? noun.withPlural(plural) : marks.pos() == Pos.NOUN ? noun : null;
    }

    private boolean isArticleOf(String first, String rest) {
        if (!isArticle(first) || rest.contains(" ")) {
            return false;
        }
        return capitalised
                ? Letters.isCapitalised(rest) && (listsArticles || !Letters.isCapitalised(first))
                : listsArticles;
    }
}
