package org.glossator.internal.tagging.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.glossator.internal.model.Features;
import org.glossator.internal.model.Letters;
import org.glossator.internal.model.Pos;
import org.glossator.internal.tagging.Reading;
import org.jspecify.annotations.Nullable;

/**
 * What is written over a reading, like {@code AUX&lemma=съм&Mood=Ind}; {@code bare} first clears its features.
 * {@code Case=Nom,Acc} makes a reading for each value, and these share its chance.
 */
final class Change {
    private static final int MOST_CELLS = 64;
    private static final int MOST_CACHED = 1000;

    private @Nullable Pos upos;
    private @Nullable String lemma;
    private boolean bare;
    private List<Features> cells = List.of(Features.NONE);
    private final Map<Features, List<Features>> merged = new ConcurrentHashMap<>();

    Change(String text) {
        for (String part : text.split("&", -1)) {
            if (part.startsWith("lemma=")) {
                lemma = part.substring("lemma=".length());
            } else if (part.equals("bare")) {
                bare = true;
            } else if (part.contains("=")) {
                cells = split(part);
            } else {
                upos = Pos.parse(part);
            }
        }
    }

    private List<Features> split(String feature) {
        int values = feature.indexOf('=') + 1;
        List<Features> finer = new ArrayList<>();
        for (Features cell : cells) {
            for (String value : feature.substring(values).split(",", -1)) {
                finer.add(cell.with(Features.parse(feature.substring(0, values) + value)));
            }
        }
        if (finer.size() > MOST_CELLS) {
            throw new IllegalArgumentException("a change may make at most " + MOST_CELLS + " readings of one");
        }
        return finer;
    }

    List<Reading> apply(String form, Reading old) {
        if (merged.size() > MOST_CACHED) {
            merged.clear();
        }
        List<Features> written = bare
                ? cells
                : merged.computeIfAbsent(
                        old.features(), own -> cells.stream().map(own::with).toList());
        String newLemma =
                lemma == null ? old.lemma() : lemma.replace("@form", form).replace("@small", Letters.lower(form));
        Pos newPos = upos == null ? old.upos() : upos;
        List<Reading> readings = new ArrayList<>();
        for (Features cell : written) {
            readings.add(new Reading(newLemma, newPos, old.xpos(), cell, old.chance() / written.size(), old.listed()));
        }
        return readings;
    }
}
