package org.glossator.internal.index;

import java.io.IOException;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.ParallelLeafReader;
import org.apache.lucene.search.IndexSearcher;

/** Every index here is merged to one segment. */
public final class Segments {
    private Segments() {}

    /** An index with no document has no segment, and a parallel reader of nothing stands in for one. */
    public static LeafReader only(DirectoryReader reader) throws IOException {
        return reader.leaves().isEmpty()
                ? new ParallelLeafReader()
                : reader.leaves().get(0).reader();
    }

    /** A searcher with no query cache, since hardly any query comes twice. */
    public static IndexSearcher searcher(LeafReader leaf) {
        IndexSearcher searcher = new IndexSearcher(leaf);
        searcher.setQueryCache(null);
        return searcher;
    }
}
