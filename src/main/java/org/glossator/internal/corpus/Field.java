package org.glossator.internal.corpus;

import java.util.ArrayList;
import java.util.List;
import org.glossator.internal.model.Letters;

/** The indexed attributes of a token. In each, a term's position is its token's place in the sentence. */
enum Field {
    WORD,
    LEMMA,
    UPOS,
    XPOS,
    /** All features as one term. */
    FEATURES,
    /** A term for each value of each feature. */
    FEATURE,
    /** The lemma, a tab and the form, with no positions: it counts a lemma's forms without reading any text. */
    LEMMA_AND_WORD;

    /** In characters. A longer value is kept in the text, but cannot be searched for. */
    private static final int LONGEST_TERM = 1000;

    List<String> terms(CorpusToken word) {
        return switch (this) {
            case WORD -> term(word.form());
            case LEMMA -> term(word.lemma());
            case UPOS -> term(word.upos());
            case XPOS -> term(word.xpos());
            case FEATURES -> term(word.features());
            case FEATURE -> eachValue(word.features());
            case LEMMA_AND_WORD -> word.lemma().isEmpty() ? List.of() : term(word.lemma() + '\t' + word.form());
        };
    }

    private static List<String> term(String value) {
        return value.isEmpty() || value.length() > LONGEST_TERM ? List.of() : List.of(Letters.composed(value));
    }

    private static List<String> eachValue(String features) {
        List<String> terms = new ArrayList<>();
        for (String feature : features.split("\\|", -1)) {
            int value = feature.indexOf('=') + 1;
            for (String one : feature.substring(value).split(",", -1)) {
                terms.addAll(term(feature.substring(0, value) + one));
            }
        }
        return terms;
    }
}
