package org.glossator.internal.model;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One explanation of a word, as users get it.
 *
 * @param otherFeatures the other cells of the lemma's table that hold the same form, unless its sentence rules them out
 * @param form the word as the lemma's table spells it
 * @param forms the lemma's table, when it was asked for
 * @param literal the senses of the parts of a compound that a recipe translates
 * @param evidence words for the first gloss that are built in the same way
 * @param stem what relates the word to those of a corpus
 */
public record Analysis(
        Kind kind,
        String lemma,
        @JsonUnwrapped Heading heading,
        @Nullable String stressed,
        @Nullable Pos pos,
        Features features,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<Features> otherFeatures,
        String form,
        @Nullable String correction,
        @Nullable String origin,
        double confidence,
        boolean guessed,
        List<Gloss> glosses,
        List<Step> steps,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<Part> parts,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<Form> forms,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<FormTable> tables,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<Article> articles,
        @Nullable String literal,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<Parallel> evidence,
        @Nullable Stem stem) {

    /** Tells a reading of kind other that explains nothing from one that names a number or an address. */
    @JsonProperty
    @JsonInclude(JsonInclude.Include.NON_DEFAULT)
    public boolean unexplained() {
        return kind == Kind.OTHER
                && !steps.isEmpty()
                && steps.get(steps.size() - 1).type() == Step.Type.UNEXPLAINED;
    }

    /** The form in words, with all that is left open: "nominative or accusative plural". */
    @JsonProperty
    public @Nullable String grammar() {
        return FeatureNames.ofForm(pos, cells());
    }

    /** What sort of word it is: "neuter noun". */
    @JsonProperty
    public @Nullable String wordClass() {
        Set<String> open = undecided().keySet();
        return FeatureNames.ofWord(pos, open.isEmpty() ? features : features.only(name -> !open.contains(name)));
    }

    /** The form and its grammar, "Hüten: dative plural"; null for a dictionary's own form, unless its sentence tells more. */
    @JsonProperty
    public @Nullable String formLine() {
        String grammar = grammar();
        boolean isCited = form.equalsIgnoreCase(lemma) && !has(Step.Type.CONTEXT);
        return grammar == null || isCited
                ? null
                : Objects.requireNonNullElse(heading.stressedForm(), form) + ": " + grammar;
    }

    /** The steps that say more than the heading and the form's line do. */
    public List<Step> tellingSteps() {
        return steps.stream().filter(step -> !isTold(step)).toList();
    }

    private boolean isTold(Step step) {
        boolean onlyUnstresses = !step.from().equals(step.to())
                && Letters.withoutStress(step.from()).equals(step.to());
        return onlyUnstresses
                || step.type() == Step.Type.LISTED
                || (step.type() == Step.Type.INFLECTION && step.to().equals(lemma));
    }

    /** The ids of the sources of all that it says, in a new set. */
    public Set<String> sourceIds() {
        Set<String> ids = new LinkedHashSet<>();
        for (Gloss gloss : glosses) {
            ids.add(gloss.source());
        }
        parts.forEach(part -> part.glosses().forEach(gloss -> ids.add(gloss.source())));
        for (Attributed detail : Arrays.asList(heading.ipa(), heading.etymology())) {
            if (detail != null) {
                ids.add(detail.source());
            }
        }
        return ids;
    }

    /** The features of which {@link #features} gives only the likeliest value, each with all its values. */
    @JsonProperty
    @JsonInclude(JsonInclude.Include.NON_EMPTY)
    public Map<String, List<String>> undecided() {
        return FeatureChoices.undecided(cells());
    }

    private List<Features> cells() {
        List<Features> cells = new ArrayList<>(otherFeatures);
        cells.add(0, features);
        return cells;
    }

    /** With a share of its confidence. */
    public Analysis scaled(double share) {
        double less = Math.floor(confidence * share * 1000) / 1000;
        return new Analysis(
                kind,
                lemma,
                heading,
                stressed,
                pos,
                features,
                otherFeatures,
                form,
                correction,
                origin,
                less,
                guessed,
                glosses,
                steps,
                parts,
                forms,
                tables,
                articles,
                literal,
                evidence,
                stem);
    }

    public boolean has(Step.Type type) {
        return steps.stream().anyMatch(step -> step.type() == type);
    }
}
