package org.glossator.internal.service;

import java.util.ArrayList;
import java.util.List;
import org.glossator.internal.model.Analysis;
import org.glossator.internal.model.Kind;
import org.glossator.internal.util.Limits;

/** Decides which languages may answer for a word that was put to several, since each has a guess for any string. */
public final class Claims {
    /** In nats: a language a tenth as likely as the best still answers. */
    private static final double MARGIN = Math.log(10);

    private final Lexicons lexicons;

    public Claims(Lexicons lexicons) {
        this.lexicons = lexicons;
    }

    /**
     * In the order given, the languages that list the word; failing any, the likeliest ones, provided that they trace
     * it to words which they do list.
     */
    public List<Answers.Lookup> lookup(List<String> languages, String word) {
        List<Answers.Lookup> answers = languages.stream()
                .map(language -> lexicons.lookup(language, word, false))
                .toList();
        List<Answers.Lookup> listing = answers.stream()
                .filter(answer -> answer.analyses().stream().anyMatch(Claims::isListed))
                .toList();
        return listing.isEmpty() ? likeliest(answers, Limits.query(word)) : listing;
    }

    private List<Answers.Lookup> likeliest(List<Answers.Lookup> answers, String word) {
        List<Double> costs = answers.stream()
                .map(answer -> lexicons.using(
                        answer.language(), open -> open.explainer.get().cost(word)))
                .toList();
        double lowest = costs.stream().min(Double::compare).orElse(0.0);
        List<Answers.Lookup> likeliest = new ArrayList<>();
        for (int i = 0; i < answers.size(); i++) {
            if (costs.get(i) <= lowest + MARGIN
                    && answers.get(i).analyses().stream().anyMatch(Claims::isGrounded)) {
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
