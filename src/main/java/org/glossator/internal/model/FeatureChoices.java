package org.glossator.internal.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** What is left open among several sets of features, any of which a form may have. */
public final class FeatureChoices {
    /** Cells are joined over these first, which gives the shortest wording. */
    private static final List<String> JOINED = List.of("Gender", "Case", "Person", "Definite", "Number", "Tense");

    /** A cell but for one feature, which it may lack. */
    private record Rest(Features features, boolean lacks) {}

    private FeatureChoices() {}

    /** The features in which the cells differ, each with its values, likeliest first. A cell may lack one. */
    public static Map<String, List<String>> undecided(List<Features> cells) {
        Map<String, List<String>> open = new TreeMap<>();
        for (int at = 1; at < cells.size(); at++) {
            addDifferences(cells.get(0), cells.get(at), open);
            addDifferences(cells.get(at), cells.get(0), open);
        }
        for (Map.Entry<String, List<String>> feature : open.entrySet()) {
            for (Features cell : cells) {
                String value = cell.get(feature.getKey());
                if (value != null && !feature.getValue().contains(value)) {
                    feature.getValue().add(value);
                }
            }
        }
        return open;
    }

    private static void addDifferences(Features one, Features other, Map<String, List<String>> open) {
        for (String name : one.asMap().keySet()) {
            if (!Objects.equals(one.get(name), other.get(name))) {
                open.putIfAbsent(name, new ArrayList<>());
            }
        }
    }

    /** Joins cells that differ in one feature, as UD writes it: {@code Case=Acc,Nom}. No new cell is implied. */
    static List<Features> joined(List<Features> cells) {
        List<Features> joined = List.copyOf(new LinkedHashSet<>(cells));
        for (String name : JOINED) {
            Map<Rest, Set<String>> groups = new LinkedHashMap<>();
            for (Features cell : joined) {
                String value = cell.get(name);
                Set<String> values = groups.computeIfAbsent(
                        new Rest(cell.only(other -> !other.equals(name)), value == null), unused -> new TreeSet<>());
                if (value != null) {
                    values.add(value);
                }
            }
            List<Features> fewer = new ArrayList<>();
            groups.forEach((key, values) -> fewer.add(key.features()
                    .with(values.isEmpty() ? Features.NONE : Features.of(Map.of(name, String.join(",", values))))));
            joined = fewer;
        }
        return joined;
    }
}
