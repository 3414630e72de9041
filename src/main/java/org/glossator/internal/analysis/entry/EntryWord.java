package org.glossator.internal.analysis.entry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.glossator.internal.analysis.proposal.Proposal;
import org.glossator.internal.index.Details;
import org.glossator.internal.index.Lexeme;
import org.glossator.internal.index.LexiconView;
import org.glossator.internal.index.Posting;
import org.glossator.internal.model.Detail;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Form;
import org.glossator.internal.model.Gloss;
import org.glossator.internal.model.Kind;
import org.glossator.internal.model.Part;
import org.glossator.internal.model.Pos;
import org.glossator.internal.model.SenseCondition;
import org.glossator.internal.model.Standing;
import org.glossator.internal.model.StressedForms;
import org.glossator.internal.util.Lazy;
import org.jspecify.annotations.Nullable;

/** A word as its entry sees it: one reading, with all that the index knows of its lemma. */
final class EntryWord {
    /** A variant that is so many times rarer than another in its cell is left out of a headline: ward beside wurde. */
    private static final int RARE_VARIANT = 20;

    private final LexiconView index;
    private final Variants variants;
    private final Proposal reading;
    private final @Nullable Lexeme lexeme;
    private final Details details;
    private final Map<String, Long> counts = new HashMap<>();
    private final Lazy<List<Form>> table;
    private final Lazy<StressedForms> stressedForms;
    private final Lazy<List<Features>> sureFeatures = new Lazy<>(this::findSureFeatures);

    EntryWord(LexiconView index, Variants variants, Proposal reading) {
        this.variants = variants;
        this.index = index;
        this.reading = reading;
        Lexeme listed = reading.lexeme();
        lexeme = listed != null && listed.lemma().equals(reading.lemma()) ? listed : null;
        details = lexeme == null ? Details.NONE : index.details(lexeme);
        table = new Lazy<>(reading::table);
        stressedForms =
                new Lazy<>(() -> new StressedForms(Objects.requireNonNullElse(details.get(Detail.STRESSED_FORMS), "")));
    }

    Proposal reading() {
        return reading;
    }

    Details details() {
        return details;
    }

    List<Form> table() {
        return table.get();
    }

    /** Whether the expression is found in {@code lemma>form}. */
    boolean matches(Pattern pattern, Form form) {
        return pattern.matcher(reading.lemma() + ">" + form.form()).find();
    }

    /** Each spelling of a cell once and the commonest first, less those that are dated or rare. */
    List<Form> variants(Predicate<Features> cell) {
        Set<String> seen = new HashSet<>();
        List<Form> found = new ArrayList<>();
        for (Form form : table()) {
            if (cell.test(form.features()) && form.features().get("Style") == null && seen.add(form.form())) {
                found.add(form);
            }
        }
        if (found.size() > 1) {
            found.sort(Comparator.comparingLong(this::count).reversed());
        }
        return variants.chosen(this, found);
    }

    boolean hasListedForms() {
        return lexeme != null && lexeme.standing() == Standing.INFLECTED;
    }

    /** The features of its cells, less those that are only guessed. A noun's gender is the lemma's, not a cell's. */
    List<Features> sureFeatures() {
        return sureFeatures.get();
    }

    private List<Features> findSureFeatures() {
        if (lexeme == null || !lexeme.isLemma()) {
            List<Part> parts = reading.parts();
            boolean isSure = parts.isEmpty()
                    ? reading.kind() == Kind.DERIVATION
                    : parts.get(parts.size() - 1).glosses().stream().anyMatch(gloss -> !gloss.guessed());
            return isSure ? reading.readings() : List.of(Features.NONE);
        }
        String stated = details.get(Detail.STATED_FEATURES);
        Features own = stated == null ? lexeme.paradigm().features() : Features.parse(stated);
        if (!hasListedForms()) {
            return List.of(own);
        }
        return reading.pos() != Pos.NOUN
                ? reading.readings()
                : reading.readings().stream()
                        .map(cell -> cell.only(name -> !name.equals("Gender")).with(own))
                        .toList();
    }

    boolean hasOnlyPlural() {
        boolean lacksSingular = hasListedForms()
                && table().stream()
                        .noneMatch(form -> "Sing".equals(form.features().get("Number")))
                && table().stream()
                        .anyMatch(form -> form.form().equals(reading.lemma())
                                && "Plur".equals(form.features().get("Number")));
        return lacksSingular || sureFeatures().stream().anyMatch(cell -> "Ptan".equals(cell.get("Number")));
    }

    /** Whether a dictionary gives it no sense without this cue, as sich beeilen has none without sich. */
    boolean alwaysNeeds(String cue) {
        return lexeme != null
                && index.glosses(lexeme).stream().collect(Collectors.groupingBy(Gloss::source)).values().stream()
                        .anyMatch(glosses -> glosses.stream()
                                .allMatch(gloss -> gloss.condition() != null
                                        && SenseCondition.cues(gloss.condition())
                                                .contains(cue)));
    }

    String lemma() {
        return Objects.requireNonNullElse(details.stressed(), reading.lemma());
    }

    /** With its stress, if a source gives that. */
    String spelt(String form, Features cell) {
        String stressed = stressedForms.get().of(form, cell);
        return stressed != null ? stressed : form.equals(reading.lemma()) ? lemma() : form;
    }

    /** The form that was asked for, with its stress if all its cells have the same. */
    String form() {
        if (details.get(Detail.STRESSED_FORMS) == null) {
            return reading.form().equals(reading.lemma()) ? lemma() : reading.form();
        }
        List<String> spellings = reading.readings().stream()
                .map(cell -> spelt(reading.form(), cell))
                .distinct()
                .toList();
        return spellings.size() == 1 ? spellings.get(0) : reading.form();
    }

    /** The verb of the other aspect, with its stress. */
    Optional<String> partner() {
        return Optional.ofNullable(details.get(Detail.PARTNER)).map(partner -> {
            List<String> spellings = index.withLemma(index.folding().key(partner)).stream()
                    .filter(verb ->
                            verb.paradigm().pos() == Pos.VERB && verb.lemma().equals(partner))
                    .map(verb -> Objects.requireNonNullElse(index.details(verb).stressed(), partner))
                    .distinct()
                    .toList();
            return spellings.size() == 1 ? spellings.get(0) : partner;
        });
    }

    /** Those of a cell's variants that are in common use. */
    List<Form> common(List<Form> cell) {
        if (cell.size() < 2) {
            return cell;
        }
        long most = cell.stream().mapToLong(this::count).max().orElseThrow();
        return cell.stream().filter(form -> count(form) * RARE_VARIANT >= most).toList();
    }

    private long count(Form form) {
        return counts.computeIfAbsent(index.folding().key(form.form()), key -> index.withForm(key).stream()
                .filter(posting -> posting.lexeme().lemma().equals(reading.lemma())
                        && Pos.areAlike(posting.lexeme().paradigm().pos(), reading.pos()))
                .mapToLong(Posting::count)
                .sum());
    }
}
