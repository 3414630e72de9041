package org.glossator.internal.index.build;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.glossator.internal.index.StoredSense;
import org.glossator.internal.model.Letters;
import org.glossator.internal.model.Sense;
import org.glossator.internal.model.Source;
import org.jspecify.annotations.Nullable;

/** Collects a lexeme's translations, and puts each source's in order: those that other sources confirm go up. */
final class DraftSenses {
    /** What each confirming source adds to a translation's weight, as a multiple of it. */
    private static final double CONFIRMED = 1.5;

    /** A turned dictionary's unconfirmed translation is dropped below this share of its best. */
    private static final double WEAK = 0.4;

    private static final int MOST_TURNED = 6;

    /** A later translation of a sense is shown with it only if it has this share of the weight of the best. */
    private static final double WITH_ITS_SENSE = 0.5;

    private final Map<Key, Weighed> senses = new LinkedHashMap<>();
    private int groups;

    private record Key(int source, String text, @Nullable String condition, @Nullable String form) {}

    /** The sense is that of the claim which gave it most weight, and the total that of all. */
    private record Weighed(int source, Sense sense, double total, boolean confirmed) {
        Weighed plus(Weighed more) {
            Sense leading = more.sense.weight() > sense.weight() ? more.sense : sense;
            return new Weighed(source, leading, total + more.total, false);
        }
    }

    void add(Claim claim, double trust) {
        int before = groups;
        for (Sense sense : claim.senses()) {
            groups = Math.max(groups, before + sense.group());
            Sense numbered = sense.inGroup(sense.group() == 0 ? 0 : before + sense.group());
            senses.merge(
                    new Key(claim.source(), sense.text(), sense.condition(), sense.form()),
                    new Weighed(claim.source(), numbered, sense.weight() * trust, false),
                    Weighed::plus);
        }
    }

    boolean isEmpty() {
        return senses.isEmpty();
    }

    /** Source by source. */
    List<StoredSense> ordered(List<Source> sources) {
        Map<String, Set<Integer>> witnesses = new HashMap<>();
        Map<Integer, List<Weighed>> bySource = new TreeMap<>();
        for (Weighed one : senses.values()) {
            witnesses.computeIfAbsent(spelling(one), unused -> new HashSet<>()).add(one.source());
            bySource.computeIfAbsent(one.source(), unused -> new ArrayList<>()).add(one);
        }
        List<StoredSense> ordered = new ArrayList<>();
        bySource.forEach((source, own) -> {
            List<Weighed> shown =
                    switch (sources.get(source).role()) {
                        case CORE -> own;
                        case USER -> grouped(heaviestFirst(own.stream()));
                        case DICTIONARY -> grouped(heaviestFirst(own.stream().map(one -> confirmed(one, witnesses))));
                        case TURNED -> strong(heaviestFirst(own.stream().map(one -> confirmed(one, witnesses))));
                    };
            shown.forEach(one -> ordered.add(new StoredSense(source, one.sense(), one.confirmed())));
        });
        return ordered;
    }

    private static Weighed confirmed(Weighed one, Map<String, Set<Integer>> witnesses) {
        int others = Objects.requireNonNull(witnesses.get(spelling(one))).size() - 1;
        return new Weighed(one.source(), one.sense(), one.total() * (1 + CONFIRMED * others), others > 0);
    }

    private static List<Weighed> heaviestFirst(Stream<Weighed> senses) {
        return senses.sorted(Comparator.comparingDouble(one -> -one.total())).toList();
    }

    private static String spelling(Weighed one) {
        return Letters.withoutStress(Letters.lower(one.sense().text()));
    }

    private static List<Weighed> strong(List<Weighed> sorted) {
        return sorted.stream()
                .filter(one -> one.confirmed() || one.total() >= WEAK * sorted.get(0).total())
                .limit(MOST_TURNED)
                .toList();
    }

    /** The senses by their best translations, each with those that are near it; the other translations come last. */
    private static List<Weighed> grouped(List<Weighed> sorted) {
        Map<Integer, List<Weighed>> bySense = new LinkedHashMap<>();
        List<Weighed> rest = new ArrayList<>();
        for (Weighed one : sorted) {
            int group = one.sense().group() == 0 ? -1 - bySense.size() : one.sense().group();
            List<Weighed> same = bySense.computeIfAbsent(group, unused -> new ArrayList<>());
            (same.isEmpty() || one.total() >= WITH_ITS_SENSE * same.get(0).total() ? same : rest).add(one);
        }
        return Stream.concat(bySense.values().stream().flatMap(List::stream), rest.stream()).toList();
    }
}
