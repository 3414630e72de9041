package org.glossator.internal.index;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.glossator.internal.model.Attributed;
import org.glossator.internal.model.Detail;
import org.glossator.internal.model.Source;
import org.jspecify.annotations.Nullable;

/** A layer as one view sees it: without what only the sources that are switched off have said. */
final class Layer {
    final LexiconIndex index;

    /** The place of each of its sources in the user's order, or -1 if it is off. */
    private final int[] ranks;

    private final long inUse;

    Layer(LexiconIndex index, List<String> order) {
        this.index = index;
        ranks = index.about().sources().stream()
                .mapToInt(source -> order.indexOf(source.credit().id()))
                .toArray();
        inUse = IntStream.range(0, ranks.length)
                .mapToLong(source -> ranks[source] < 0 ? 0 : 1L << source)
                .sum();
    }

    boolean isInUse() {
        return inUse != 0 && index.about().lexemes() > 0;
    }

    /** Whether none of its sources is off. */
    boolean isWhole() {
        return Long.bitCount(inUse) == ranks.length;
    }

    boolean holds(int id) {
        return id >= index.footing().firstId()
                && id - index.footing().firstId() < index.reader().maxDoc();
    }

    /** Null if no source in use has the word. */
    @Nullable
    Lexeme visible(Lexeme lexeme) {
        if ((lexeme.sources() & inUse) == 0) {
            return null;
        }
        return lexeme.formSources() != 0 && (lexeme.formSources() & inUse) == 0 ? lexeme.withoutForms() : lexeme;
    }

    List<Posting> withForm(String key) {
        List<Posting> stored = index.withForm(key);
        if (isWhole()) {
            return stored;
        }
        List<Posting> left = new ArrayList<>();
        for (Posting posting : stored) {
            Lexeme lexeme = visible(posting.lexeme());
            if (lexeme != null
                    && (lexeme.formSources() == posting.lexeme().formSources()
                            || index.folding().key(lexeme.lemma()).equals(key))) {
                left.add(new Posting(lexeme, posting.count()));
            }
        }
        return left;
    }

    /** A lemma is always among its lexeme's forms. */
    List<Lexeme> withLemma(String key) {
        List<Lexeme> found = new ArrayList<>();
        for (Posting posting : withForm(key)) {
            if (index.folding().key(posting.lexeme().lemma()).equals(key)) {
                found.add(posting.lexeme());
            }
        }
        return found;
    }

    void addSenses(Lexeme lexeme, List<GlossSelection.Offer> offers) {
        for (StoredSense stored : index.senses(lexeme)) {
            if (ranks[stored.source()] >= 0) {
                offers.add(new GlossSelection.Offer(
                        ranks[stored.source()], index.about().sources().get(stored.source()), stored));
            }
        }
    }

    /** Whether a source in use that has this role has the word. */
    boolean isFrom(Lexeme lexeme, Source.Role role) {
        for (long left = lexeme.sources() & inUse; left != 0; left &= left - 1) {
            if (index.about().sources().get(Long.numberOfTrailingZeros(left)).role() == role) {
                return true;
            }
        }
        return false;
    }

    void addDetails(Lexeme lexeme, Map<Detail, Attributed> details) {
        StoredDetails stored = index.details(lexeme);
        stored.values().forEach((detail, value) -> {
            Integer source = stored.sources().get(detail);
            if (source == null) {
                details.putIfAbsent(detail, new Attributed(value, ""));
            } else if (ranks[source] >= 0) {
                details.putIfAbsent(
                        detail,
                        new Attributed(
                                value,
                                index.about().sources().get(source).credit().id()));
            }
        });
    }
}
