package org.glossator.internal.analysis.proposal;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.glossator.internal.index.Inflected;
import org.glossator.internal.index.Lexeme;
import org.glossator.internal.model.FeatureNames;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Form;
import org.glossator.internal.model.Gloss;
import org.glossator.internal.model.Kind;
import org.glossator.internal.model.Paradigm;
import org.glossator.internal.model.Parallel;
import org.glossator.internal.model.Part;
import org.glossator.internal.model.Pos;
import org.glossator.internal.model.Stem;
import org.glossator.internal.model.Step;
import org.jspecify.annotations.Nullable;

/**
 * A possible explanation of a word. Its cost is minus the logarithm of the chance that a word of running text is this
 * string for this reason. It never changes: an analyser wraps another's proposal in a copy. Steps, glosses, parts and
 * tables are fetched only for the few that win.
 */
public final class Proposal {
    private Kind kind;
    private String form;
    private String lemma;
    private double cost;
    private @Nullable Pos pos;
    private List<Features> readings = List.of(Features.NONE);
    private boolean guessed;
    private @Nullable Lexeme lexeme;
    private @Nullable String correction;
    private @Nullable String origin;
    private @Nullable Stem stem;
    private @Nullable String literal;
    private List<Parallel> parallels = List.of();
    private Supplier<List<Step>> steps = List::of;
    private Supplier<List<Gloss>> glosses = List::of;
    private Supplier<List<Part>> parts = List::of;
    private Supplier<List<Form>> table = List::of;

    public Proposal(Kind kind, String form, String lemma, double cost) {
        this.kind = kind;
        this.form = form;
        this.lemma = lemma;
        this.cost = cost;
    }

    /** Cloning, or a lambda for each change, would be a native call until Java has optimised it. */
    private Proposal(Proposal other) {
        this(other.kind, other.form, other.lemma, other.cost);
        pos = other.pos;
        readings = other.readings;
        guessed = other.guessed;
        lexeme = other.lexeme;
        correction = other.correction;
        origin = other.origin;
        stem = other.stem;
        literal = other.literal;
        parallels = other.parallels;
        steps = other.steps;
        glosses = other.glosses;
        parts = other.parts;
        table = other.table;
    }

    public static Proposal of(Inflected inflected, double cost) {
        Paradigm paradigm = inflected.inflection().paradigm();
        String form = inflected.form();
        String lemma = inflected.lemma();
        boolean isLemma = form.equals(lemma);
        Kind kind = paradigm.pos() == Pos.PROPN ? Kind.NAME : isLemma ? Kind.HEADWORD : Kind.INFLECTION;
        Proposal proposal = new Proposal(kind, form, lemma, cost);
        proposal.pos = paradigm.pos();
        proposal.readings = inflected.slot().readings();
        if (!isLemma) {
            proposal.steps =
                    () -> List.of(new Step(form, lemma, inflected.slot().description(), Step.Type.INFLECTION));
        }
        proposal.table = () -> paradigm.cells().size() > 1 ? paradigm.forms(lemma) : List.of();
        return proposal;
    }

    /** That the word is a string which nothing explains. */
    public static Proposal unexplained(String word, double cost) {
        return new Proposal(Kind.OTHER, word, word, cost)
                .then(new Step(word, word, "no likely explanation", Step.Type.UNEXPLAINED));
    }

    public Kind kind() {
        return kind;
    }

    /** The word as it is properly spelt. */
    public String form() {
        return form;
    }

    public String lemma() {
        return lemma;
    }

    public double cost() {
        return cost;
    }

    public @Nullable Pos pos() {
        return pos;
    }

    /** The features of each cell that holds the form, likeliest first; never empty. */
    public List<Features> readings() {
        return readings;
    }

    public Features features() {
        return readings.get(0);
    }

    public boolean guessed() {
        return guessed;
    }

    /** The index's lexeme for this very lemma, if it has one. */
    public @Nullable Lexeme lexeme() {
        return lexeme;
    }

    /** Whether a source lists the lemma as a lemma. */
    public boolean isListed() {
        return lexeme != null && lexeme.isLemma();
    }

    public @Nullable String correction() {
        return correction;
    }

    public @Nullable String origin() {
        return origin;
    }

    public @Nullable Stem stem() {
        return stem;
    }

    /** The senses of the parts of a compound that a recipe translates. */
    public @Nullable String literal() {
        return literal;
    }

    /** Words for the first gloss that are built in the same way. */
    public List<Parallel> parallels() {
        return parallels;
    }

    public List<Step> steps() {
        return steps.get();
    }

    public List<Gloss> glosses() {
        return glosses.get();
    }

    public List<Part> parts() {
        return parts.get();
    }

    public List<Form> table() {
        return table.get();
    }

    public Proposal as(Kind newKind) {
        Proposal copy = new Proposal(this);
        copy.kind = newKind;
        return copy;
    }

    public Proposal plus(double extraCost) {
        Proposal copy = new Proposal(this);
        copy.cost += extraCost;
        return copy;
    }

    public Proposal spelt(String newForm, String newLemma) {
        Proposal copy = new Proposal(this);
        copy.form = newForm;
        copy.lemma = newLemma;
        return copy;
    }

    public Proposal withGrammar(@Nullable Pos newPos, List<Features> newReadings) {
        Proposal copy = new Proposal(this);
        copy.pos = newPos;
        copy.readings = newReadings;
        return copy;
    }

    /** In only these cells, and with the step to its lemma saying so. */
    public Proposal inCells(List<Features> cells) {
        if (cells.equals(readings)) {
            return this;
        }
        List<Step> told = new ArrayList<>(steps());
        String grammar = FeatureNames.describeForm(pos, cells);
        told.replaceAll(step -> step.type() == Step.Type.INFLECTION && step.to().equalsIgnoreCase(lemma)
                ? new Step(step.from(), step.to(), grammar, Step.Type.INFLECTION)
                : step);
        return withGrammar(pos, cells).withSteps(told);
    }

    public Proposal withGuessed(boolean isGuessed) {
        Proposal copy = new Proposal(this);
        copy.guessed = isGuessed;
        return copy;
    }

    public Proposal withLexeme(@Nullable Lexeme newLexeme) {
        Proposal copy = new Proposal(this);
        copy.lexeme = newLexeme;
        return copy;
    }

    /** As a misspelling or old spelling of its own form. */
    public Proposal correcting(Kind newKind) {
        Proposal copy = new Proposal(this);
        copy.kind = newKind;
        copy.correction = form;
        return copy;
    }

    public Proposal withOrigin(String language) {
        Proposal copy = new Proposal(this);
        copy.origin = language;
        return copy;
    }

    public Proposal withStem(Stem newStem) {
        Proposal copy = new Proposal(this);
        copy.stem = newStem;
        return copy;
    }

    public Proposal withRecipe(String newLiteral, List<Parallel> newParallels) {
        Proposal copy = new Proposal(this);
        copy.literal = newLiteral;
        copy.parallels = newParallels;
        return copy;
    }

    public Proposal withSteps(List<Step> newSteps) {
        Proposal copy = new Proposal(this);
        copy.steps = () -> newSteps;
        return copy;
    }

    /** With steps that lead up to its own. */
    public Proposal after(List<Step> earlier) {
        if (earlier.isEmpty()) {
            return this;
        }
        Proposal copy = new Proposal(this);
        copy.steps = () -> joined(earlier, steps());
        return copy;
    }

    /** With one such step, which is worded only if it is shown. */
    public Proposal after(Supplier<Step> earlier) {
        Proposal copy = new Proposal(this);
        copy.steps = () -> joined(List.of(earlier.get()), steps());
        return copy;
    }

    public Proposal then(Step later) {
        return then(() -> later);
    }

    public Proposal then(Supplier<Step> later) {
        Proposal copy = new Proposal(this);
        copy.steps = () -> joined(steps(), List.of(later.get()));
        return copy;
    }

    private static List<Step> joined(List<Step> first, List<Step> second) {
        List<Step> both = new ArrayList<>(first);
        both.addAll(second);
        return both;
    }

    public Proposal withGlosses(Supplier<List<Gloss>> newGlosses) {
        Proposal copy = new Proposal(this);
        copy.glosses = newGlosses;
        return copy;
    }

    /** With the other's glosses that it lacks, as senses that follow its own. */
    public Proposal withSensesOf(Proposal other) {
        return withGlosses(() -> {
            List<Gloss> all = new ArrayList<>(glosses());
            int last = all.stream().mapToInt(Proposal::sense).max().orElse(0);
            for (Gloss gloss : other.glosses()) {
                if (all.stream().noneMatch(known -> known.text().equals(gloss.text()))) {
                    all.add(gloss.inSense(last + sense(gloss)));
                }
            }
            return all;
        });
    }

    private static int sense(Gloss gloss) {
        return Objects.requireNonNullElse(gloss.sense(), 1);
    }

    public Proposal withParts(Supplier<List<Part>> newParts) {
        Proposal copy = new Proposal(this);
        copy.parts = newParts;
        return copy;
    }

    public Proposal withTable(Supplier<List<Form>> newTable) {
        Proposal copy = new Proposal(this);
        copy.table = newTable;
        return copy;
    }

    @Override
    public String toString() {
        return kind.label() + " " + form + " of " + lemma + " " + pos + " " + (float) cost;
    }
}
