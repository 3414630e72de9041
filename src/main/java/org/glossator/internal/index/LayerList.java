package org.glossator.internal.index;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.index.IndexFormatTooOldException;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.util.IOFunction;
import org.glossator.internal.store.Generations;
import org.glossator.internal.store.IndexFiles;

/**
 * A generation of a language, as Lucene's commit point is one of an index: the layers, which stand beside it in folders
 * of their own, and the sources in use. A change writes a new list, and builds only the layers that it touches.
 *
 * @param fingerprint of the language's manifest at the time
 * @param folders the names of the layers' folders, lowest first
 * @param keys for each layer, a digest of the sources that it holds
 * @param order the ids of the sources in use
 */
public record LayerList(String fingerprint, List<String> folders, List<String> keys, List<String> order) {
    public static LayerList read(Path generation) throws IOException {
        if (isUnlayered(generation)) {
            throw new IndexFormatTooOldException(generation.toString(), "it has no layers");
        }
        return read(
                generation,
                IndexFiles.LAYERS,
                in -> new LayerList(
                        in.readString(),
                        IndexFiles.readStrings(in),
                        IndexFiles.readStrings(in),
                        IndexFiles.readStrings(in)));
    }

    private static <T> T read(Path folder, String name, IOFunction<DataInput, T> body) throws IOException {
        // Lucene would make a folder that it misses, even in a read-only home.
        if (!Files.isDirectory(folder)) {
            throw new NoSuchFileException(folder.toString());
        }
        try (Directory directory = FSDirectory.open(folder)) {
            return IndexFiles.read(directory, name, body);
        }
    }

    /** The generations of a language's folder, each of which keeps its layers from being swept away. */
    public static Generations generations(Path folder) {
        return new Generations(
                folder,
                generation ->
                        isUnlayered(generation) ? List.of() : read(generation).paths(generation));
    }

    /** As the first releases wrote it. */
    private static boolean isUnlayered(Path generation) {
        return Files.exists(generation.resolve(IndexFiles.ABOUT));
    }

    public List<Path> paths(Path generation) {
        return folders.stream().map(generation::resolveSibling).toList();
    }

    /** What each layer holds, by the name of its folder. No layer is opened for it. */
    public Map<String, About> contents(Path generation) throws IOException {
        Map<String, About> contents = new LinkedHashMap<>();
        for (String folder : folders) {
            contents.put(folder, read(generation.resolveSibling(folder), IndexFiles.ABOUT, About::read));
        }
        return contents;
    }

    public void write(Path generation) throws IOException {
        try (Directory directory = FSDirectory.open(generation)) {
            IndexFiles.write(directory, IndexFiles.LAYERS, out -> {
                out.writeString(fingerprint);
                IndexFiles.writeStrings(out, folders);
                IndexFiles.writeStrings(out, keys);
                IndexFiles.writeStrings(out, order);
            });
        }
    }
}
