package org.glossator;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.glossator.internal.model.Gloss;
import org.glossator.internal.model.NumberedSense;
import org.glossator.internal.model.SenseText;

/** One sense of a word, with its translations. It is immutable. */
public final class Sense {
    private final NumberedSense whole;

    private Sense(NumberedSense whole) {
        this.whole = whole;
    }

    static List<Sense> of(List<Gloss> glosses) {
        return NumberedSense.of(glosses).stream().map(Sense::new).toList();
    }

    /** Returns its place among the word's senses, from 1; a sense that stands alone has none. */
    public OptionalInt number() {
        Integer number = whole.number();
        return number == null ? OptionalInt.empty() : OptionalInt.of(number);
    }

    /** Returns its bare translations or definitions. */
    public List<String> meanings() {
        return whole.glosses().stream().map(Gloss::text).toList();
    }

    /** Returns the hints and labels of its translations, such as {@code colloquial}. */
    public List<String> notes() {
        return whole.glosses().stream()
                .flatMap(gloss -> Stream.ofNullable(gloss.note()))
                .distinct()
                .toList();
    }

    /** Returns when it applies, in words for a reader, such as {@code + genitive}. */
    public Optional<String> usage() {
        return Optional.ofNullable(whole.usage());
    }

    /** Whether it was worked out, and stands in no dictionary for this word. */
    public boolean isGuessed() {
        return whole.guessed();
    }

    /** Returns the id of the source that gave it, or that a guess draws on. */
    public String source() {
        return whole.glosses().get(0).source();
    }

    @Override
    public String toString() {
        return SenseText.unnumbered(whole);
    }
}
