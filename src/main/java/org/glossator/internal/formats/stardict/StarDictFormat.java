package org.glossator.internal.formats.stardict;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.glossator.internal.formats.FileFormat;
import org.glossator.internal.formats.FileSet;
import org.glossator.internal.formats.Links;
import org.glossator.internal.formats.ReadOptions;
import org.glossator.internal.model.Entries;
import org.glossator.internal.util.Problem;

/** StarDict: a header, an index, the articles, and perhaps synonyms. Any of the files stands for all. */
public final class StarDictFormat implements FileFormat {
    static final List<String> INFO = List.of(".ifo");
    static final List<String> INDEX = List.of(".idx", ".idx.gz", ".idx.dz");
    static final List<String> ARTICLES = List.of(".dict.dz", ".dict");
    static final List<String> SYNONYMS = List.of(".syn", ".syn.dz", ".syn.gz");
    private static final List<String> ENDINGS =
            Stream.of(INFO, INDEX, ARTICLES, SYNONYMS).flatMap(List::stream).toList();

    @Override
    public String label() {
        return "stardict";
    }

    @Override
    public boolean recognises(Path file) throws IOException {
        Optional<FileSet> files = FileSet.of(file, ENDINGS);
        Optional<Path> info = files.flatMap(set -> set.find(INFO));
        // With an index beside it, a header that cannot be read is a fault of this format.
        return info.isPresent() && (files.flatMap(set -> set.find(INDEX)).isPresent() || Info.isOne(info.get()));
    }

    @Override
    public List<Path> companions(Path main) throws IOException {
        FileSet files = files(main);
        List<Path> all = new ArrayList<>(List.of(files.require(INFO), files.require(INDEX), files.require(ARTICLES)));
        // A header that cannot be read is reported later, once the files are known to be one dictionary.
        Path info = files.require(INFO);
        (Info.isOne(info) ? synonyms(files, Info.read(info)) : files.find(SYNONYMS)).ifPresent(all::add);
        all.remove(main);
        return all;
    }

    static Optional<Path> synonyms(FileSet files, Info info) {
        return info.number("synwordcount") > 0 ? Optional.of(files.require(SYNONYMS)) : files.find(SYNONYMS);
    }

    @Override
    public Header header(Path main, ReadOptions options) throws IOException {
        return Info.read(files(main).require(INFO)).header();
    }

    @Override
    public Entries open(Path main, ReadOptions options) {
        return Links.followed(sink -> new StarDictReader(files(main), options).readInto(sink));
    }

    private static FileSet files(Path main) {
        return FileSet.of(main, ENDINGS)
                .orElseThrow(() -> Problem.badCall(main.getFileName() + " is not a StarDict file; name the .ifo file"));
    }
}
