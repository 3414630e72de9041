package org.glossator.internal.sources;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * The layers that a language's sources call for, lowest first: the catalogue's, and then the user's imports.
 *
 * @param order the ids of the sources in use; the layers also hold those that are off
 */
public record Layout(String fingerprint, List<Layer> layers, List<String> order) {
    /**
     * One layer.
     *
     * @param key changes when the layer must be built again
     * @param holdsImports whether its sources are at hand, so that trying a missing one again is cheap
     * @param gather obtains its sources, and reports its progress to its argument
     */
    public record Layer(String key, boolean holdsImports, Function<Consumer<String>, SourceStore.Gathered> gather) {}

    public List<String> keys() {
        return layers.stream().map(Layer::key).toList();
    }
}
