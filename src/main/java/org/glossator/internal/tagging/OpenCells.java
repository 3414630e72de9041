package org.glossator.internal.tagging;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.glossator.internal.model.Features;

/** Finds the cells of a word's table that its sentence does not rule out. */
final class OpenCells {
    /** The share of a word's chance that the cells which are shown must have between them. */
    private static final double SURE = 0.9;

    private OpenCells() {}

    /**
     * The fewest cells, likeliest first, that have enough of the readings' chance, and any that are as
     * likely as the last of them. All stay if the readings say nothing of them.
     */
    static List<Features> of(List<Features> cells, List<Reading> readings) {
        Map<Features, Double> chances = new LinkedHashMap<>();
        cells.forEach(cell -> chances.put(cell, 0.0));
        double all = 0;
        for (Reading reading : readings) {
            List<Features> fitting = chances.containsKey(reading.features())
                    ? List.of(reading.features())
                    : cells.stream().filter(reading.features()::agreesWith).toList();
            for (Features cell : fitting) {
                chances.merge(cell, reading.chance() / fitting.size(), Double::sum);
                all += reading.chance() / fitting.size();
            }
        }
        if (all == 0) {
            return cells;
        }
        List<Map.Entry<Features, Double>> ranked = new ArrayList<>(chances.entrySet());
        ranked.sort(Comparator.comparingDouble(cell -> -cell.getValue().floatValue()));
        List<Features> open = new ArrayList<>();
        double covered = 0;
        float last = 0;
        for (Map.Entry<Features, Double> cell : ranked) {
            if (covered < SURE * all || cell.getValue().floatValue() == last) {
                open.add(cell.getKey());
                covered += cell.getValue();
                last = cell.getValue().floatValue();
            }
        }
        return open;
    }
}
