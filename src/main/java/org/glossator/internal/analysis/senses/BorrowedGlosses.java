package org.glossator.internal.analysis.senses;

import java.util.List;
import java.util.stream.Stream;
import org.glossator.internal.analysis.proposal.Completer;
import org.glossator.internal.analysis.proposal.Inquiry;
import org.glossator.internal.analysis.proposal.Proposal;
import org.glossator.internal.grammar.AspectPairs;
import org.glossator.internal.index.Lexeme;
import org.glossator.internal.index.LexiconView;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Gloss;
import org.glossator.internal.model.Pos;
import org.jspecify.annotations.Nullable;

/** Dictionaries give most verbs in the imperfective only, so a perfective with few glosses gets its partner's. */
public final class BorrowedGlosses implements Completer {
    private static final int ENOUGH = 3;

    private final LexiconView index;
    private final AspectPairs pairs;

    public BorrowedGlosses(LexiconView index) {
        this.index = index;
        this.pairs = AspectPairs.of(index.language());
    }

    @Override
    public Proposal complete(Proposal winner, Inquiry inquiry) {
        if (!mayBorrow(winner.pos(), winner.features())) {
            return winner;
        }
        List<Gloss> own = winner.glosses();
        return own.size() >= ENOUGH ? winner : winner.withGlosses(() -> withPartners(winner.lemma(), own));
    }

    /** A lexeme's own glosses, and then any that it borrows. */
    public List<Gloss> of(Lexeme lexeme) {
        List<Gloss> own = index.glosses(lexeme);
        return own.size() < ENOUGH
                        && mayBorrow(lexeme.paradigm().pos(), lexeme.paradigm().features())
                ? withPartners(lexeme.lemma(), own)
                : own;
    }

    private static boolean mayBorrow(@Nullable Pos pos, Features features) {
        return pos == Pos.VERB && !"Imp".equals(features.get("Aspect"));
    }

    private List<Gloss> withPartners(String verb, List<Gloss> own) {
        return Stream.concat(own.stream(), partnerGlosses(verb).stream())
                .distinct()
                .toList();
    }

    private List<Gloss> partnerGlosses(String verb) {
        return pairs.imperfectivesOf(verb).stream()
                .map(index.folding()::key)
                .filter(index.forms()::contains)
                .flatMap(key -> index.withLemma(key).stream())
                .filter(partner -> partner.paradigm().pos() == Pos.VERB)
                .map(index::glosses)
                .filter(glosses -> !glosses.isEmpty())
                .findFirst()
                .orElse(List.of());
    }
}
