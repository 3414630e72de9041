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
        for (Features cell : cells) {
            cell.asMap().forEach((name, value) -> {
                if (cells.stream().anyMatch(other -> !value.equals(other.get(name)))) {
                    open.computeIfAbsent(name, unused -> values(cells, name));
                }
            });
        }
        return open;
    }

    private static List<String> values(List<Features> cells, String name) {
        return cells.stream()
                .map(cell -> cell.get(name))
                .filter(Objects::nonNull)
                .distinct()
                .toList();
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
