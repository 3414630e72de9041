package org.glossator.internal.index;

import static org.glossator.internal.util.Lazy.unchecked;

import java.io.Closeable;
import java.io.IOException;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.lucene.document.BinaryDocValuesField;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.NumericDocValuesField;
import org.apache.lucene.document.StringField;
import org.apache.lucene.index.BinaryDocValues;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.index.Terms;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Scorer;
import org.apache.lucene.store.Directory;
import org.apache.lucene.util.BytesRef;
import org.glossator.internal.model.Letters;
import org.glossator.internal.util.BoundedCache;
import org.jspecify.annotations.Nullable;

/**
 * The lemmas whose forms a source gives, as models for new words. Their documents are in the order of their reversed
 * keys, so the lemmas that share an ending are one range, found by an {@link EndingQuery}.
 */
public final class ModelLemmas implements Closeable {
    private static final String REVERSED_LEMMA = "reversedLemma";
    private static final String LEMMA = "lemma";
    private static final String PARADIGM = "paradigm";

    /** Smaller ranges are many, and quick to count. */
    public static final int CACHED_FROM = 48;

    private static final int CACHED_BYTES = 4_000_000;
    private static final int BYTES_AN_ENDING = 130;

    private final DirectoryReader reader;
    private final IndexSearcher searcher;
    private final TermLookups reversedLemmas;
    private final int[] paradigms;
    private final BoundedCache<String, Range> endings =
            new BoundedCache<>(CACHED_BYTES, (ending, range) -> BYTES_AN_ENDING);
    private final Map<Range, int[]> tallies = new ConcurrentHashMap<>();

    /** Documents from {@code start} up to but not including {@code end}. */
    public record Range(int start, int end) {
        public int size() {
            return end - start;
        }

        // The generated methods are slow until Java has optimised them.
        @Override
        public int hashCode() {
            return start * 31 + end;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Range range && start == range.start && end == range.end;
        }
    }

    public ModelLemmas(Directory directory) throws IOException {
        reader = DirectoryReader.open(directory);
        searcher = Segments.searcher(Segments.only(reader));
        reversedLemmas = new TermLookups(Terms.getTerms(Segments.only(reader), REVERSED_LEMMA));
        paradigms = new int[reader.maxDoc()];
        if (paradigms.length > 0) {
            NumericDocValues values = DocValues.getNumeric(leaf(), PARADIGM);
            while (values.nextDoc() < paradigms.length) {
                paradigms[values.docID()] = (int) values.longValue();
            }
        }
    }

    public static Document document(String lemma, String key, int paradigm) {
        Document document = new Document();
        document.add(new StringField(REVERSED_LEMMA, Letters.reversed(key), Field.Store.NO));
        document.add(new BinaryDocValuesField(LEMMA, new BytesRef(lemma)));
        document.add(new NumericDocValuesField(PARADIGM, paradigm));
        return document;
    }

    private LeafReader leaf() {
        return reader.leaves().get(0).reader();
    }

    /** At {@code i}, the lemmas that end in the key's last {@code i} letters, for as long as there are any. */
    public Range[] sharingEndings(String key) {
        if (paradigms.length == 0) {
            return new Range[0];
        }
        return unchecked(() -> {
            Range[] ranges = new Range[key.length() + 1];
            ranges[0] = new Range(0, paradigms.length);
            int length = 1;
            for (int at = key.length(); at > 0; length++) {
                at = key.offsetByCodePoints(at, -1);
                ranges[length] = endingIn(key.substring(at));
                if (ranges[length].size() == 0) {
                    break;
                }
            }
            return Arrays.copyOf(ranges, length);
        });
    }

    private Range endingIn(String ending) throws IOException {
        Range range = endings.get(ending);
        if (range == null) {
            Scorer matches = searcher.createWeight(
                            new EndingQuery(REVERSED_LEMMA, ending, reversedLemmas), ScoreMode.COMPLETE_NO_SCORES, 1)
                    .scorer(searcher.getLeafContexts().get(0));
            // The cost of a run of documents is its length.
            int start = matches == null ? 0 : matches.iterator().nextDoc();
            range = new Range(
                    start,
                    matches == null ? 0 : start + (int) matches.iterator().cost());
            endings.put(ending, range);
        }
        return range;
    }

    public int size() {
        return paradigms.length;
    }

    /** The range's paradigms, as pairs of an id and the number of its lemmas. The caller must not change them. */
    public int[] tally(Range range) {
        return range.size() < CACHED_FROM ? count(range) : tallies.computeIfAbsent(range, this::count);
    }

    private int[] count(Range range) {
        int[] ids = Arrays.copyOfRange(paradigms, range.start(), range.end());
        Arrays.sort(ids);
        int[] pairs = new int[ids.length * 2];
        int size = 0;
        for (int id : ids) {
            if (size == 0 || pairs[size - 2] != id) {
                pairs[size] = id;
                size += 2;
            }
            pairs[size - 1]++;
        }
        return Arrays.copyOf(pairs, size);
    }

    public int paradigm(int document) {
        return paradigms[document];
    }

    public String lemma(int document) {
        return unchecked(() -> {
            BinaryDocValues values = DocValues.getBinary(leaf(), LEMMA);
            values.advanceExact(document);
            return values.binaryValue().utf8ToString();
        });
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }
}
