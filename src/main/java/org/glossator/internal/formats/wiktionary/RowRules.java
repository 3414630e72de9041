package org.glossator.internal.formats.wiktionary;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.glossator.internal.formats.lexemes.FormTables;
import org.glossator.internal.grammar.GrammarFile;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Form;
import org.glossator.internal.model.Letters;
import org.glossator.internal.model.Pos;
import org.jspecify.annotations.Nullable;

/** What {@code mul/wiktionary-rows.txt} says of one language's rows. */
public final class RowRules {
    private static final List<GrammarFile.Line> RULES = GrammarFile.read("mul", "wiktionary-rows.txt");
    private static final Set<String> NOTES = words("note");
    private static final Set<String> LABELS = words("label");
    private static final Map<String, String> RELATED = byTag("related");
    private static final Map<String, String> VARIANTS = byTag("variant");
    private static final Map<String, String> NEEDED =
            rules("needs").collect(Collectors.toMap(rule -> rule.cell(1), rule -> rule.cell(2)));
    private static final int LONGEST_ROW = 200;
    private static final Pattern DECORATION = Pattern.compile("[!¡*△†^¹²³⁴]");
    private static final Pattern BETWEEN_WORDS = Pattern.compile("\\h+|(?<=\\p{L}['’])(?=\\p{L})");
    private static final Pattern OPTIONAL = Pattern.compile("(?<=\\p{L})\\((\\p{L}{1,3})\\)");
    private static final Pattern BETWEEN_FORMS = Pattern.compile(", | / ");

    private final Map<String, Features> beside = new HashMap<>();
    private final Set<String> ignored = new HashSet<>();
    private final boolean keepsCompounds;
    private final boolean separates;
    private final @Nullable Pattern aids;

    public RowRules(@Nullable String language) {
        String code = language == null ? "" : language.split("-", 2)[0];
        rules("beside").filter(rule -> rule.cell(1).equals(code)).forEach(rule -> rule.cellsFrom(3)
                .forEach(word -> beside.put(word, Features.parse(rule.cell(2)))));
        rules("ignore").filter(rule -> rule.cell(1).equals(code)).forEach(rule -> ignored.add(rule.cell(2)));
        keepsCompounds = words("compound").contains(code);
        separates = words("separable").contains(code);
        aids = rules("aid")
                .filter(rule -> rule.cellsFrom(2).contains(code))
                .map(rule -> rule.pattern(1))
                .findFirst()
                .orElse(null);
    }

    private static Stream<GrammarFile.Line> rules(String kind) {
        return RULES.stream().filter(rule -> rule.cell(0).equals(kind));
    }

    private static Set<String> words(String kind) {
        return rules(kind).flatMap(rule -> rule.cellsFrom(1).stream()).collect(Collectors.toSet());
    }

    private static Map<String, String> byTag(String kind) {
        Map<String, String> values = new LinkedHashMap<>();
        rules(kind).forEach(rule -> rule.cellsFrom(2).forEach(tag -> values.put(tag, rule.cell(1))));
        return values;
    }

    private static @Nullable String first(Map<String, String> byTag, Row row) {
        for (Map.Entry<String, String> rule : byTag.entrySet()) {
            if (row.tags().contains(rule.getKey())) {
                return rule.getValue();
            }
        }
        return null;
    }

    /** Whether a tag is worth showing beside a sense. */
    public static boolean isLabel(String tag) {
        return LABELS.contains(tag);
    }

    static boolean isNote(Row row) {
        return row.tags().stream().anyMatch(NOTES::contains);
    }

    /** A diminutive, an aspect partner or a noun of the other gender is listed as a form, but is a word of its own. */
    public static boolean isRelatedWord(Row row, @Nullable Pos pos) {
        Features features = row.features().only(name -> !name.equals("Style"));
        boolean counterpart = !features.isEmpty()
                && (features.only(name -> !name.equals("Aspect")).isEmpty()
                        || (Pos.areAlike(pos, Pos.NOUN)
                                && pos != null
                                && FormTables.lexical(pos, features).equals(features)));
        // In "adverbial participle" and "comparative adjective" the part of speech only describes the form.
        boolean describes = features.get("VerbForm") != null
                || (pos != null && pos.name().equals(first(RELATED, row)) && !features.isEmpty());
        return counterpart || (first(RELATED, row) != null && !describes);
    }

    static boolean isOfSameClass(Row row) {
        return Objects.requireNonNullElse(first(RELATED, row), "=").equals("=");
    }

    static @Nullable Pos relatedPos(Row row, @Nullable Pos ofLemma) {
        String pos = first(RELATED, row);
        return pos == null || pos.equals("=") ? ofLemma : Pos.valueOf(pos);
    }

    /** Such as "variant of"; null if no tag says that the row is another spelling. */
    public static @Nullable String variantLabel(Row row) {
        return first(VARIANTS, row);
    }

    /** The word as texts spell it, but for Cyrillic stress. */
    public String withoutAids(String word) {
        return Letters.composed(
                aids == null
                        ? word
                        : aids.matcher(Normalizer.normalize(word, Normalizer.Form.NFD))
                                .replaceAll(""));
    }

    public String plain(String word) {
        return Letters.withoutStress(withoutAids(word));
    }

    /** The forms in a row, less pronouns and marks; none if it is an empty cell or a phrase such as "will go". */
    public List<Form> forms(Row row, String lemma) {
        if (row.form().length() > LONGEST_ROW + lemma.length()) {
            return List.of();
        }
        boolean cutOut = row.tags().stream().anyMatch(tag -> !row.form().contains(NEEDED.getOrDefault(tag, "")));
        Features features = cutOut ? Features.NONE : row.features().only(name -> !ignored.contains(name));
        List<Form> forms = new ArrayList<>();
        for (String one : spellings(row.form(), lemma)) {
            String text = DECORATION.matcher(lemma).find()
                    ? one
                    : DECORATION.matcher(one).replaceAll("");
            Form bare = withoutPronouns(text.strip(), lemma);
            boolean isPronoun =
                    !text.equals(row.form()) && beside.containsKey(bare.form()) && !beside.containsKey(lemma);
            if (bare.form().codePoints().anyMatch(Character::isLetter) && !isPronoun && isOneForm(bare.form(), lemma)) {
                forms.add(new Form(withoutAids(bare.form()), bare.features().with(features)));
            }
        }
        return forms;
    }

    private static List<String> spellings(String cell, String lemma) {
        return (lemma.contains(",") ? Stream.of(cell) : BETWEEN_FORMS.splitAsStream(cell))
                .flatMap(one -> lemma.contains("(")
                        ? Stream.of(one)
                        : Stream.of("", "$1")
                                .map(OPTIONAL.matcher(one)::replaceAll)
                                .distinct())
                .toList();
    }

    /** What a pronoun says of its verb. */
    public Features ofPronoun(String word) {
        return Objects.requireNonNullElse(beside(word), Features.NONE);
    }

    /** Of several, as in "ich/er", what they have in common. */
    private @Nullable Features beside(String word) {
        String[] all = Letters.withoutStress(Letters.lower(word))
                .replace('’', '\'')
                .replaceAll("[()]", "")
                .split("/", -1);
        Features first = beside.get(all[0]);
        return first == null || all.length == 1
                ? first
                : first.only(name -> Stream.of(all)
                        .allMatch(other -> beside.getOrDefault(other, first).agreesWith(first.only(name::equals))));
    }

    private Form withoutPronouns(String text, String lemma) {
        List<String> words = new ArrayList<>(List.of(BETWEEN_WORDS.split(text, -1)));
        int own = BETWEEN_WORDS.split(lemma, -1).length;
        int all = words.size();
        Features features = Features.NONE;
        while (words.size() > own && beside(words.get(0)) != null && !isSeparated(words, lemma)) {
            features = ofPronoun(words.remove(0)).with(features);
        }
        // As in "sehen Sie!" and "machen Sie aus!".
        while (words.size() > own && beside(words.get(1)) != null && !isSeparated(words, lemma)) {
            words.remove(1);
        }
        return new Form(words.size() == all ? text : String.join(" ", words).replaceAll("(?<=['’]) ", ""), features);
    }

    private boolean isOneForm(String form, String lemma) {
        List<String> words = List.of(form.split(" ", -1));
        int more = words.size() - lemma.split(" ", -1).length;
        return more <= 0 || isSeparated(words, lemma) || (keepsCompounds && more == 1 && !form.contains("+"));
    }

    /** A verb and then its separable prefix, as "mache aus" of ausmachen. */
    private boolean isSeparated(List<String> words, String lemma) {
        return words.size() == 2
                && beside(words.get(0)) == null
                && words.get(1).length() > 1
                && lemma.startsWith(words.get(1))
                && (separates
                        ? lemma.length() > words.get(1).length() + 2
                        : lemma.startsWith(
                                words.get(0)
                                        .substring(0, Math.min(1, words.get(0).length())),
                                words.get(1).length()));
    }
}
