package org.glossator.internal.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.glossator.internal.app.Application;
import org.glossator.internal.model.Analysis;
import org.glossator.internal.model.Letters;
import org.glossator.internal.sources.catalogue.Catalogue;
import org.glossator.internal.store.Home;

/**
 * Tells how often the first answer is right at each level of confidence. The arguments are pairs of a language and a
 * file, whose lines are a word, a tab, and its right lemmas or corrections parted by {@code |}.
 */
public final class Calibration {
    private static final double[] BAND_ENDS = {0.5, 0.7, 0.9, 0.99, 1};

    private final int[] answers = new int[BAND_ENDS.length];
    private final int[] right = new int[BAND_ENDS.length];
    private final double[] claimed = new double[BAND_ENDS.length];

    private Calibration() {}

    public static void main(String[] arguments) throws IOException {
        Calibration calibration = new Calibration();
        try (Application app = Application.forCommand(Home.locate(null), Catalogue.standard(), System.err::println)) {
            for (int i = 0; i + 1 < arguments.length; i += 2) {
                for (String line : Files.readAllLines(Path.of(arguments[i + 1]))) {
                    String[] cells = line.split("\t");
                    calibration.count(
                            app.queries()
                                    .lookups()
                                    .lookup(arguments[i], cells[0], false)
                                    .analyses(),
                            List.of(fold(cells[1]).split("\\|")));
                }
            }
        }
        calibration.print();
    }

    /** Readings that differ only in their part of speech give the same answer, so their confidences add up. */
    private void count(List<Analysis> analyses, List<String> gold) {
        String said = answer(analyses.get(0));
        double confidence = analyses.stream()
                .filter(analysis -> answer(analysis).equals(said))
                .mapToDouble(Analysis::confidence)
                .sum();
        int band = 0;
        while (band < BAND_ENDS.length - 1 && confidence > BAND_ENDS[band]) {
            band++;
        }
        answers[band]++;
        claimed[band] += confidence;
        right[band] += gold.contains(said) || gold.contains(fold(analyses.get(0).lemma())) ? 1 : 0;
    }

    private static String answer(Analysis analysis) {
        return fold(analysis.correction() == null ? analysis.lemma() : analysis.correction());
    }

    private static String fold(String word) {
        return Letters.lower(word).replace('ё', 'е');
    }

    private void print() {
        System.out.println("up to\tanswers\tmean confidence\tright");
        for (int band = 0; band < BAND_ENDS.length; band++) {
            System.out.printf(
                    Locale.ROOT,
                    "%.2f\t%d\t%.2f\t%.2f%n",
                    BAND_ENDS[band],
                    answers[band],
                    claimed[band] / answers[band],
                    (double) right[band] / answers[band]);
        }
    }
}
