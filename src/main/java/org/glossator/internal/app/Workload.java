package org.glossator.internal.app;

import java.time.Duration;

/**
 * A kind of costly request, with its share of a server. The places add up to fewer than Jetty's 250 threads, so some
 * are always left for lookups; the turns are what a heap of 512 MB holds beside four languages.
 */
public enum Workload {
    SEARCH("long searches", 72, Math.min(16, Math.max(2, Runtime.getRuntime().availableProcessors() / 2)), 10),
    TEXT("texts", 64, 2, 120),
    LARGE("large texts", 8, 1, 300),
    /** Never broken off, so it has places but takes no turn. */
    CHANGE("changes and uploads", 64, 0, 0),
    /** As slow as its reader, so it takes no turn either. */
    DOWNLOAD("downloads", 4, 0, 0);

    final String label;

    /** How many may be arriving, waiting, worked on or leaving. */
    final int places;

    /** How many are worked on at once. */
    final int turns;

    /** The longest that one is worked on. */
    final Duration budget;

    Workload(String label, int places, int turns, int seconds) {
        this.label = label;
        this.places = places;
        this.turns = turns;
        this.budget = Duration.ofSeconds(seconds);
    }
}
