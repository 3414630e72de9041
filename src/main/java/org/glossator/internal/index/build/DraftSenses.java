package org.glossator.internal.index.build;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.glossator.internal.index.StoredSense;
import org.glossator.internal.model.Letters;
import org.glossator.internal.model.Sense;
import org.glossator.internal.model.Source;
import org.jspecify.annotations.Nullable;

/** Collects a lexeme's translations, and puts each source's in order: those that other sources confirm go up. */
final class DraftSenses {
    /** What each confirming source adds to a translation's weight, as a multiple of it. */
    private static final double CONFIRMED = 0.5;

    /** A turned dictionary's translation is weak below this share of the word's best; half of it if it is confirmed. */
    private static final double WEAK = 0.6;

    private static final int MOST_TURNED = 6;

    /** A later translation of a sense is shown with it only if it has this share of the weight of the best. */
    private static final double WITH_ITS_SENSE = 0.5;

    private final Map<Key, Weighed> senses = new LinkedHashMap<>();
    private int groups;

    private record Key(int source, String text, @Nullable String condition, @Nullable String form) {}

    /** The sense is that of the claim which gave it most weight, and the total that of all. */
    private record Weighed(int source, Sense sense, double total) {
        Weighed plus(Weighed more) {
            Sense leading = more.sense.weight() > sense.weight() ? more.sense : sense;
            // What is also given with no label is in general use.
            String note = sense.note() == null || more.sense.note() == null ? null : leading.note();
            return new Weighed(
                    source,
                    new Sense(
                            leading.text(),
                            leading.weight(),
                            leading.group(),
                            note,
                            leading.condition(),
                            leading.form()),
                    total + more.total);
        }
    }

    void add(Claim claim, double trust) {
        int before = groups;
        for (Sense sense : claim.senses()) {
            groups = Math.max(groups, before + sense.group());
            Sense numbered = sense.inGroup(sense.group() == 0 ? 0 : before + sense.group());
            senses.merge(
                    new Key(claim.source(), sense.text(), sense.condition(), sense.form()),
                    new Weighed(claim.source(), numbered, sense.weight() * trust),
                    Weighed::plus);
        }
    }

    boolean isEmpty() {
        return senses.isEmpty();
    }

    /** Source by source. */
    List<StoredSense> ordered(List<Source> sources) {
        Map<String, Map<Integer, Double>> witnesses = new HashMap<>();
        Map<Integer, List<Weighed>> bySource = new TreeMap<>();
        for (Weighed one : senses.values()) {
            witnesses
                    .computeIfAbsent(spelling(one), unused -> new HashMap<>())
                    .merge(one.source(), one.total(), Double::sum);
            bySource.computeIfAbsent(one.source(), unused -> new ArrayList<>()).add(one);
        }
        Function<Weighed, Collection<Double>> weights =
                one -> Objects.requireNonNull(witnesses.get(spelling(one))).values();
        Map<String, Double> best = new HashMap<>();
        Map<Integer, List<Weighed>> agreed = new HashMap<>();
        bySource.forEach((source, own) -> {
            List<Weighed> sorted = heaviestFirst(own.stream().map(one -> agreed(one, weights.apply(one))));
            agreed.put(source, sorted);
            if (sources.get(source).role() != Source.Role.CORE) {
                best.merge(glossLanguage(sources.get(source)), sorted.get(0).total(), Math::max);
            }
        });
        List<StoredSense> ordered = new ArrayList<>();
        bySource.forEach((source, own) -> {
            Source.Role role = sources.get(source).role();
            List<Weighed> sorted = Objects.requireNonNull(agreed.get(source));
            List<Weighed> kept =
                    switch (role) {
                        case CORE -> own;
                        case USER -> grouped(heaviestFirst(own.stream()));
                        case DICTIONARY -> grouped(sorted);
                        case TURNED -> sorted.subList(0, Math.min(MOST_TURNED, sorted.size()));
                    };
            double bar = WEAK * best.getOrDefault(glossLanguage(sources.get(source)), 0.0);
            for (Weighed one : kept) {
                boolean isWeak = role == Source.Role.TURNED
                        && one.total() < (weights.apply(one).size() > 1 ? bar / 2 : bar);
                ordered.add(new StoredSense(source, one.sense(), isWeak));
            }
        });
        return ordered;
    }

    private static String glossLanguage(Source source) {
        return String.valueOf(source.credit().glossLanguage());
    }

    /** With the weight that all sources give it. */
    private static Weighed agreed(Weighed one, Collection<Double> weights) {
        double sum = weights.stream().mapToDouble(Double::doubleValue).sum();
        return new Weighed(one.source(), one.sense(), sum * (1 + CONFIRMED * (weights.size() - 1)));
    }

    private static List<Weighed> heaviestFirst(Stream<Weighed> senses) {
        return senses.sorted(Comparator.comparingDouble(one -> -one.total())).toList();
    }

    private static String spelling(Weighed one) {
        return Letters.withoutStress(Letters.lower(one.sense().text()));
    }

    /** The senses by their best translations, each with those that are near it; the other translations come last. */
    private static List<Weighed> grouped(List<Weighed> sorted) {
        Map<Integer, List<Weighed>> bySense = new LinkedHashMap<>();
        List<Weighed> rest = new ArrayList<>();
        for (Weighed one : sorted) {
            int group =
                    one.sense().group() == 0 ? -1 - bySense.size() : one.sense().group();
            List<Weighed> same = bySense.computeIfAbsent(group, unused -> new ArrayList<>());
            (same.isEmpty() || one.total() >= WITH_ITS_SENSE * same.get(0).total() ? same : rest).add(one);
        }
        return Stream.concat(bySense.values().stream().flatMap(List::stream), rest.stream())
                .toList();
    }
}
