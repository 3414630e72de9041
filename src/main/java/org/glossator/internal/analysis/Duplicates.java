package org.glossator.internal.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
        if (proposals.size() == 1) {
            return proposals;
        }
        List<Proposal> sorted = new ArrayList<>(proposals);
        sorted.sort(Costs.CHEAPEST_FIRST);
        Map<Identity, List<Proposal>> distinct = new LinkedHashMap<>();
        for (Proposal proposal : sorted) {
            List<Proposal> homonyms = distinct.computeIfAbsent(
                    new Identity(proposal.lemma(), proposal.pos(), proposal.correction()), unused -> new ArrayList<>());
            int at = 0;
            while (at < homonyms.size() && areDifferentWords(homonyms.get(at), proposal, proposals)) {
                at++;
            }
            if (at < homonyms.size()) {
                homonyms.set(at, joined(homonyms.get(at), proposal, weights));
            } else {
                homonyms.add(proposal);
            }
        }
        List<Proposal> merged = new ArrayList<>();
        distinct.values().forEach(merged::addAll);
        merged.sort(Costs.CHEAPEST_FIRST);
        return merged;
    }

    /** A headword in another part of speech that adds no meaning is no second answer: спасибо as a noun, wurde as a verb. */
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
                shown.set(
                        at,
                        shown.get(at)
                                .scaled(1 + later.confidence() / shown.get(at).confidence()));
            }
        }
        shown.sort(Comparator.comparingDouble(Analysis::confidence).reversed());
        return shown;
    }

    private static boolean repeats(Analysis later, Analysis earlier) {
        boolean isVerbAndAuxiliary = later.kind() == Kind.INFLECTION
                && Pos.areAlike(later.pos(), Pos.VERB)
                && Pos.areAlike(earlier.pos(), Pos.VERB)
                && later.features().agreesWith(earlier.features());
        return (later.kind() == Kind.HEADWORD || isVerbAndAuxiliary)
                && earlier.kind() == later.kind()
                && later.lemma().equals(earlier.lemma())
                && later.pos() != earlier.pos()
                && !later.glosses().isEmpty()
                && later.glosses().stream().allMatch(gloss -> earlier.glosses().stream()
                        .anyMatch(known -> known.text().equals(gloss.text())));
    }

    /** Beside за́мок and замо́к, a замок of unknown stress is neither. */
    private static boolean hasHomographs(String lemma, List<Proposal> all) {
        return all.stream()
                        .map(Proposal::lexeme)
                        .filter(lexeme -> lexeme != null && lexeme.lemma().equals(lemma))
                        .map(Lexeme::stressed)
                        .filter(Objects::nonNull)
                        .distinct()
                        .count()
                > 1;
    }

    private static boolean areDifferentWords(Proposal one, Proposal other, List<Proposal> all) {
        Lexeme first = one.lexeme();
        Lexeme second = other.lexeme();
        if (first == null || second == null || !first.isLemma() || !second.isLemma()) {
            return false;
        }
        boolean stressDiffers =
                !Objects.equals(first.stressed(), second.stressed()) && hasHomographs(first.lemma(), all);
        return stressDiffers
                || !first.paradigm()
                        .features()
                        .only(TELLING::contains)
                        .agreesWith(second.paradigm().features());
    }

    private static Proposal joined(Proposal best, Proposal more, Weights weights) {
        Proposal shown;
        if (best.kind() == Kind.MISSPELLING && more.kind() == Kind.NAME) {
            // Darvin is what a phonetic keyboard gives for Дарвин, but sooner the name in Latin letters.
            shown = more;
        } else if (isAttested(best) && isAttested(more)) {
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
