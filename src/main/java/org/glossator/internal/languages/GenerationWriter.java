package org.glossator.internal.languages;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.apache.lucene.util.IOUtils;
import org.glossator.internal.index.About;
import org.glossator.internal.index.LayerList;
import org.glossator.internal.index.LexiconIndex;
import org.glossator.internal.index.LexiconView;
import org.glossator.internal.index.build.IndexBuilder;
import org.glossator.internal.model.Source;
import org.glossator.internal.sources.Layout;
import org.glossator.internal.sources.SourceStore;
import org.glossator.internal.store.Checksums;
import org.glossator.internal.store.Checksums.Occasion;
import org.glossator.internal.store.Generations;
import org.glossator.internal.util.Problem;

/** Writes the generation that a language's sources call for, and builds only the layers that the current one lacks. */
final class GenerationWriter implements Closeable {
    private final String language;
    private final Layout layout;
    private final Generations generations;
    private final Consumer<String> progress;
    private final List<LexiconIndex> layers = new ArrayList<>();
    private final List<String> folders = new ArrayList<>();

    GenerationWriter(String language, Layout layout, Generations generations, Consumer<String> progress) {
        this.language = language;
        this.layout = layout;
        this.generations = generations;
        this.progress = progress;
    }

    /** If it fails, the generation before stays current. */
    void write(Scrutiny scrutiny) throws IOException {
        Path current = generations.current().orElse(null);
        if (current != null && reuse(current, scrutiny)) {
            generations.sweep();
            return;
        }
        generations.replace(generation -> {
            try {
                while (layers.size() < layout.layers().size()) {
                    build(layout.layers().get(layers.size()));
                }
                requireWords();
                list().write(generation);
            } finally {
                // Windows removes no file that is still mapped.
                close();
            }
        });
    }

    /** Keeps the lowest layers that are whole and hold the same sources. True if there is nothing more to do. */
    private boolean reuse(Path generation, Scrutiny scrutiny) {
        try {
            LayerList old = LayerList.read(generation);
            for (int at = 0;
                    at < Math.min(old.keys().size(), layout.keys().size())
                            && old.keys().get(at).equals(layout.keys().get(at));
                    at++) {
                Path folder = old.paths(generation).get(at);
                new Checksums(generation, List.of(folder), false)
                        .verify(scrutiny == Scrutiny.TIMES ? Occasion.OPENING : Occasion.FAULT);
                LexiconIndex layer = OpenLayers.openLayer(folder);
                if (!layer.about().isComplete()
                        && (scrutiny == Scrutiny.SOURCES
                                || layout.layers().get(at).holdsImports())) {
                    layer.close();
                    return false;
                }
                add(folder, layer);
            }
            return old.equals(list());
        } catch (IOException unusable) {
            progress.accept(OpenLayers.fault(unusable) + ": building it again");
            return false;
        }
    }

    private void build(Layout.Layer layer) throws IOException {
        SourceStore.Gathered gathered = layer.gather().apply(progress);
        List<About.Contribution> missing = gathered.missing().stream()
                .map(source -> new About.Contribution(source.credit(), Source.Role.DICTIONARY, source.cause()))
                .toList();
        LexiconView beneath = layers.isEmpty() ? null : LexiconView.of(List.copyOf(layers));
        Path folder = generations.newFolder();
        IndexBuilder.build(new IndexBuilder.Plan(language, gathered.sources(), missing, beneath, 0), folder, progress);
        add(folder, OpenLayers.openLayer(folder));
    }

    private void add(Path folder, LexiconIndex layer) {
        layers.add(layer);
        folders.add(String.valueOf(folder.getFileName()));
    }

    private LayerList list() {
        return new LayerList(layout.fingerprint(), folders, layout.keys(), layout.order());
    }

    /** The core alone does not count, or a machine with no network would get a language with no forms. */
    private void requireWords() {
        List<About.Contribution> sources =
                new LexiconView(layers, layout.order()).about().sources();
        boolean isEmpty = layers.stream().allMatch(layer -> layer.about().lexemes() == 0);
        List<About.Contribution> needed = sources.stream()
                .filter(source -> source.role() != Source.Role.CORE)
                .toList();
        boolean hasOnlyCore =
                needed.size() < sources.size() && needed.stream().allMatch(source -> source.problem() != null);
        // With no fault to blame, the user has switched off or removed every source of words.
        if ((isEmpty || hasOnlyCore) && needed.stream().anyMatch(source -> source.problem() != null)) {
            throw Problem.failure("no source of " + language + " gave any word"
                    + sources.stream()
                            .filter(source -> source.problem() != null)
                            .map(source -> "; " + source.credit().id() + ": " + source.problem())
                            .collect(Collectors.joining()));
        }
    }

    @Override
    public void close() throws IOException {
        List<LexiconIndex> open = List.copyOf(layers);
        layers.clear();
        IOUtils.close(open);
    }
}
