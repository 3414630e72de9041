package org.glossator.internal.index;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.StringField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.Term;
import org.apache.lucene.index.Terms;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.PrefixQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.Sort;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.util.BytesRef;
import org.glossator.internal.model.Letters;
import org.junit.jupiter.api.Test;

class EndingQueryTest {
    private static final String FIELD = "reversed";

    private final Random random = new Random(3);

    private String word(int longest) {
        return random.ints(1 + random.nextInt(longest), 0, 4)
                .mapToObj(List.of("a", "я", "ß", "𐌰")::get)
                .collect(Collectors.joining());
    }

    @Test
    void matchesWhatAPrefixQueryOnTheReversedLemmaMatches() throws IOException {
        try (Directory directory = new ByteBuffersDirectory()) {
            try (IndexWriter writer = new IndexWriter(directory, new IndexWriterConfig())) {
                // Some lemmas come twice, as homonyms do.
                for (BytesRef lemma : Stream.generate(() -> new BytesRef(word(6)))
                        .limit(400)
                        .sorted()
                        .toList()) {
                    writer.addDocument(List.of(new StringField(FIELD, lemma, Field.Store.NO)));
                }
            }
            try (DirectoryReader reader = DirectoryReader.open(directory)) {
                IndexSearcher searcher = new IndexSearcher(reader);
                List<Integer> sizes = new ArrayList<>();
                for (String ending : Stream.generate(() -> word(7)).limit(300).toList()) {
                    List<Integer> found = documents(
                            searcher,
                            new EndingQuery(
                                    FIELD,
                                    ending,
                                    new TermLookups(Terms.getTerms(
                                            searcher.getLeafContexts().get(0).reader(), FIELD))));
                    assertThat(found)
                            .as(ending)
                            .isEqualTo(documents(searcher, new PrefixQuery(new Term(FIELD, Letters.reversed(ending)))));
                    sizes.add(found.size());
                }
                assertThat(sizes).contains(0, 1).anyMatch(size -> size > 50);
            }
        }
    }

    private static List<Integer> documents(IndexSearcher searcher, Query query) throws IOException {
        return Stream.of(searcher.search(query, searcher.getIndexReader().maxDoc(), Sort.INDEXORDER).scoreDocs)
                .map(hit -> hit.doc)
                .toList();
    }
}
