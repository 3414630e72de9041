package org.glossator.internal.lookup;

import java.util.ArrayList;
import java.util.List;
import org.glossator.internal.model.Analysis;
import org.glossator.internal.model.Kind;
import org.glossator.internal.util.Limits;

/** Decides which languages may answer for a word that was put to several, since each has a guess for any string. */
public final class CrossLanguageLookup {
    /** In nats: a language a tenth as likely as the best still answers. */
    private static final double MARGIN = Math.log(10);

    private final LookupService lookups;

    public CrossLanguageLookup(LookupService lookups) {
        this.lookups = lookups;
    }

    /**
     * In the order given, the languages that list the word; failing any, the likeliest ones, provided that they trace
     * it to words which they do list.
     */
    public List<Lookup> lookup(List<String> languages, String word) {
        List<Lookup> answers = languages.stream()
                .map(language -> lookups.lookup(language, word, false))
                .toList();
        List<Lookup> listing = answers.stream()
                .filter(answer -> answer.analyses().stream().anyMatch(CrossLanguageLookup::isListed))
                .toList();
        return listing.isEmpty() ? likeliest(answers, Limits.query(word)) : listing;
    }

    /** A language that has a word, with the lemma and first meaning that it has there. */
    public record Listing(String language, String lemma, String gloss) {}

    /** The languages whose likeliest reading takes the word as it is written, and gives it a meaning. */
    public List<Listing> listings(String word) {
        String query = Limits.query(word);
        List<Listing> listings = new ArrayList<>();
        for (String language : lookups.languages().ready()) {
            if (lookups.using(language, pipeline -> TextService.isListed(pipeline.index(), query))) {
                lookups.lookup(language, query, false).analyses().stream()
                        .findFirst()
                        .filter(first -> isListed(first) && !first.glosses().isEmpty())
                        .ifPresent(first -> listings.add(new Listing(
                                language, first.lemma(), first.glosses().get(0).text())));
            }
        }
        return listings;
    }

    private List<Lookup> likeliest(List<Lookup> answers, String word) {
        List<Double> costs = answers.stream()
                .map(answer -> lookups.detector().cost(answer.language(), word, List.of()))
                .toList();
        double lowest = costs.stream().min(Double::compare).orElse(0.0);
        List<Lookup> likeliest = new ArrayList<>();
        for (int i = 0; i < answers.size(); i++) {
            if (costs.get(i) <= lowest + MARGIN
                    && answers.get(i).analyses().stream().anyMatch(CrossLanguageLookup::isGrounded)) {
                likeliest.add(answers.get(i));
            }
        }
        return likeliest;
    }

    private static boolean isListed(Analysis analysis) {
        return (analysis.kind() == Kind.HEADWORD || analysis.kind() == Kind.INFLECTION)
                && analysis.correction() == null
                && (!analysis.guessed() || !analysis.glosses().isEmpty());
    }

    private static boolean isGrounded(Analysis analysis) {
        return analysis.confidence() >= 0.1
                && switch (analysis.kind()) {
                    case DERIVATION, COMPOUND, MISSPELLING, ARCHAIC -> true;
                    case HEADWORD, INFLECTION, NAME, FOREIGN, OTHER ->
                        analysis.correction() != null || !analysis.glosses().isEmpty();
                };
    }
}
