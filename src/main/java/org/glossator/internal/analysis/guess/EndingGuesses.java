package org.glossator.internal.analysis.guess;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.glossator.internal.analysis.foreign.Names;
import org.glossator.internal.analysis.proposal.Analyser;
import org.glossator.internal.analysis.proposal.Costs;
import org.glossator.internal.analysis.proposal.Inquiry;
import org.glossator.internal.analysis.proposal.Productivity;
import org.glossator.internal.analysis.proposal.Proposal;
import org.glossator.internal.grammar.Folding;
import org.glossator.internal.grammar.Weight;
import org.glossator.internal.grammar.Weights;
import org.glossator.internal.index.CountedParadigm;
import org.glossator.internal.index.Inflected;
import org.glossator.internal.index.Lexeme;
import org.glossator.internal.index.LexiconView;
import org.glossator.internal.model.Form;
import org.glossator.internal.model.Kind;
import org.glossator.internal.model.Letters;
import org.glossator.internal.model.Paradigm;
import org.glossator.internal.model.Pos;
import org.glossator.internal.model.Rewrite;
import org.glossator.internal.model.Standing;
import org.glossator.internal.model.Step;
import org.glossator.internal.paradigm.ParadigmGuesser;
import org.glossator.internal.paradigm.ParadigmGuesser.Guess;
import org.glossator.internal.util.Lazy;

/**
 * Reads a word as a form of a lemma whose forms no source gives. Each known ending is undone, and the lemma that results
 * is judged by its spelling and by the paradigms of the known lemmas that end like it.
 */
public final class EndingGuesses implements Analyser {
    private static final int SHORTEST_STEM = 2;
    private static final int MOST_LEMMAS = 12;
    private static final int MOST_PARADIGMS = 24;

    private static final int MOST_ATTESTED = 3;
    private static final int MOST_CHECKED = 10;

    private final Weights weights;
    private final LexiconView index;
    private final ParadigmGuesser guesser;
    private final Function<String, List<Guess>> likelyParadigms;
    private final Productivity productivity;
    private final double newWord;

    /** By {@link #edges}: each rewrite, and the share of all lexemes' occurrences that it makes. */
    private final Lazy<Map<String, Map<Rewrite, Double>>> rewrites;

    public EndingGuesses(LexiconView index) {
        this.index = index;
        this.weights = index.weights();
        this.guesser = ParadigmGuesser.of(index);
        this.likelyParadigms = guesser.cachingBest(EndingGuesses::isOpen, MOST_PARADIGMS);
        this.productivity = new Productivity(index.language());
        this.newWord = weights.get(Weight.NEW_WORD);
        this.rewrites = new Lazy<>(() -> byEnding(index.paradigms().all()));
    }

    private static Map<String, Map<Rewrite, Double>> byEnding(List<CountedParadigm> paradigms) {
        Map<String, Map<Rewrite, Double>> byEnding = new HashMap<>();
        double lexemes = paradigms.stream().mapToInt(CountedParadigm::members).sum();
        for (CountedParadigm counted : paradigms) {
            List<Paradigm.Cell> cells = counted.paradigm().cells();
            for (int cell = 0; counted.members() > 0 && isOpen(counted.paradigm()) && cell < cells.size(); cell++) {
                Rewrite rewrite = cells.get(cell).rewrite();
                byEnding.computeIfAbsent(edges(rewrite.addPrefix(), rewrite.addSuffix()), unused -> new HashMap<>())
                        .merge(rewrite, counted.share(cell) * counted.members() / lexemes, Double::sum);
            }
        }
        return byEnding;
    }

    /** The first letter that a rewrite puts in front, if any, and the ending that it adds. */
    private static String edges(String beginning, String ending) {
        return (beginning.isEmpty() ? ' ' : beginning.charAt(0)) + ending;
    }

    private static boolean isOpen(Paradigm paradigm) {
        Pos pos = paradigm.pos();
        return pos == null || pos.isOpen();
    }

    @Override
    public List<Proposal> propose(String word, Inquiry inquiry) {
        return propose(word, inquiry, Double.POSITIVE_INFINITY);
    }

    @Override
    public List<Proposal> propose(String word, Inquiry inquiry, double ceiling) {
        String small = Letters.lower(word);
        List<Proposal> found = new ArrayList<>();
        if (small.codePoints().allMatch(letter -> Character.isLetter(letter) || letter == '-')) {
            boolean mayBeName = !Names.isListedInSmallLetters(word, inquiry);
            for (String lemma : likelyLemmas(small)) {
                for (Proposal guess : asFormOf(word, small, lemma, ceiling)) {
                    if (mayBeName || guess.pos() != Pos.PROPN) {
                        found.add(guess);
                    }
                }
            }
        }
        found.sort(Costs.CHEAPEST_FIRST);
        return found.stream()
                .limit(MOST_CHECKED)
                .map(guess -> guess.plus(weights.get(Weight.ATTESTED_FORM) * attestedForms(guess, inquiry)))
                .toList();
    }

    private List<String> likelyLemmas(String word) {
        Map<String, Double> shares = new HashMap<>();
        BiConsumer<Rewrite, Double> undo = (rewrite, share) -> {
            String lemma = rewrite.undo(word);
            if (lemma != null && lemma.equals(Letters.lower(lemma))) {
                shares.merge(lemma, share, Double::sum);
            }
        };
        for (int at = SHORTEST_STEM; at <= word.length(); at++) {
            String ending = word.substring(at);
            rewrites.get().getOrDefault(edges("", ending), Map.of()).forEach(undo);
            rewrites.get().getOrDefault(edges(word, ending), Map.of()).forEach(undo);
        }
        ToDoubleFunction<String> letters =
                index.lemmaLetters().costsNear(index.folding().key(word));
        shares.replaceAll((lemma, share) -> {
            String key = index.folding().key(lemma);
            return Math.min(index.forms().cost(key), newWord + letters.applyAsDouble(key)) - Math.log(share) / 2;
        });

        return shares.entrySet().stream()
                .sorted(Map.Entry.<String, Double>comparingByValue().thenComparing(Map.Entry::getKey))
                .limit(MOST_LEMMAS)
                .map(Map.Entry::getKey)
                .toList();
    }

    /** One proposal for each part of speech and case: the likeliest paradigm's, with the chances of them all. */
    private List<Proposal> asFormOf(String word, String small, String smallLemma, double ceiling) {
        String key = index.folding().key(smallLemma);
        List<Lexeme> listed = index.withLemma(key);
        double spelling = newWord + index.lemmaLetters().cost(key);
        double lemmaCost =
                listed.stream().mapToDouble(Lexeme::cost).reduce(spelling + productivity.lowest(), Math::min);
        if (lemmaCost + MOST_ATTESTED * Math.min(0, weights.get(Weight.ATTESTED_FORM)) > ceiling) {
            return List.of();
        }
        Map<String, List<Proposal>> groups = new TreeMap<>();
        for (Guess guess : likelyParadigms.apply(smallLemma)) {
            Paradigm paradigm = guess.inflection().paradigm();
            String lemma = paradigm.capitalised() ? Letters.capitalised(smallLemma) : smallLemma;
            Inflected inflected = guess.inflection().find(lemma, small, Folding.NONE);
            if (inflected != null && paradigm.fits(lemma)) {
                boolean lacksCapital = paradigm.pos() == Pos.PROPN && !Letters.isCapitalised(word);
                double cost = Costs.ofCase(weights, word, paradigm.capitalised())
                        + (lacksCapital ? weights.get(Weight.NAME_WITHOUT_CAPITAL) : 0)
                        - Math.log(guess.chance() * inflected.slot().share());
                groups.computeIfAbsent(lemma + paradigm.pos(), unused -> new ArrayList<>())
                        .add(withLemma(Proposal.of(inflected, cost), guess, listed, spelling));
            }
        }
        return groups.values().stream()
                .map(group -> {
                    Proposal best = group.stream().min(Costs.CHEAPEST_FIRST).orElseThrow();
                    return best.plus(Costs.any(group) - best.cost());
                })
                .toList();
    }

    private Proposal withLemma(Proposal proposal, Guess guess, List<Lexeme> listed, double spelling) {
        Proposal guessed = proposal.withGuessed(true)
                .then(() -> new Step(
                        proposal.lemma(), proposal.lemma(), "guessed to inflect like " + guesser.example(guess)));
        for (Lexeme lexeme : listed) {
            Pos pos = lexeme.paradigm().pos();
            if (lexeme.lemma().equals(proposal.lemma()) && (pos == null || pos == proposal.pos())) {
                // A source that gives the lemma's table without this form is seldom wrong.
                double doubt = lexeme.standing() == Standing.INFLECTED ? weights.get(Weight.MISSING_FORM) : 0;
                return guessed.withLexeme(lexeme)
                        .withGlosses(() -> index.glosses(lexeme))
                        .plus(Math.min(lexeme.cost(), spelling) + doubt);
            }
        }
        return productivity
                .weighed(guessed)
                .as(guessed.kind() == Kind.HEADWORD ? Kind.INFLECTION : guessed.kind())
                .plus(spelling);
    }

    private int attestedForms(Proposal guess, Inquiry inquiry) {
        Set<String> seen = new HashSet<>(List.of(guess.form()));
        int attested = 0;
        for (Form form : guess.table()) {
            if (attested < MOST_ATTESTED && seen.add(form.form())) {
                List<Proposal> readings = inquiry.listed(form.form());
                attested += !readings.isEmpty() && readings.stream().noneMatch(Proposal::isListed) ? 1 : 0;
            }
        }
        return attested;
    }

    @Override
    public double lowestCost() {
        return newWord + weights.get(Weight.SHORTEST_SPELLING) + weights.get(Weight.ATTESTED_FORM);
    }
}
