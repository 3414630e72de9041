package org.glossator.internal.index;

import java.util.Comparator;
import java.util.List;
import org.glossator.internal.index.GlossSelection.Offer;
import org.glossator.internal.model.Detail;
import org.glossator.internal.model.Letters;
import org.glossator.internal.model.Pos;
import org.glossator.internal.model.Source;

/** Gives a word whose imported dictionary only says "see X" the meaning that any source has for X. */
record CrossReferences(LexiconView index) {
    /** The offers less such a pointer; if it is all there is, its target's, with the pointer as their note. */
    List<Offer> followed(Lexeme lexeme, List<Offer> offers) {
        Details details = details(lexeme, offers);
        String target = details.get(Detail.SEE);
        if (target == null) {
            return offers;
        }
        Offer pointer = offers.stream()
                .filter(offer -> points(offer, details))
                .findFirst()
                .orElse(null);
        if (pointer == null) {
            return offers;
        }
        offers.removeIf(offer -> points(offer, details));
        List<Offer> meant = meaning(target, lexeme);
        if (meant.isEmpty()) {
            // It may be a translation after all, as "see above" is, so it stays, but after the others.
            offers.add(new Offer(Integer.MAX_VALUE, pointer.source(), pointer.stored()));
        } else if (offers.isEmpty()) {
            meant.forEach(offer -> offers.add(noted(offer, pointer.sense().text())));
        }
        return offers;
    }

    /** Only imports have pointers, so other words are spared the reading. */
    private Details details(Lexeme lexeme, List<Offer> offers) {
        for (Offer offer : offers) {
            if (offer.source().role() == Source.Role.USER) {
                return index.details(lexeme);
            }
        }
        return Details.NONE;
    }

    private static boolean points(Offer offer, Details details) {
        return offer.sense().text().equals(details.get(Detail.POINTER));
    }

    /** That of the commonest homonym which fits and has one. */
    private List<Offer> meaning(String target, Lexeme from) {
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

    private List<Offer> ownMeaning(Lexeme lexeme) {
        List<Offer> offers = index.storedOffers(lexeme);
        Details details = details(lexeme, offers);
        offers.removeIf(offer -> offer.sense().form() != null || points(offer, details));
        return offers;
    }

    private static Offer noted(Offer offer, String note) {
        StoredSense stored = offer.stored();
        return new Offer(
                offer.rank(),
                offer.source(),
                new StoredSense(stored.source(), offer.sense().noting(note), stored.weak()));
    }
}
