package org.glossator.internal.index;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.glossator.internal.model.Detail;
import org.glossator.internal.model.Letters;
import org.glossator.internal.model.Pos;
import org.glossator.internal.model.Source;
import org.jspecify.annotations.Nullable;

/** Gives a word whose imported dictionary only says "see X", and lacks X, the meaning that other sources have for X. */
record CrossReferences(LexiconView index) {
    /** The offers less such a pointer; if it is all there is, its target's, with the pointer as their note. */
    List<GlossSelection.Offer> followed(Lexeme lexeme, List<GlossSelection.Offer> offers) {
        String target = target(lexeme, offers);
        if (target == null) {
            return offers;
        }
        List<GlossSelection.Offer> meant = meaning(target, lexeme);
        GlossSelection.Offer pointer = offers.stream()
                .filter(offer -> names(offer, target))
                .findFirst()
                .orElse(null);
        if (pointer == null) {
            return offers;
        }
        offers.remove(pointer);
        if (meant.isEmpty()) {
            // It may be a translation after all, as "see above" is, so it stays, but after the others.
            offers.add(new GlossSelection.Offer(Integer.MAX_VALUE, pointer.source(), pointer.stored()));
        }
        if (!offers.isEmpty()) {
            return offers;
        }
        GlossSelection.Offer first = Collections.min(meant, Comparator.comparingInt(GlossSelection.Offer::rank));
        meant.replaceAll(offer ->
                isOfSameSense(offer, first) ? noted(offer, pointer.sense().text()) : offer);
        return meant;
    }

    private @Nullable String target(Lexeme lexeme, List<GlossSelection.Offer> offers) {
        return offers.stream().anyMatch(offer -> offer.source().role() == Source.Role.USER)
                ? index.details(lexeme).get(Detail.SEE)
                : null;
    }

    private static boolean names(GlossSelection.Offer offer, String target) {
        return offer.source().role() == Source.Role.USER && offer.sense().text().contains(target);
    }

    /** That of the commonest homonym which fits and has one. */
    private List<GlossSelection.Offer> meaning(String target, Lexeme from) {
        return index.withLemma(index.folding().key(target)).stream()
                .filter(other -> Letters.hasSameCase(other.lemma(), target)
                        && !Letters.differInStress(other.stressed(), target)
                        && Pos.areAlike(other.paradigm().pos(), from.paradigm().pos()))
                .sorted(Comparator.comparingDouble(Lexeme::cost))
                .map(this::ownMeaning)
                .filter(offers -> !offers.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    private List<GlossSelection.Offer> ownMeaning(Lexeme lexeme) {
        List<GlossSelection.Offer> offers = index.storedOffers(lexeme);
        String further = target(lexeme, offers);
        offers.removeIf(offer -> offer.sense().form() != null || (further != null && names(offer, further)));
        return offers;
    }

    private static boolean isOfSameSense(GlossSelection.Offer offer, GlossSelection.Offer first) {
        return offer.equals(first)
                || (offer.rank() == first.rank()
                        && first.sense().group() != 0
                        && offer.sense().group() == first.sense().group());
    }

    private static GlossSelection.Offer noted(GlossSelection.Offer offer, String note) {
        StoredSense stored = offer.stored();
        return new GlossSelection.Offer(
                offer.rank(),
                offer.source(),
                new StoredSense(stored.source(), offer.sense().noting(note), stored.weak()));
    }
}
