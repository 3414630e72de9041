package org.glossator.internal.index;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.glossator.internal.model.Gloss;
import org.glossator.internal.model.Letters;
import org.glossator.internal.model.Sense;
import org.glossator.internal.model.Source;
import org.jspecify.annotations.Nullable;

/** Chooses which of all the sources' translations a reader is shown, and numbers their senses. */
final class GlossSelection {
    /** Turned dictionaries add nothing beyond so many translations. */
    private static final int ENOUGH = 5;

    private final String language;
    private final List<Gloss> glosses = new ArrayList<>();
    private final Map<String, Integer> givenBy = new HashMap<>();
    private final Set<String> closedLanguages = new HashSet<>();
    private @Nullable Offer last;
    private int number;

    /** A translation, with its source's place in the user's order. */
    record Offer(int rank, About.Contribution source, StoredSense stored) {
        Sense sense() {
            return stored.sense();
        }
    }

    private GlossSelection(String language) {
        this.language = language;
    }

    /** With {@code all}, also those that are too weak to show, for a search by meaning. */
    static List<Gloss> of(List<Offer> offers, String language, boolean all) {
        GlossSelection selection = new GlossSelection(language);
        offers.sort(Comparator.comparingInt(Offer::rank));
        for (Offer offer : offers) {
            if (all || selection.wants(offer)) {
                selection.take(offer);
            }
        }
        // What outweighed them has been switched off.
        if (selection.glosses.isEmpty() && !offers.isEmpty()) {
            selection.take(offers.get(0));
        }
        return selection.glosses;
    }

    private boolean wants(Offer offer) {
        return switch (offer.source().role()) {
            case USER, CORE -> true;
            case DICTIONARY -> !closedLanguages.contains(languageOf(offer));
            case TURNED ->
                !closedLanguages.contains(languageOf(offer))
                        && !offer.stored().weak()
                        && shownIn(languageOf(offer)) < ENOUGH;
        };
    }

    private long shownIn(String glossLanguage) {
        return glosses.stream()
                .filter(gloss -> gloss.language().equals(glossLanguage))
                .count();
    }

    private void take(Offer offer) {
        Sense sense = offer.sense();
        // A short definition leaves room for a full dictionary's, as a translation does not.
        if (offer.source().role() == Source.Role.CORE && !languageOf(offer).equals(language)) {
            closedLanguages.add(languageOf(offer));
        }
        // A core entry may use a word in two senses, but a second source that repeats it says nothing new.
        Integer earlier = givenBy.putIfAbsent(Letters.withoutStress(sense.text()), offer.rank());
        if (earlier != null && (earlier != offer.rank() || offer.source().role() != Source.Role.CORE)) {
            return;
        }
        boolean continues = last != null
                && last.rank() == offer.rank()
                && sense.group() != 0
                && last.sense().group() == sense.group();
        number += continues ? 0 : 1;
        last = offer;
        glosses.add(new Gloss(
                sense.text(),
                languageOf(offer),
                offer.source().credit().id(),
                number,
                sense.note(),
                sense.condition(),
                false));
    }

    private String languageOf(Offer offer) {
        return Objects.requireNonNullElse(offer.source().credit().glossLanguage(), language);
    }
}
