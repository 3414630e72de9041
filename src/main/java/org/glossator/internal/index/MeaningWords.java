package org.glossator.internal.index;

import java.util.LinkedHashSet;
import java.util.Set;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.CharArraySet;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.en.EnglishAnalyzer;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.glossator.internal.util.Lazy;

/** The stems by which a gloss is indexed and sought. None is a stop word: "be" and "not" are meanings too. */
public final class MeaningWords {
    private static final Analyzer STEMMER = new EnglishAnalyzer(CharArraySet.EMPTY_SET);

    private MeaningWords() {}

    public static Set<String> of(String text) {
        return Lazy.unchecked(() -> {
            Set<String> stems = new LinkedHashSet<>();
            try (TokenStream tokens = STEMMER.tokenStream(Fields.MEANING_WORD, text)) {
                CharTermAttribute term = tokens.addAttribute(CharTermAttribute.class);
                tokens.reset();
                while (tokens.incrementToken()) {
                    stems.add(term.toString());
                }
                tokens.end();
            }
            return stems;
        });
    }
}
