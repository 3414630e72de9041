package org.glossator.internal.golden;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.glossator.internal.model.Analysis;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Gloss;

/** A language's words and sentences with the answers that a reader should get, from {@code golden/LANG.tsv}. */
final class GoldenFile {
    private static final String ANY = "_";

    private GoldenFile() {}

    /** A cell that is {@code _} is not compared. */
    record Row(String word, String kind, String lemma, String features, String meaning, String sentence) {
        String sentenceOrNull() {
            return sentence.equals(ANY) ? null : sentence;
        }

        /** Out of context any cell that holds the form will do; a sentence must put the right one first. */
        boolean fits(Analysis best) {
            Stream<Features> cells = Stream.concat(
                    Stream.of(best.features()), sentence.equals(ANY) ? best.otherFeatures().stream() : Stream.empty());
            return agrees(kind, best.kind().label())
                    && agrees(lemma, best.lemma())
                    && agrees(meaning, firstMeaning(best))
                    && (features.equals(ANY) || cells.anyMatch(cell -> cell.includes(Features.parse(features))));
        }

        private static boolean agrees(String expected, String found) {
            return expected.equals(ANY) || expected.equals(found);
        }
    }

    /** A dash for none, so that a row can ask for silence. */
    static String firstMeaning(Analysis analysis) {
        return analysis.glosses().stream().findFirst().map(Gloss::text).orElse("-");
    }

    static List<Row> read(String language) throws IOException {
        return Files.readAllLines(Path.of("src/test/resources/golden", language + ".tsv"), UTF_8).stream()
                .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                .map(line -> line.split("\t", -1))
                .map(cells -> new Row(cells[0], cells[1], cells[2], cells[3], cells[4], cells[5]))
                .toList();
    }
}
