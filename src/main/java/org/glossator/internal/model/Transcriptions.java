package org.glossator.internal.model;

import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A word's transcriptions as one text: {@code /kloʊs/, /kləʊs/}. */
public final class Transcriptions {
    /** More than a British and an American one are mostly those of dialects, with nothing to say which is which. */
    public static final int MOST_SHOWN = 2;

    private static final String SEPARATOR = ", ";

    private Transcriptions() {}

    public static List<String> split(@Nullable String text) {
        return text == null ? List.of() : List.of(text.split(SEPARATOR, -1));
    }

    public static String joined(Collection<String> transcriptions) {
        return String.join(SEPARATOR, transcriptions);
    }

    /** Those of whole words, and of them the phonemic ones if there are any, since the others are of narrow accents. */
    public static List<String> broad(Stream<String> transcriptions) {
        List<String> whole = transcriptions
                .map(String::strip)
                .filter(one -> one.length() > 2 && one.charAt(1) != '-' && !one.contains(SEPARATOR))
                .distinct()
                .toList();
        List<String> phonemic =
                whole.stream().filter(one -> one.startsWith("/")).toList();
        return phonemic.isEmpty() ? whole : phonemic;
    }

    /** Of a source that gives the standard ones first. */
    public static String leading(Stream<String> transcriptions) {
        return joined(broad(transcriptions).stream().limit(MOST_SHOWN).toList());
    }
}
