package org.glossator.internal.features.expansion.paper;

import java.util.ArrayList;
import java.util.List;

/** Small regular vocabularies. */
public final class Paradigms {
    static final String STEMS = "walk jump climb shout paint fetch borrow cook melt pull drift knock";

    /** Twelve verbs with and without re-, -ing and -ed, but for "jumping". */
    public static final List<String> ENGLISH = of("re", STEMS, "ing ed").stream()
            .filter(word -> !word.equals("jumping"))
            .toList();

    private Paradigms() {}

    /** Each stem with each of the prefixes or none, and each of the suffixes or none. Spaces part the items. */
    static List<String> of(String prefixes, String stems, String suffixes) {
        List<String> words = new ArrayList<>();
        for (String stem : stems.split(" ", -1)) {
            for (String prefix : (" " + prefixes).split(" ", -1)) {
                for (String suffix : (" " + suffixes).split(" ", -1)) {
                    words.add(prefix + stem + suffix);
                }
            }
        }
        return words.stream().distinct().toList();
    }
}
