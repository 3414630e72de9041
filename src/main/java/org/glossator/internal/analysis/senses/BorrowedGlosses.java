package org.glossator.internal.analysis.senses;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.glossator.internal.analysis.proposal.Completer;
import org.glossator.internal.analysis.proposal.Inquiry;
import org.glossator.internal.analysis.proposal.Proposal;
import org.glossator.internal.grammar.AspectPairs;
import org.glossator.internal.index.Lexeme;
import org.glossator.internal.index.LexiconIndex;
import org.glossator.internal.index.LexiconView;
import org.glossator.internal.model.Detail;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Gloss;
import org.glossator.internal.model.Kind;
import org.glossator.internal.model.Pos;
import org.jspecify.annotations.Nullable;

/** Gives a verb that has no translation those of its partner of the other aspect, which means the same. */
public final class BorrowedGlosses implements Completer {
    private final LexiconView index;
    private final AspectPairs pairs;

    private record Loan(String partner, List<Gloss> glosses) {}

    public BorrowedGlosses(LexiconView index) {
        this.index = index;
        this.pairs = AspectPairs.of(index.language());
    }

    @Override
    public Proposal complete(Proposal verb, Inquiry inquiry) {
        if (verb.pos() != Pos.VERB || verb.kind() == Kind.FOREIGN) {
            return verb;
        }
        return loan(verb.lemma(), verb.lexeme(), verb.features(), verb.glosses())
                .map(loan -> Translations.guessed(
                        verb,
                        loan.glosses(),
                        index.language(),
                        "meaning guessed from " + loan.partner() + ", its partner of the other aspect"))
                .orElse(verb);
    }

    /** A lexeme's own glosses, with any that it borrows. */
    public List<Gloss> of(Lexeme lexeme) {
        List<Gloss> own = index.glosses(lexeme);
        return lexeme.paradigm().pos() != Pos.VERB
                ? own
                : loan(lexeme.lemma(), lexeme, lexeme.paradigm().features(), own)
                        .map(loan -> Translations.joined(loan.glosses(), own, index.language()))
                        .orElse(own);
    }

    private Optional<Loan> loan(String verb, @Nullable Lexeme lexeme, Features features, List<Gloss> own) {
        if (own.stream().anyMatch(gloss -> !gloss.guessed() && isTranslation(gloss))) {
            return Optional.empty();
        }
        Optional<Loan> stated = first(statedPartners(verb, lexeme), UnaryOperator.identity());
        // A partner that only the rules suggest may share no more than its main sense.
        return stated.isPresent() || "Imp".equals(features.get("Aspect"))
                ? stated
                : first(pairs.imperfectivesOf(verb), BorrowedGlosses::firstSense);
    }

    /** Those that its own entry names, and those whose entries name it. */
    private List<String> statedPartners(String verb, @Nullable Lexeme lexeme) {
        List<String> partners = new ArrayList<>();
        String named = lexeme == null ? null : index.details(lexeme).get(Detail.PARTNER);
        if (named != null) {
            partners.add(named);
        }
        for (LexiconIndex layer : index.layers()) {
            Map<String, List<String>> naming = layer.memo().get(Detail.PARTNER, () -> layer.lemmasBy(Detail.PARTNER));
            partners.addAll(naming.getOrDefault(index.folding().key(verb), List.of()));
        }
        return partners;
    }

    private Optional<Loan> first(List<String> partners, UnaryOperator<List<Gloss>> shared) {
        for (String partner : partners) {
            for (Lexeme verb : index.withLemma(index.folding().key(partner))) {
                List<Gloss> glosses = index.glosses(verb).stream()
                        .filter(this::isTranslation)
                        .map(Gloss::borrowed)
                        .toList();
                if (verb.paradigm().pos() == Pos.VERB && !glosses.isEmpty()) {
                    return Optional.of(new Loan(verb.lemma(), shared.apply(glosses)));
                }
            }
        }
        return Optional.empty();
    }

    private static List<Gloss> firstSense(List<Gloss> glosses) {
        return glosses.stream()
                .filter(gloss -> Objects.equals(gloss.sense(), glosses.get(0).sense()))
                .toList();
    }

    private boolean isTranslation(Gloss gloss) {
        return !gloss.language().equals(index.language());
    }
}
