package org.glossator.internal.lookup;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.analysis.standard.StandardTokenizer;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;

/** Finds a text's words by Unicode's rules, except that a hyphen joins, and that a word needs a letter. */
public final class WordBreaks {
    private static final String HYPHENS = "-\u2010\u2011";

    private WordBreaks() {}

    public static List<Span> words(String text) {
        List<Span> words = new ArrayList<>();
        try (StandardTokenizer tokens = new StandardTokenizer()) {
            OffsetAttribute place = tokens.addAttribute(OffsetAttribute.class);
            tokens.setReader(new StringReader(text));
            tokens.reset();
            int start = 0;
            int end = 0;
            while (tokens.incrementToken()) {
                boolean joins = end > 0
                        && place.startOffset() == end + 1
                        && HYPHENS.indexOf(text.charAt(end)) >= 0
                        && place.endOffset() - start <= tokens.getMaxTokenLength();
                if (!joins) {
                    add(words, text, start, end);
                    start = place.startOffset();
                }
                end = place.endOffset();
            }
            add(words, text, start, end);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return words;
    }

    private static void add(List<Span> words, String text, int start, int end) {
        String word = text.substring(start, end);
        if (word.codePoints().anyMatch(Character::isLetter)) {
            words.add(new Span(start, end, word));
        }
    }
}
