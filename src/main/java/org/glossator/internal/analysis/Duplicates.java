package org.glossator.internal.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.glossator.internal.analysis.proposal.Costs;
import org.glossator.internal.analysis.proposal.Proposal;
import org.glossator.internal.grammar.Weight;
import org.glossator.internal.grammar.Weights;
import org.glossator.internal.index.Lexeme;
import org.glossator.internal.model.Analysis;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Kind;
import org.glossator.internal.model.Letters;
import org.glossator.internal.model.Pos;
import org.jspecify.annotations.Nullable;

/** Proposals that say the same of a word become one, with the chances of them all. */
final class Duplicates {
    /** Listed words that differ in one of these stay apart, as der Kiefer and die Kiefer do. */
    private static final Set<String> TELLING = Set.of("Gender", "Aspect");

    private record Identity(String lemma, @Nullable Pos pos, @Nullable String correction) {}

    private Duplicates() {}

    /** Cheapest first. */
    static List<Proposal> merged(List<Proposal> proposals, Weights weights) {
        Map<Identity, List<Proposal>> distinct = new LinkedHashMap<>();
        for (Proposal proposal : proposals.stream().sorted(Costs.CHEAPEST_FIRST).toList()) {
            List<Proposal> homonyms = distinct.computeIfAbsent(
                    new Identity(proposal.lemma(), proposal.pos(), proposal.correction()), unused -> new ArrayList<>());
            int at = 0;
            while (at < homonyms.size() && areDifferentWords(homonyms.get(at), proposal)) {
                at++;
            }
            if (at < homonyms.size()) {
                homonyms.set(at, joined(homonyms.get(at), proposal, weights));
            } else {
                homonyms.add(proposal);
            }
        }
        return distinct.values().stream()
                .flatMap(List::stream)
                .sorted(Costs.CHEAPEST_FIRST)
                .toList();
    }

    /** A word that was typed with the stress of one lemma is not its homograph. */
    static List<Proposal> asStressed(String typed, List<Proposal> ranked) {
        String marked = Letters.lower(Letters.composed(typed));
        if (marked.indexOf('\u0301') < 0
                || ranked.stream().noneMatch(one -> marked.equalsIgnoreCase(stressOfLemma(one)))) {
            return ranked;
        }
        return ranked.stream()
                .filter(one -> !Letters.differInStress(marked, stressOfLemma(one)))
                .toList();
    }

    private static @Nullable String stressOfLemma(Proposal proposal) {
        Lexeme lexeme = proposal.lexeme();
        return lexeme != null && proposal.form().equals(lexeme.lemma()) ? lexeme.stressed() : null;
    }

    /** A headword in another part of speech that adds no meaning is no second answer: спасибо as a noun. */
    static List<Analysis> shownOnce(List<Analysis> analyses) {
        List<Analysis> shown = new ArrayList<>();
        for (Analysis later : analyses) {
            int at = 0;
            while (at < shown.size() && !repeats(later, shown.get(at))) {
                at++;
            }
            if (at == shown.size()) {
                shown.add(later);
            } else if (later.confidence() > 0) {
                shown.set(at, shown.get(at).scaled(1 + later.confidence() / shown.get(at).confidence()));
            }
        }
        shown.sort(Comparator.comparingDouble(Analysis::confidence).reversed());
        return shown;
    }

    private static boolean repeats(Analysis later, Analysis earlier) {
        return later.kind() == Kind.HEADWORD
                && earlier.kind() == Kind.HEADWORD
                && later.lemma().equals(earlier.lemma())
                && later.pos() != earlier.pos()
                && !later.glosses().isEmpty()
                && later.glosses().stream()
                        .allMatch(gloss -> earlier.glosses().stream().anyMatch(known -> known.text().equals(gloss.text())));
    }

    private static boolean areDifferentWords(Proposal one, Proposal other) {
        Lexeme first = one.lexeme();
        Lexeme second = other.lexeme();
        if (first == null || second == null || !first.isLemma() || !second.isLemma()) {
            return false;
        }
        boolean stressDiffers = first.stressed() != null
                && second.stressed() != null
                && !first.stressed().equals(second.stressed());
        return stressDiffers
                || !first.paradigm()
                        .features()
                        .only(TELLING::contains)
                        .agreesWith(second.paradigm().features());
    }

    private static Proposal joined(Proposal best, Proposal more, Weights weights) {
        Proposal shown;
        if (isAttested(best) && isAttested(more)) {
            shown = withCellsAndSenses(best, more);
        } else {
            boolean saysMore = isMereGuess(best)
                    && !isMereGuess(more)
                    && more.cost() < best.cost() + weights.get(Weight.STRUCTURE);
            shown = saysMore || isAttested(more) ? more : best;
        }
        return shown.plus(Costs.either(best.cost(), more.cost()) - shown.cost());
    }

    /** Two tables of one word may put the form in different cells, and a dictionary may have glossed only one. */
    private static Proposal withCellsAndSenses(Proposal best, Proposal more) {
        List<Features> cells = Stream.concat(best.readings().stream(), more.readings().stream())
                .filter(cell -> best.readings().contains(cell)
                        || best.readings().stream().noneMatch(cell::agreesWith))
                .distinct()
                .toList();
        return best.withGrammar(best.pos(), cells).withSensesOf(more);
    }

    private static boolean isAttested(Proposal proposal) {
        return proposal.isListed() && !proposal.guessed();
    }

    static boolean isMereGuess(Proposal proposal) {
        return !proposal.isListed() && (proposal.kind() == Kind.INFLECTION || proposal.kind() == Kind.HEADWORD);
    }
}
