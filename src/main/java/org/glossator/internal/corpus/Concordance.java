package org.glossator.internal.corpus;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.glossator.internal.formats.CellGuard;
import org.glossator.internal.util.TimeBudget;

/**
 * A page of a query's hits.
 *
 * @param exact false if time ran out, so that all else tells only of the text that was searched until then
 * @param counts the commonest matches
 * @param counted how many hits the counts are taken from
 */
public record Concordance(String query, long total, boolean exact, List<Hit> hits, List<Count> counts, long counted) {
    public static final Duration TIME_BUDGET = Duration.ofSeconds(10);

    /** How often one text was matched. */
    public record Count(String form, long count) {}

    public static Concordance of(List<Corpus> corpora, String query, Page page, Duration time) throws IOException {
        TimeBudget.expectLongWork();
        Search search = new Search(Cql.parse(query), page);
        TimeBudget budget = TimeBudget.start(time, System::nanoTime);
        try (budget) {
            return search.run(query, corpora);
        }
    }

    /** The hits under a header, safe to open in a spreadsheet. */
    public String tsv() {
        return hits.stream()
                .map(hit -> Stream.of(hit.corpus(), hit.left(), hit.match(), hit.right())
                        .map(cell -> CellGuard.guarded(cell.replaceAll("\\p{Cc}", " ")))
                        .collect(Collectors.joining("\t", "", "\n")))
                .collect(Collectors.joining("", "corpus\tleft\tmatch\tright\n", ""));
    }
}
