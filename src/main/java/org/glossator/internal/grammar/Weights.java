package org.glossator.internal.grammar;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A language's ranking weights: those of {@code mul/weights.txt}, and over them its own {@code weights.txt}. */
public final class Weights {
    private static final String FILE = "weights.txt";

    private static final Weights DEFAULTS = new Weights(Map.of()).with(GrammarFile.read("mul", FILE));

    private final Map<Weight, Double> values = new EnumMap<>(Weight.class);

    private Weights(Map<Weight, Double> values) {
        this.values.putAll(values);
    }

    public static Weights of(String language) {
        return DEFAULTS.with(GrammarFile.read(language, FILE));
    }

    public double get(Weight weight) {
        return Objects.requireNonNull(values.get(weight));
    }

    public Weights with(Weight weight, double value) {
        Weights changed = new Weights(values);
        changed.values.put(weight, value);
        return changed;
    }

    /** Each line has the name of a weight, and its value. */
    public Weights with(List<GrammarFile.Line> lines) {
        Weights changed = new Weights(values);
        for (GrammarFile.Line line : lines) {
            Weight weight = Weight.named(line.cell(0))
                    .orElseThrow(() -> line.wrong("'" + line.cell(0) + "' is no weight; mul/" + FILE + " lists them"));
            changed.values.put(weight, line.number(1));
        }
        return changed;
    }
}
