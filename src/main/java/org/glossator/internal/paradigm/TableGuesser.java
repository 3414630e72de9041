package org.glossator.internal.paradigm;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.glossator.internal.index.LexiconView;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Form;
import org.glossator.internal.model.Letters;
import org.glossator.internal.model.Paradigm;
import org.glossator.internal.model.Pos;
import org.glossator.internal.paradigm.Marks.Agreement;
import org.glossator.internal.paradigm.ParadigmGuesser.Guess;
import org.glossator.internal.util.TimeBudget;
import org.jspecify.annotations.Nullable;

/** The careful guess at a lemma's table: by its marks, its ending, its whole spelling and its attested forms. */
public final class TableGuesser {
    /** What each step down in agreement with the marks leaves of a chance. */
    private static final double DISAGREEING = 0.02;

    private static final double ATTESTED = 6;
    private static final double UNATTESTED = 0.8;
    private static final double LISTED = 1000;
    private static final int CANDIDATES = 10;

    private final LexiconView index;
    private final ParadigmGuesser guesser;
    private final ParadigmReranker reranker;

    /** {@code like} is a known word that inflects so; there is none for an indeclinable word without a model. */
    public record Table(Paradigm paradigm, @Nullable String like, double chance) {}

    public TableGuesser(LexiconView index) {
        this.index = index;
        this.guesser = ParadigmGuesser.of(index);
        this.reranker =
                index.modelLayer().memo().get(ParadigmReranker.class, () -> new ParadigmReranker(index.modelLayer()));
    }

    /** Tables with distinct sets of forms, likeliest first. */
    public List<Table> guess(String lemma, @Nullable Pos pos, Features features, int top) {
        Marks marks = new Marks(pos, features, Letters.isCapitalised(lemma));
        Map<Set<String>, Guess> candidates = candidates(lemma, marks, Math.max(top, CANDIDATES));
        if (marks.isIndeclinable() && !candidates.containsKey(Set.of(lemma))) {
            return List.of(new Table(Paradigm.bare(lemma, pos, features), null, 1));
        }
        Map<String, Boolean> attested = new HashMap<>();
        candidates.keySet().forEach(forms -> forms.forEach(form -> attested.computeIfAbsent(form, this::isAttested)));
        attested.remove(lemma);
        boolean anyAttested = attested.containsValue(true);
        List<Table> tables = new ArrayList<>();
        candidates.forEach((forms, guess) -> {
            String like = guesser.example(guess);
            Paradigm paradigm = guess.inflection().paradigm();
            boolean listed = like.equals(lemma) && marks.agreement(paradigm).compareTo(Agreement.SHAPE) < 0;
            double chance = guess.chance() * (listed ? LISTED : 1) * (anyAttested ? support(forms, attested) : 1);
            tables.add(new Table(paradigm, like, chance));
        });
        double total = tables.stream().mapToDouble(Table::chance).sum();
        return tables.stream()
                .sorted(Comparator.comparingDouble(table -> -table.chance()))
                .limit(top)
                .map(table -> new Table(table.paradigm(), table.like(), table.chance() / total))
                .toList();
    }

    /** Loosens the marks step by step: a word that ends much alike is a model even when its marks differ. */
    private Map<Set<String>, Guess> candidates(String lemma, Marks marks, int wanted) {
        Map<Set<String>, Guess> found = new LinkedHashMap<>();
        IdentityHashMap<Paradigm, Agreement> agreements = new IdentityHashMap<>();
        IdentityHashMap<Paradigm, Boolean> fitting = new IdentityHashMap<>();
        double weight = 1;
        for (Agreement least : Agreement.values()) {
            TimeBudget.check();
            if (!found.isEmpty() && least.compareTo(Agreement.SHAPE) > 0) {
                break;
            }
            List<Guess> guesses = guesser.rank(
                    lemma,
                    paradigm -> agreements
                                            .computeIfAbsent(paradigm, marks::agreement)
                                            .compareTo(least)
                                    <= 0
                            && fitting.computeIfAbsent(paradigm, unused -> paradigm.fits(lemma)),
                    0);
            if (found.isEmpty()) {
                guesses = reranker.reweigh(lemma, marks, least, guesses);
            }
            List<Guess> best = guesses.stream()
                    .sorted(Comparator.comparingDouble(guess -> -guess.chance()))
                    .limit(4L * wanted)
                    .toList();
            for (Guess guess : best) {
                found.merge(
                        formsOf(guess, lemma),
                        new Guess(guess.inflection(), guess.chance() * weight, guess.evidence()),
                        (known, more) ->
                                new Guess(known.inflection(), known.chance() + more.chance(), known.evidence()));
            }
            weight *= found.isEmpty() ? 1 : DISAGREEING;
        }
        return found;
    }

    private static Set<String> formsOf(Guess guess, String lemma) {
        return guess.inflection().paradigm().forms(lemma).stream()
                .map(Form::form)
                .collect(Collectors.toSet());
    }

    /** Only a word list or a corpus is a witness: a lemma's form is that lemma's, or was itself guessed. */
    private boolean isAttested(String form) {
        return index.withForm(index.folding().key(form)).stream()
                .anyMatch(posting -> !posting.lexeme().isLemma());
    }

    private static double support(Set<String> forms, Map<String, Boolean> attested) {
        int seen = (int) forms.stream()
                .filter(form -> attested.getOrDefault(form, false))
                .count();
        // Bounded, so that a table of hundreds of forms cannot overflow.
        return Math.pow(ATTESTED, Math.min(seen, 100)) * Math.pow(UNATTESTED, Math.min(forms.size() - seen, 100));
    }
}
