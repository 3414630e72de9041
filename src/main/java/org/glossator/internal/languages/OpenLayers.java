package org.glossator.internal.languages;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.lucene.index.IndexFormatTooNewException;
import org.apache.lucene.index.IndexFormatTooOldException;
import org.glossator.internal.index.LayerList;
import org.glossator.internal.index.LexiconIndex;
import org.glossator.internal.index.LexiconView;
import org.glossator.internal.store.Checksums;
import org.glossator.internal.store.Checksums.Occasion;
import org.glossator.internal.store.IndexFiles;
import org.glossator.internal.store.Shared;
import org.glossator.internal.util.Causes;
import org.jspecify.annotations.Nullable;

/** The stored layers of one generation. A layer is shared with the generations before and after that list it too. */
final class OpenLayers implements Closeable {
    final Path generation;
    final LayerList list;
    final Checksums checksums;
    private final Map<Path, Shared<LexiconIndex>> layers = new LinkedHashMap<>();

    private OpenLayers(Path generation, LayerList list, Checksums checksums) {
        this.generation = generation;
        this.list = list;
        this.checksums = checksums;
    }

    /** Only the layers that the generation before lacks are read. */
    static OpenLayers open(Path generation, @Nullable OpenLayers before, Occasion occasion, boolean mayWrite)
            throws IOException {
        LayerList list = LayerList.read(generation);
        List<Path> folders = Stream.concat(Stream.of(generation), list.paths(generation).stream())
                .toList();
        OpenLayers open = new OpenLayers(generation, list, new Checksums(generation, folders, mayWrite));
        open.checksums.verify(occasion);
        try {
            for (Path folder : list.paths(generation)) {
                Shared<LexiconIndex> known = before == null ? null : before.layers.get(folder);
                open.layers.put(folder, known != null ? known.retained() : shared(openLayer(folder)));
            }
            return open;
        } catch (IOException e) {
            open.close();
            throw e;
        }
    }

    private static Shared<LexiconIndex> shared(LexiconIndex layer) {
        return new Shared<>(layer, layer);
    }

    static LexiconIndex openLayer(Path folder) throws IOException {
        // Lucene would make a folder that it misses, even in a read-only home.
        if (!Files.isDirectory(folder.resolve(IndexFiles.MODELS))) {
            throw new NoSuchFileException(folder.resolve(IndexFiles.MODELS).toString());
        }
        try {
            return new LexiconIndex(folder);
        } catch (RuntimeException e) {
            throw new IOException(e.toString(), e);
        }
    }

    /** Words why an index cannot be used. */
    static String fault(IOException failure) {
        return failure instanceof IndexFormatTooOldException || failure instanceof IndexFormatTooNewException
                ? "the index is of another version"
                : "the index is damaged (" + Causes.of(failure) + ")";
    }

    /** The same, for one more user, who must close it. */
    OpenLayers retained() {
        layers.values().forEach(Shared::retained);
        return this;
    }

    LexiconView view() {
        return new LexiconView(layers.values().stream().map(Shared::get).toList(), list.order());
    }

    @Override
    public void close() {
        layers.values().forEach(Shared::close);
    }
}
