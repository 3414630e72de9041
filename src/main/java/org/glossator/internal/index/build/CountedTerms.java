package org.glossator.internal.index.build;

import java.util.Collections;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.TermFrequencyAttribute;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.FieldType;
import org.apache.lucene.index.IndexOptions;

/** A reusable field whose terms come with their own frequencies. */
final class CountedTerms extends TokenStream {
    private final CharTermAttribute term = addAttribute(CharTermAttribute.class);
    private final TermFrequencyAttribute frequency = addAttribute(TermFrequencyAttribute.class);
    private final Field field;
    private Iterator<String> terms = Collections.emptyIterator();
    private Iterator<Integer> frequencies = Collections.emptyIterator();

    CountedTerms(String name, IndexOptions options) {
        FieldType type = new FieldType();
        type.setIndexOptions(options);
        type.setOmitNorms(true);
        field = new Field(name, this, type);
    }

    Field holding(Map<String, Integer> counts) {
        terms = counts.keySet().iterator();
        frequencies = counts.values().iterator();
        return field;
    }

    /** Each term once. */
    Field holding(Set<String> distinct) {
        terms = distinct.iterator();
        frequencies = Collections.emptyIterator();
        return field;
    }

    @Override
    public boolean incrementToken() {
        if (!terms.hasNext()) {
            return false;
        }
        clearAttributes();
        term.append(terms.next());
        frequency.setTermFrequency(frequencies.hasNext() ? frequencies.next() : 1);
        return true;
    }
}
