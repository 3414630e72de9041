package org.glossator.internal.index.build;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.glossator.internal.index.Fields;
import org.glossator.internal.index.Footing;
import org.jspecify.annotations.Nullable;

/** What the frequency lists say of each cased key, scaled to {@link Fields#CORPUS_SIZE}. Later lists fill gaps. */
final class FormCounts {
    /** A short list is a sample of a language, not the whole of it. */
    private static final double SMALLEST_CORPUS = 1e6;

    private static final int SMALLEST_VOCABULARY = 200;

    /** A list this long has every common form, so what it lacks is rare whatever another says. */
    private static final int THOROUGH_LIST = 10_000;

    /** Bounds memory; lists put their commonest words first, or have far fewer. */
    private static final int MOST_FORMS = 600_000;

    private static final int SAMPLE_SIZE = 1000;

    private final Map<String, Observed> observed = new HashMap<>();
    private List<String> sample = List.of();
    private Map<String, Double> current = new HashMap<>();
    private double ceiling = Double.POSITIVE_INFINITY;
    private double floor = Fields.CORPUS_SIZE / SMALLEST_CORPUS;
    private double rarest = floor;

    /** One counted form. */
    static final class Observed {
        final double count;

        /** How many distinct lemmas have the form. */
        int owners;

        /** Whether a core word that is not marked rare has the form. */
        boolean isOfCommonWord;

        private String lastOwner = "";

        /** The count that they expect of it, while it is being shared out among them. */
        double expected;

        /** Homonyms come one after another, and count once: the noun house is no less proven for the verb. */
        void ownedBy(String lemma) {
            owners += lemma.equals(lastOwner) ? 0 : 1;
            lastOwner = lemma;
        }

        private Observed(double count) {
            this.count = count;
        }
    }

    void add(String casedKey, double count) {
        if (current.size() < MOST_FORMS) {
            current.merge(casedKey, count, Double::sum);
        }
    }

    void endSource() {
        double[] counts =
                current.values().stream().mapToDouble(count -> count).sorted().toArray();
        double scale = Fields.CORPUS_SIZE / Math.max(Arrays.stream(counts).sum(), SMALLEST_CORPUS);
        current.forEach((key, count) -> observed.putIfAbsent(key, new Observed(Math.min(count * scale, ceiling))));
        if (sample.isEmpty() && counts.length >= SAMPLE_SIZE) {
            sample = sampleOf(current, Arrays.stream(counts).sum());
        }
        current = new HashMap<>();
        if (counts.length >= THOROUGH_LIST) {
            double lowest = counts[counts.length / 20] * scale;
            rarest = Math.min(rarest, lowest);
            if (ceiling == Double.POSITIVE_INFINITY) {
                floor = lowest;
                ceiling = 3 * lowest;
            }
        }
    }

    /** A layer over others keeps to their scale. With no list at all, the entries share the corpus evenly. */
    void endSources(long entries, @Nullable Footing beneath) {
        if (beneath != null && ceiling == Double.POSITIVE_INFINITY) {
            floor = beneath.floor();
            rarest = beneath.rarest();
        } else if (observed.isEmpty()) {
            floor = Fields.CORPUS_SIZE / (double) Math.max(entries, SMALLEST_VOCABULARY);
            rarest = floor;
        }
    }

    /** Systematic sampling, from the commonest form down: a form is drawn as often as its count spans a step. */
    private static List<String> sampleOf(Map<String, Double> counts, double total) {
        List<Map.Entry<String, Double>> forms = new ArrayList<>(counts.entrySet());
        forms.sort(Map.Entry.<String, Double>comparingByValue().reversed().thenComparing(Map.Entry.comparingByKey()));
        List<String> drawn = new ArrayList<>();
        double reached = 0;
        for (Map.Entry<String, Double> form : forms) {
            reached += form.getValue() / total * SAMPLE_SIZE;
            while (drawn.size() + 0.5 < reached) {
                drawn.add(form.getKey());
            }
        }
        return drawn;
    }

    /** Running words by the first long list, as cased keys; none if there is no such list. */
    List<String> sample() {
        return sample;
    }

    @Nullable
    Observed find(String casedKey) {
        return observed.get(casedKey);
    }

    double count(String casedKey) {
        Observed form = observed.get(casedKey);
        return form == null ? 0 : form.count;
    }

    /** A form that the lists lack is rarer than this. */
    double floor() {
        return floor;
    }

    /** A lexeme that they lack in all its forms is rarer than this. */
    double rarest() {
        return rarest;
    }

    void clearExpectations() {
        observed.values().forEach(form -> form.expected = 0);
    }
}
