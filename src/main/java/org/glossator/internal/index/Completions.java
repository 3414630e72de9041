package org.glossator.internal.index;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.suggest.InputIterator;
import org.apache.lucene.search.suggest.fst.WFSTCompletionLookup;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.store.DataOutput;
import org.apache.lucene.store.Directory;
import org.apache.lucene.util.BytesRef;
import org.glossator.internal.util.Lazy;
import org.jspecify.annotations.Nullable;

/** Completes the keys of lemmas, commonest first. */
public final class Completions {
    private final WFSTCompletionLookup lookup;

    private Completions(Directory scratch) {
        lookup = new WFSTCompletionLookup(scratch, "completions");
    }

    public static Completions of(TermsEnum lemmas, Directory scratch) throws IOException {
        Completions completions = new Completions(scratch);
        completions.lookup.build(new WeightedTerms(lemmas));
        return completions;
    }

    /** The key itself comes first when it is a lemma. */
    public List<String> complete(String prefix, int limit) {
        return Lazy.unchecked(() -> lookup.lookup(prefix, false, limit)).stream()
                .map(result -> result.key.toString())
                .toList();
    }

    public void write(DataOutput out) throws IOException {
        lookup.store(out);
    }

    /** Lucene cannot load what it stored for no lemmas. */
    static Completions none() {
        return new Completions(new ByteBuffersDirectory());
    }

    static Completions read(DataInput in) throws IOException {
        Completions completions = none();
        completions.lookup.load(in);
        return completions;
    }

    private record WeightedTerms(TermsEnum terms) implements InputIterator {
        @Override
        public @Nullable BytesRef next() throws IOException {
            return terms.next();
        }

        @Override
        public long weight() {
            return Math.min(Integer.MAX_VALUE, Lazy.unchecked(terms::totalTermFreq));
        }

        @Override
        public @Nullable BytesRef payload() {
            return null;
        }

        @Override
        public boolean hasPayloads() {
            return false;
        }

        @Override
        public Set<BytesRef> contexts() {
            return Set.of();
        }

        @Override
        public boolean hasContexts() {
            return false;
        }
    }
}
