package org.glossator.internal.index;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.glossator.internal.grammar.Folding;
import org.glossator.internal.model.Attributed;
import org.glossator.internal.model.Detail;
import org.glossator.internal.model.Letters;
import org.glossator.internal.model.Pos;
import org.glossator.internal.model.Standing;

/**
 * Merges, when a word is asked, the lexemes of several layers that are one word. The one whose source says most stands
 * for them all, and of equals the lowest.
 */
record Namesakes(List<Layer> layers, Folding folding) {
    /** The lexeme itself, and the same word in other layers. */
    List<Lexeme> of(Lexeme lexeme) {
        if (layers.size() == 1) {
            return List.of(lexeme);
        }
        List<Lexeme> found = new ArrayList<>(List.of(lexeme));
        String key = folding.key(lexeme.lemma());
        for (Layer layer : layers) {
            if (!layer.holds(lexeme.id())) {
                layer.withLemma(key).stream()
                        .filter(other -> isSameWord(lexeme, other))
                        .forEach(found::add);
            }
        }
        return found;
    }

    private boolean isSameWord(Lexeme one, Lexeme other) {
        return Letters.hasSameCase(one.lemma(), other.lemma())
                && !Letters.differInStress(one.stressed(), other.stressed())
                && Pos.areAlike(one.paradigm().pos(), other.paradigm().pos())
                && one.paradigm().features().agreesWith(other.paradigm().features())
                && !isUndecided(one, other)
                && !isUndecided(other, one);
    }

    /** Beside за́мок and замо́к, a замок with no stress may be either, and must not make one word of the two. */
    private boolean isUndecided(Lexeme plain, Lexeme marked) {
        return plain.stressed() == null
                && marked.stressed() != null
                && layers.stream()
                        .filter(layer -> layer.holds(marked.id()))
                        .flatMap(layer -> layer.withLemma(folding.key(marked.lemma())).stream())
                        .anyMatch(rival -> Letters.differInStress(marked.stressed(), rival.stressed())
                                && Pos.areAlike(
                                        plain.paradigm().pos(), rival.paradigm().pos()));
    }

    /** The lexeme's own come first. */
    Details details(Lexeme lexeme) {
        Map<Detail, Attributed> details = new EnumMap<>(Detail.class);
        String stressed = null;
        for (Lexeme same : of(lexeme)) {
            for (Layer layer : layers) {
                if (layer.holds(same.id())) {
                    layer.addDetails(same, details);
                }
            }
            stressed = stressed == null ? same.stressed() : stressed;
        }
        return new Details(details, stressed);
    }

    private static boolean outranks(Lexeme one, Lexeme other) {
        int order = one.standing().compareTo(other.standing());
        return order < 0 || (order == 0 && one.id() < other.id());
    }

    /** Whether another lexeme stands for it in all its forms. A table that a source gives may have further ones. */
    boolean isReplaced(Lexeme lexeme) {
        return layers.size() > 1
                && of(lexeme).stream()
                        .anyMatch(other -> outranks(other, lexeme)
                                && (lexeme.standing() != Standing.INFLECTED
                                        || keys(other).containsAll(keys(lexeme))));
    }

    private Set<String> keys(Lexeme lexeme) {
        return lexeme.paradigm().forms(lexeme.lemma()).stream()
                .map(form -> folding.key(form.form()))
                .collect(Collectors.toSet());
    }

    /** The postings of one form, less those that others stand for; their counts are kept where they are higher. */
    List<Posting> merged(List<Posting> postings) {
        List<Posting> kept = new ArrayList<>();
        for (Posting posting : postings) {
            Lexeme lexeme = posting.lexeme();
            if (postings.stream().noneMatch(other -> standsFor(other.lexeme(), lexeme))
                    && (lexeme.standing() == Standing.INFLECTED || !isReplaced(lexeme))) {
                kept.add(new Posting(lexeme, count(posting, postings)));
            }
        }
        return kept;
    }

    private int count(Posting posting, List<Posting> postings) {
        double count = posting.count();
        for (Posting other : postings) {
            if (standsFor(posting.lexeme(), other.lexeme())) {
                double rivals = postings.stream()
                        .filter(rival -> standsFor(rival.lexeme(), other.lexeme()))
                        .mapToDouble(Posting::count)
                        .sum();
                count = Math.max(count, other.count() * (posting.count() / rivals));
            }
        }
        return (int) count;
    }

    /** For a form that both have. A listed spelling says nothing beside a table that holds it. */
    private boolean standsFor(Lexeme one, Lexeme other) {
        if (!outranks(one, other)
                || layers.stream().anyMatch(layer -> layer.holds(one.id()) && layer.holds(other.id()))) {
            return false;
        }
        if (!other.isLemma() && one.standing() == Standing.INFLECTED) {
            return Letters.hasSameCase(one.lemma(), other.lemma());
        }
        return folding.key(one.lemma()).equals(folding.key(other.lemma())) && isSameWord(one, other);
    }
}
