package org.glossator.internal.formats.tables;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.glossator.internal.formats.GrammarMarks;
import org.glossator.internal.formats.Stress;
import org.glossator.internal.grammar.GrammarFile;
import org.glossator.internal.model.Entry;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Form;
import org.glossator.internal.model.Letters;
import org.glossator.internal.model.Pos;
import org.glossator.internal.model.Sense;
import org.jspecify.annotations.Nullable;

/** The one way in which every table's headwords and glosses are cleaned, by {@code mul/headwords.txt}. */
final class Cleaner {
    private static final List<GrammarFile.Line> RULES = GrammarFile.read("mul", "headwords.txt");
    private static final Set<String> PLACEHOLDERS = RULES.stream()
            .filter(rule -> rule.cell(0).equals("placeholder"))
            .flatMap(rule -> rule.cellsFrom(1).stream())
            .collect(Collectors.toSet());
    private static final Features PLURAL_ONLY = Features.parse("Number=Ptan");
    private static final Pattern LOOSE_GENDER = Pattern.compile("([^\\s,]{2,}) (m|f|n|nt|м|ж|ср)\\.?");
    private static final Pattern ELIDED = Pattern.compile("^(\\p{L}{1,2})['’](?=\\p{L})");
    private static final int LONGEST_CLEANED = 300;

    /** Where fewer rows than one in so many begin with an article, those that do are phrases such as "de facto". */
    private static final int RARE = 10;

    private final Map<String, Features> articles = new HashMap<>();
    private final Set<String> infinitives;
    private final Set<String> reflexives;
    private final Set<String> prepositions;
    private final Plurals plurals;
    private final boolean listsArticles;
    private final boolean capitalisesNouns;

    /**
     * @param pattern the headword with its placeholders, if it had any
     */
    record Headword(
            String word, GrammarMarks marks, @Nullable String plural, @Nullable String pattern, List<String> labels) {
        static Headword verbatim(String word) {
            return new Headword(word, GrammarMarks.NONE, null, null, List.of());
        }

        Headword with(GrammarMarks more) {
            return new Headword(word, marks.with(more), plural, pattern, labels);
        }

        Headword withPlural(@Nullable String form) {
            return new Headword(word, marks, form, pattern, labels);
        }

        Entry entry(List<Sense> senses) {
            Entry entry = Entry.headword(word, marks.pos(), marks.features(), senses);
            return plural == null
                    ? entry
                    : entry.withForms(List.of(
                            new Form(entry.lemma(), Features.parse("Number=Sing")),
                            new Form(Letters.withoutStress(plural), Features.parse("Number=Plur"))));
        }
    }

    /** The sample is of the table's headwords as they are written. */
    Cleaner(@Nullable String language, List<String> sample) {
        String code = language == null ? "" : language.split("-", 2)[0];
        rules("article", code)
                .forEach(rule -> rule.cellsFrom(3).forEach(word -> articles.put(word, Features.parse(rule.cell(2)))));
        infinitives = words("infinitive", code);
        reflexives = words("reflexive", code);
        prepositions = words("preposition", code);
        plurals = new Plurals(code);
        capitalisesNouns = rules("capitals", code).findAny().isPresent();
        long with = sample.stream()
                .map(Cleaner::articleAndRest)
                .filter(halves -> halves.length == 2 && articles.containsKey(Letters.lower(halves[0])))
                .count();
        listsArticles = with > 1 && with * RARE >= sample.size();
    }

    static Stream<GrammarFile.Line> rules(String kind, String language) {
        return RULES.stream()
                .filter(rule -> rule.cell(0).equals(kind) && rule.cell(1).equals(language));
    }

    static boolean isAnyArticle(String cell) {
        return RULES.stream()
                .anyMatch(rule ->
                        rule.cell(0).equals("article") && rule.cellsFrom(3).contains(cell));
    }

    private static Set<String> words(String kind, String language) {
        return rules(kind, language).flatMap(rule -> rule.cellsFrom(2).stream()).collect(Collectors.toSet());
    }

    private static String[] articleAndRest(String text) {
        return ELIDED.matcher(text).replaceFirst("$1' ").split(" ", 2);
    }

    Headword headword(String cell) {
        String written = Stress.accented(
                Letters.composed(String.join(" ", CellMarkup.lines(cell))).replace('\u00A0', ' '));
        if (written.indexOf(' ') < 0
                && written.indexOf(',') < 0
                && !(listsArticles && ELIDED.matcher(written).find())) {
            return Headword.verbatim(written);
        }
        if (written.length() > LONGEST_CLEANED) {
            return Headword.verbatim(written);
        }
        Labelled found = Labelled.headword(written);
        Headword noun = noun(found);
        if (noun != null) {
            return noun;
        }
        List<String> optional = found.labels().stream().filter(this::isObject).toList();
        List<String> labels = found.labels().stream()
                .filter(label -> !optional.contains(label))
                .toList();
        String bare = withoutObjects(found.text());
        boolean hadObjects = !bare.equals(found.text()) || !optional.isEmpty();
        String pattern = !hadObjects
                ? null
                : labels.isEmpty() && found.marks().pos() == null
                        ? written
                        : Labelled.gloss(written).text();
        String[] halves = bare.split(" ", 2);
        boolean infinitive = halves.length == 2
                && infinitives.contains(halves[0])
                && (hadObjects || found.marks().pos() == Pos.VERB || !halves[1].contains(" "));
        return infinitive
                ? new Headword(
                        halves[1], found.marks().with(new GrammarMarks(Pos.VERB, Features.NONE)), null, pattern, labels)
                : new Headword(bare, found.marks(), null, pattern, labels);
    }

    private boolean isObject(String label) {
        return reflexives.contains(label) || Stream.of(label.split(" ", -1)).anyMatch(Cleaner::isPlaceholder);
    }

    /** What an article says, in a cell of its own or after a noun; else what any mark says. */
    @Nullable
    GrammarMarks marks(String text) {
        Features article = articles.get(Letters.lower(text));
        return article == null ? GrammarMarks.parse(text) : new GrammarMarks(Pos.NOUN, article);
    }

    /** The plural as a list writes it: an ending, or the word with its article or without. */
    @Nullable
    String plural(String lemma, String written) {
        String[] halves = written.split(" ", 2);
        boolean led = halves.length == 2 && (articles.containsKey(halves[0]) || halves[0].matches("(?i)pl\\.?:?"));
        return plurals.of(lemma, led ? halves[1] : written);
    }

    /** Reads "der Hund, -e", "Ratte, die", "Hirsch (-e)" and "Hund m"; null for anything else. */
    private @Nullable Headword noun(Labelled found) {
        List<String> parts =
                Stream.of(found.text().split(",", -1)).map(String::strip).toList();
        String word = parts.get(0);
        GrammarMarks marks = GrammarMarks.NONE;
        String[] halves = articleAndRest(word);
        Matcher loose = LOOSE_GENDER.matcher(word);
        if (halves.length == 2 && isArticleOf(halves[0], halves[1])) {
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
            String extra = extras.get(i);
            GrammarMarks more = marks(extra);
            boolean mayBePlural = marks.pos() == Pos.NOUN || (Plurals.isEnding(extra) && Letters.isCapitalised(word));
            String form = mayBePlural ? plural(word, extra) : null;
            if (more != null && (more.pos() == Pos.NOUN || more.features().equals(PLURAL_ONLY))) {
                marks = marks.with(more);
            } else if (form != null) {
                // Of a genitive and a plural, the plural is the last.
                plural = form;
                marks = marks.with(new GrammarMarks(Pos.NOUN, Features.NONE));
            } else if (i < parts.size() - 1) {
                return null;
            } else {
                labels.add(extra);
            }
        }
        if (marks.features().includes(PLURAL_ONLY)) {
            // The article of a plural tells no gender.
            marks = new GrammarMarks(marks.pos(), found.marks().features().with(PLURAL_ONLY));
        }
        return marks.pos() == Pos.NOUN ? new Headword(word, marks, plural, null, labels) : null;
    }

    private boolean isArticleOf(String first, String rest) {
        if (!articles.containsKey(Letters.lower(first)) || rest.contains(" ")) {
            return false;
        }
        return capitalisesNouns
                ? Letters.isCapitalised(rest) && (listsArticles || articles.containsKey(first))
                : listsArticles;
    }

    private static boolean isPlaceholder(String word) {
        return Stream.of(word.replaceAll("^\\(|\\)$", "").replace('’', '\'').split("/", -1))
                .allMatch(PLACEHOLDERS::contains);
    }

    private String withoutObjects(String text) {
        List<String> words = List.of(text.split(" ", -1));
        List<String> kept = new ArrayList<>();
        for (int i = 0; i < words.size(); i++) {
            String word = words.get(i);
            boolean governs = i + 1 < words.size() && prepositions.contains(word) && isPlaceholder(words.get(i + 1));
            if (!governs && !isPlaceholder(word) && !(i == 0 && reflexives.contains(word))) {
                kept.add(word);
            }
        }
        return kept.isEmpty() ? text : String.join(" ", kept);
    }

    /** The gloss is one line of text. The labels of its row and the placeholders of both sides become its note. */
    static Sense sense(Headword headword, Labelled gloss, List<String> labels, double weight) {
        String text = gloss.text();
        String bare = Stream.of(text.split(" ", -1))
                .map(word -> word.matches(".+[,;]") && isPlaceholder(word.substring(0, word.length() - 1))
                        ? word.substring(word.length() - 1)
                        : isPlaceholder(word) ? "" : " " + word)
                .collect(Collectors.joining())
                .strip();
        boolean hadObjects = !bare.equals(text) && bare.codePoints().anyMatch(Character::isLetter);
        Set<String> notes = new LinkedHashSet<>();
        notes.add(Stream.of(headword.pattern(), hadObjects ? text : null)
                .filter(Objects::nonNull)
                .collect(Collectors.joining(" = ")));
        Stream.of(headword.labels(), gloss.labels(), labels).forEach(notes::addAll);
        notes.remove("");
        return new Sense(
                hadObjects ? bare : text, weight, 0, notes.isEmpty() ? null : String.join(", ", notes), null, null);
    }
}
