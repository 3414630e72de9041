package org.glossator.internal.formats.dictd;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.glossator.internal.formats.FileFormat;
import org.glossator.internal.formats.FileSet;
import org.glossator.internal.formats.ReadOptions;
import org.glossator.internal.formats.Spool;
import org.glossator.internal.model.Entries;
import org.glossator.internal.model.Entry;
import org.glossator.internal.util.Problem;

/** Any dictd database, with all its articles. Either of its two files stands for both. */
public final class DictdFormat implements FileFormat {
    private static final List<String> INDEX = List.of(".index");
    private static final List<String> TEXT = List.of(".dict.dz", ".dict");
    private static final List<String> ENDINGS = List.of(".index", ".dict.dz", ".dict");
    private static final Pattern INDEX_LINE = Pattern.compile("(?m)^[^\t\n]*\t[A-Za-z0-9+/]+\t[A-Za-z0-9+/]+(?:\t|$)");
    private static final int SAMPLE_BYTES = 2048;

    @Override
    public String label() {
        return "dictd";
    }

    @Override
    public boolean recognises(Path file) throws IOException {
        Optional<Path> index = FileSet.of(file, ENDINGS).flatMap(files -> files.find(INDEX));
        if (index.isEmpty()) {
            return false;
        }
        // With its text beside it, an index that cannot be read is a fault of this format, and no word list.
        if (files(file).find(TEXT).isPresent()) {
            return true;
        }
        try (InputStream in = Files.newInputStream(index.get())) {
            return INDEX_LINE
                    .matcher(new String(in.readNBytes(SAMPLE_BYTES), StandardCharsets.ISO_8859_1))
                    .find();
        }
    }

    @Override
    public List<Path> companions(Path main) {
        FileSet files = files(main);
        return Stream.of(files.require(INDEX), files.require(TEXT))
                .filter(file -> !file.equals(main))
                .toList();
    }

    @Override
    public Header header(Path main, ReadOptions options) throws IOException {
        return database(main, options).header();
    }

    @Override
    public Entries open(Path main, ReadOptions options) {
        return sink -> {
            Database database = database(main, options);
            WholeArticles whole = new WholeArticles(database.parser());
            try (Spool keys = new Spool()) {
                database.fileKeys(keys);
                database.articles().read(sink, (offset, article) -> {
                    for (Entry entry : whole.entries(article, keys.take(Long.toString(offset)))) {
                        sink.accept(entry);
                    }
                });
            }
        };
    }

    private static Database database(Path main, ReadOptions options) throws IOException {
        FileSet files = files(main);
        return new Database(files.require(INDEX), files.require(TEXT), options.encoding());
    }

    private static FileSet files(Path main) {
        return FileSet.of(main, ENDINGS)
                .orElseThrow(() -> Problem.badCall(main.getFileName() + " is not a dictd file; name the .index file"));
    }
}
