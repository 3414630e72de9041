package org.glossator.internal.sources;

import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.glossator.internal.store.LanguageCode;

/** Gathers a language's layers as a build would, for tests that read sources without an index. */
public final class TestSources {
    private TestSources() {}

    /** The sources in use, in the user's order. */
    public static SourceStore.Gathered gather(SourceStore store, String language, Consumer<String> progress) {
        if (!store.languages().contains(LanguageCode.canonical(language))) {
            return new SourceStore.Gathered(List.of(), List.of());
        }
        Layout layout = store.layout(language);
        List<SourceStore.Gathered> layers = layout.layers().stream()
                .map(layer -> layer.gather().apply(progress))
                .toList();
        return new SourceStore.Gathered(
                layers.stream()
                        .flatMap(layer -> layer.sources().stream())
                        .filter(source ->
                                layout.order().contains(source.credit().id()))
                        .sorted(Comparator.comparingInt(
                                source -> layout.order().indexOf(source.credit().id())))
                        .toList(),
                layers.stream()
                        .flatMap(layer -> layer.missing().stream())
                        .filter(source ->
                                layout.order().contains(source.credit().id()))
                        .toList());
    }
}
