package org.glossator.internal.sources.imports;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * How the user has arranged a language's sources, by their ids.
 *
 * @param removed sources of the catalogue; a removed import is simply gone
 */
public record Arrangement(List<String> order, List<String> off, List<String> removed) {
    static final Arrangement NONE = new Arrangement(List.of(), List.of(), List.of());

    public Arrangement {
        order = List.copyOf(Objects.requireNonNullElse(order, List.of()));
        off = List.copyOf(Objects.requireNonNullElse(off, List.of()));
        removed = List.copyOf(Objects.requireNonNullElse(removed, List.of()));
    }

    /** Those that are not removed, in the user's order; any that came later go last. */
    public <T> List<T> arranged(List<T> sources, Function<T, String> id) {
        return sources.stream()
                .filter(source -> !removed.contains(id.apply(source)))
                .sorted(Comparator.comparingInt(
                        source -> order.contains(id.apply(source)) ? order.indexOf(id.apply(source)) : order.size()))
                .toList();
    }

    public <T> List<T> inUse(List<T> sources, Function<T, String> id) {
        return arranged(sources, id).stream()
                .filter(source -> !off.contains(id.apply(source)))
                .toList();
    }

    public Arrangement ordered(List<String> ids) {
        return new Arrangement(ids, off, removed);
    }

    public Arrangement switched(String id, boolean on) {
        return on == !off.contains(id) ? this : new Arrangement(order, on ? without(off, id) : with(off, id), removed);
    }

    public Arrangement removing(String id, boolean imported) {
        return new Arrangement(without(order, id), without(off, id), imported ? removed : with(removed, id));
    }

    Arrangement withNoneRemoved() {
        return new Arrangement(order, off, List.of());
    }

    private static List<String> with(List<String> ids, String id) {
        return Stream.concat(ids.stream(), Stream.of(id)).toList();
    }

    private static List<String> without(List<String> ids, String id) {
        return ids.stream().filter(other -> !other.equals(id)).toList();
    }
}
