package org.glossator.internal.analysis.derivation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.glossator.internal.analysis.proposal.Costs;
import org.glossator.internal.analysis.proposal.Inquiry;
import org.glossator.internal.analysis.proposal.Productivity;
import org.glossator.internal.analysis.proposal.Proposal;
import org.glossator.internal.grammar.DerivationRule;
import org.glossator.internal.grammar.Weight;
import org.glossator.internal.grammar.Weights;
import org.glossator.internal.index.Inflected;
import org.glossator.internal.index.LexiconView;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Form;
import org.glossator.internal.model.Kind;
import org.glossator.internal.model.Letters;
import org.glossator.internal.model.Paradigm;
import org.glossator.internal.model.Pos;
import org.glossator.internal.paradigm.ParadigmGuesser;
import org.glossator.internal.paradigm.ParadigmGuesser.Guess;
import org.glossator.internal.util.Lazy;
import org.jspecify.annotations.Nullable;

/** Reads a word as a stem and a form of a suffix. The suffix inflects as it does in the listed words that end in it. */
final class Suffixed {
    private static final int MOST_PARADIGMS = 8;
    private static final double RAREST_PARADIGM = 0.01;

    private final Weights weights;
    private final LexiconView index;
    private final List<DerivationRule> rules;
    private final AffixEntries entries;
    private final Origins origins;
    private final Meanings meanings;
    private final Productivity productivity;

    /** By each inflected form of their suffix: -ост under ост, остта, ости and остите. */
    private final Lazy<Map<String, List<DerivationRule>>> byEnding = new Lazy<>(this::inflectSuffixes);

    private final Map<WordClass, Function<String, List<Guess>>> guessers = new ConcurrentHashMap<>();

    private record WordClass(@Nullable Pos pos, Features features, boolean capitalised) {
        boolean has(Paradigm paradigm) {
            return paradigm.pos() == pos
                    && paradigm.capitalised() == capitalised
                    && paradigm.features().agreesWith(features);
        }
    }

    Suffixed(LexiconView index, List<DerivationRule> rules, AffixEntries entries, Origins origins, Meanings meanings) {
        this.index = index;
        this.weights = index.weights();
        this.rules = rules.stream()
                .filter(rule -> rule.isProductive() && !rule.isPrefix())
                .toList();
        this.entries = entries;
        this.origins = origins;
        this.meanings = meanings;
        this.productivity = new Productivity(index.language());
    }

    private Map<String, List<DerivationRule>> inflectSuffixes() {
        Map<String, List<DerivationRule>> found = new HashMap<>();
        for (DerivationRule rule : rules) {
            String example = rule.example();
            String stem = example.substring(0, example.length() - rule.suffix().length());
            Set<String> endings = new LinkedHashSet<>(List.of(rule.suffix()));
            Stream.concat(paradigms(rule, example).stream(), paradigms(rule, rule.suffix()).stream())
                    .flatMap(guess -> guess.inflection().paradigm().forms(example).stream())
                    .map(Form::form)
                    .filter(form -> form.startsWith(stem) && form.length() > stem.length())
                    .forEach(form -> endings.add(index.folding().key(form.substring(stem.length()))));
            endings.forEach(ending ->
                    found.computeIfAbsent(ending, unused -> new ArrayList<>()).add(rule));
        }
        return found;
    }

    private List<Guess> paradigms(DerivationRule rule, String lemma) {
        return guessers
                .computeIfAbsent(
                        new WordClass(
                                rule.formation().result(), rule.formation().features(), rule.capitalises()),
                        made -> ParadigmGuesser.of(index).cachingBest(made::has, MOST_PARADIGMS))
                .apply(lemma)
                .stream()
                .filter(guess -> guess.chance() >= RAREST_PARADIGM)
                .toList();
    }

    List<Proposal> propose(String word, String key, Inquiry inquiry) {
        List<Proposal> found = new ArrayList<>();
        String small = Letters.lower(word);
        String spelt = small.length() == key.length() ? small : key;
        for (int at = Origins.SHORTEST_STEM; at < key.length(); at++) {
            for (DerivationRule rule : byEnding.get().getOrDefault(key.substring(at), List.of())) {
                if (key.startsWith(rule.prefix()) && at > rule.prefix().length()) {
                    derive(rule, word, key, spelt.substring(rule.prefix().length(), at), inquiry, found);
                }
            }
        }
        // Dictionaries list inflections among their suffixes too, so theirs serve only where no better are known.
        if (rules.isEmpty()) {
            for (DerivationRule rule : entries.suffixesOf(key)) {
                derive(
                        rule,
                        word,
                        key,
                        key.substring(0, key.length() - rule.suffix().length()),
                        inquiry,
                        found);
            }
        }
        return found;
    }

    private void derive(
            DerivationRule rule, String word, String key, String stem, Inquiry inquiry, List<Proposal> found) {
        Origin listed = origins.by(rule, stem, Origins.MOST_UNLISTED, inquiry);
        Origin origin = listed == null ? origins.byGuess(rule, stem) : listed;
        if (origin == null) {
            return;
        }
        String small = rule.prefix() + stem + rule.suffix();
        String lemma = rule.capitalises() ? Letters.capitalised(small) : small;
        Proposal form = origins.isListed(lemma, rule.formation().result()) ? null : inflect(rule, lemma, key);
        if (form != null) {
            found.add(form.as(Kind.DERIVATION)
                    .withGuessed(true)
                    .withSteps(origin.steps(lemma))
                    .after(form.steps())
                    .withGlosses(() -> meanings.of(origin, inquiry))
                    .plus(weights.get(Weight.NEW_DERIVATIVE)
                            + origin.cost()
                            + Costs.ofCase(weights, word, rule.capitalises())));
        }
    }

    /** By the likeliest paradigm that has the form, with the chances of all that have it. */
    private @Nullable Proposal inflect(DerivationRule rule, String lemma, String key) {
        List<Proposal> forms = new ArrayList<>();
        for (Guess guess : paradigms(rule, lemma)) {
            Inflected inflected = guess.inflection().find(lemma, key, index.folding());
            if (inflected != null && guess.inflection().paradigm().fits(lemma)) {
                forms.add(productivity.weighed(Proposal.of(
                        inflected, -Math.log(guess.chance() * inflected.slot().share()))));
            }
        }
        if (!forms.isEmpty()) {
            forms.sort(Costs.CHEAPEST_FIRST);
            return forms.get(0).plus(Costs.any(forms) - forms.get(0).cost());
        }
        return index.folding().key(lemma).equals(key)
                ? new Proposal(Kind.DERIVATION, lemma, lemma, weights.get(Weight.NO_PARADIGM))
                        .withGrammar(
                                rule.formation().result(),
                                List.of(rule.formation().features()))
                : null;
    }
}
