package org.glossator.internal.corpus;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.glossator.internal.util.TimeBudget;

/** One run of a query. In the order of the text, it reads only the sentences that it shows or counts forms in. */
final class Search {
    private static final Comparator<Line> ORDER =
            Comparator.comparing(Line::key).thenComparingLong(Line::number);

    private record Line(String key, long number, Hit hit) {}

    private final Sequence sequence;
    private final Page page;
    private final FormCounts counts;
    private final PriorityQueue<Line> lastFirst = new PriorityQueue<>(ORDER.reversed());
    private long total;

    Search(Sequence sequence, Page page) {
        this.sequence = sequence;
        this.page = page;
        this.counts = new FormCounts(sequence.single());
    }

    Concordance run(String query, List<Corpus> corpora) throws IOException {
        boolean exact = true;
        try {
            for (Corpus corpus : corpora) {
                for (Segment segment : corpus.segments()) {
                    Segment.Cursor cursor = segment.cursor();
                    sequence.find(segment, (start, end) -> take(corpus, cursor, start, end));
                    counts.addTerms(segment);
                }
            }
        } catch (TimeBudget.Spent e) {
            exact = false;
        }
        List<Hit> hits = lastFirst.stream()
                .sorted(ORDER)
                .skip(page.order() == Order.TEXT ? 0 : page.offset())
                .map(Line::hit)
                .toList();
        return new Concordance(query, total, exact, hits, counts.commonest(), counts.counted());
    }

    private void take(Corpus corpus, Segment.Cursor cursor, int start, int end) throws IOException {
        long number = total++;
        boolean sorted = page.order() != Order.TEXT;
        boolean wanted = sorted || (number >= page.offset() && number - page.offset() < page.limit());
        if (!wanted && !counts.wantsText()) {
            return;
        }
        Sentence sentence = cursor.sentenceAt(start);
        int from = start - cursor.start();
        int to = end - cursor.start();
        if (counts.wantsText()) {
            counts.add(sentence.text(from, to), 1);
        }
        if (!wanted) {
            return;
        }
        String key = sorted ? page.order().key(sentence, from, to) : "";
        if (sorted && lastFirst.size() == page.offset() + page.limit()) {
            if (key.compareTo(lastFirst.element().key()) >= 0) {
                return;
            }
            lastFirst.remove();
        }
        lastFirst.add(new Line(key, number, sentence.hit(corpus.summary().name(), from, to, page.context())));
    }
}
