package org.glossator.internal.paradigm;

import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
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
    private final PrefixedVerbs verbs;

    /** {@code like} is a known word that inflects so; there is none for an indeclinable word without a model. */
    public record Table(Paradigm paradigm, @Nullable String like, double chance) {
        static final Comparator<Table> LIKELIEST_FIRST = Comparator.comparingDouble(table -> -table.chance());

        Table plus(double more) {
            return new Table(paradigm, like, chance + more);
        }

        Table times(double factor) {
            return new Table(paradigm, like, chance * factor);
        }
    }

    public TableGuesser(LexiconView index) {
        this.index = index;
        this.guesser = ParadigmGuesser.of(index);
        this.verbs = new PrefixedVerbs(index.language(), guesser);
        this.reranker =
                index.modelLayer().memo().get(ParadigmReranker.class, () -> new ParadigmReranker(index.modelLayer()));
    }

    /** Tables with distinct sets of forms, likeliest first. */
    public List<Table> guess(String lemma, @Nullable Pos pos, Features features, int top) {
        Marks marks = new Marks(pos, features, Letters.isCapitalised(lemma));
        Map<Set<String>, Table> candidates = new LinkedHashMap<>();
        candidates(lemma, marks, Math.max(top, CANDIDATES)).forEach((forms, guess) -> {
            String like = guesser.example(guess);
            Paradigm paradigm = guess.inflection().paradigm();
            boolean listed = like.equals(lemma) && marks.agreement(paradigm).compareTo(Agreement.SHAPE) < 0;
            candidates.put(forms, new Table(paradigm, like, guess.chance() * (listed ? LISTED : 1)));
        });
        if (marks.isIndeclinable() && !candidates.containsKey(Set.of(lemma))) {
            return List.of(new Table(Paradigm.bare(lemma, pos, features), null, 1));
        }
        replaceVerbs(lemma, candidates);
        Map<String, Boolean> attested = new HashMap<>();
        candidates.keySet().forEach(forms -> forms.forEach(form -> attested.computeIfAbsent(form, this::isAttested)));
        attested.remove(lemma);
        if (attested.containsValue(true)) {
            candidates.replaceAll((forms, table) -> table.times(support(forms, attested)));
        }
        double total = candidates.values().stream().mapToDouble(Table::chance).sum();
        return candidates.values().stream()
                .sorted(Table.LIKELIEST_FIRST)
                .limit(top)
                .map(table -> table.times(1 / total))
                .toList();
    }

    /** Where the language has rules for verbs' prefixes, their tables take the chance of those of the ending alone. */
    private void replaceVerbs(String lemma, Map<Set<String>, Table> candidates) {
        Predicate<Table> isGuessedVerb = table -> table.paradigm().pos() == Pos.VERB && !lemma.equals(table.like());
        double chance = candidates.values().stream()
                .filter(isGuessedVerb)
                .mapToDouble(Table::chance)
                .sum();
        List<Table> tables = chance > 0 ? verbs.tables(lemma) : List.of();
        if (!tables.isEmpty()) {
            candidates.values().removeIf(isGuessedVerb);
            tables.forEach(table -> candidates.putIfAbsent(formsOf(table.paradigm(), lemma), table.times(chance)));
        }
    }

    /** Loosens the marks step by step: a word that ends much alike is a model even when its marks differ. */
    private Map<Set<String>, Guess> candidates(String lemma, Marks marks, int wanted) {
        Map<Set<String>, Guess> found = new LinkedHashMap<>();
        IdentityHashMap<Paradigm, Agreement> agreements = new IdentityHashMap<>();
        IdentityHashMap<Paradigm, Boolean> fitting = new IdentityHashMap<>();
        Map<Agreement, List<Guess>> ranked = new EnumMap<>(Agreement.class);
        Function<Agreement, List<Guess>> ranking = loosest -> ranked.computeIfAbsent(
                loosest,
                unused -> guesser.rank(
                        lemma,
                        paradigm -> agreements
                                                .computeIfAbsent(paradigm, marks::agreement)
                                                .compareTo(loosest)
                                        <= 0
                                && fitting.computeIfAbsent(paradigm, same -> paradigm.fits(lemma)),
                        0));
        double weight = 1;
        for (Agreement least : Agreement.values()) {
            TimeBudget.check();
            if (!found.isEmpty() && least.compareTo(Agreement.SHAPE) > 0) {
                break;
            }
            List<Guess> guesses = ranking.apply(least);
            if (found.isEmpty()) {
                List<Guess> all = ranking.apply(Collections.max(List.of(least, Agreement.SHAPE)));
                guesses = reranker.reweigh(lemma, marks, least, guesses, all);
            }
            List<Guess> best = guesses.stream()
                    .sorted(Comparator.comparingDouble(guess -> -guess.chance()))
                    .limit(4L * wanted)
                    .toList();
            for (Guess guess : best) {
                found.merge(
                        formsOf(guess.inflection().paradigm(), lemma),
                        new Guess(guess.inflection(), guess.chance() * weight, guess.evidence()),
                        (known, more) ->
                                new Guess(known.inflection(), known.chance() + more.chance(), known.evidence()));
            }
            weight *= found.isEmpty() ? 1 : DISAGREEING;
        }
        return found;
    }

    private static Set<String> formsOf(Paradigm paradigm, String lemma) {
        return paradigm.forms(lemma).stream().map(Form::form).collect(Collectors.toSet());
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
