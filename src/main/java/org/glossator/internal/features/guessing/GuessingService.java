package org.glossator.internal.features.guessing;

import java.util.List;
import org.glossator.internal.languages.Views;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Form;
import org.glossator.internal.model.Letters;
import org.glossator.internal.model.Pos;
import org.glossator.internal.paradigm.TableGuesser;
import org.glossator.internal.paradigm.TableGuesser.Table;
import org.glossator.internal.util.Limits;
import org.glossator.internal.util.Problem;
import org.jspecify.annotations.Nullable;

/** Guesses how a lemma inflects. */
public final class GuessingService {
    public static final int DEFAULT_TOP = 5;
    public static final int MOST_PARADIGMS = 100;

    private final Views views;

    /** The paradigms have distinct sets of forms, and the likeliest is first. */
    public record Answer(String lemma, List<Candidate> paradigms) {}

    /** {@code like} is a known word that inflects so, and {@code features} hold for every form. */
    public record Candidate(
            @Nullable String like, double confidence, @Nullable Pos pos, Features features, List<Form> forms) {}

    public GuessingService(Views views) {
        this.views = views;
    }

    public Answer guess(String language, String lemma, @Nullable Pos pos, Features features, int top) {
        String word = Limits.query(Letters.composed(Letters.withoutStress(Limits.query(lemma))));
        requireTop(top);
        List<Table> tables = views.using(language, view -> view.memo()
                .get(TableGuesser.class, () -> new TableGuesser(view.index()))
                .guess(word, pos, features, top));
        return new Answer(
                lemma, tables.stream().map(table -> candidate(table, word)).toList());
    }

    public static void requireTop(int top) {
        if (top < 1 || top > MOST_PARADIGMS) {
            throw Problem.badCall("top must be from 1 to " + MOST_PARADIGMS + ", not " + top);
        }
    }

    private static Candidate candidate(Table table, String lemma) {
        return new Candidate(
                table.like(),
                Math.round(table.chance() * 1e4) / 1e4,
                table.paradigm().pos(),
                table.paradigm().features(),
                table.paradigm().forms(lemma));
    }
}
