package org.glossator.internal.formats.morfologik;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import morfologik.stemming.Dictionary;
import org.glossator.internal.formats.FileFormat;
import org.glossator.internal.formats.FileSet;
import org.glossator.internal.formats.ReadOptions;
import org.glossator.internal.model.Entries;
import org.glossator.internal.model.Entry;
import org.glossator.internal.model.EntrySink;
import org.glossator.internal.util.Problem;

/** A Morfologik dictionary, named by its {@code .dict} or its {@code .info}: a tagger's, or a speller's word list. */
public final class MorfologikFormat implements FileFormat {
    private static final String MAGIC = "\\fsa";
    private static final List<String> AUTOMATON = List.of(".dict");
    private static final List<String> INFO = List.of(".info");

    @Override
    public String label() {
        return "morfologik";
    }

    @Override
    public boolean recognises(Path file) throws IOException {
        Path automaton = automaton(file);
        if (!Files.isRegularFile(automaton)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(automaton)) {
            return new String(in.readNBytes(MAGIC.length()), ISO_8859_1).equals(MAGIC);
        }
    }

    private static Path automaton(Path file) {
        return FileSet.hasEnding(file, ".info")
                ? FileSet.of(file).find(AUTOMATON).orElse(file)
                : file;
    }

    @Override
    public List<Path> companions(Path main) {
        return List.of(FileSet.of(main).require(FileSet.hasEnding(main, ".info") ? AUTOMATON : INFO));
    }

    @Override
    public boolean hasGlosses() {
        return false;
    }

    @Override
    public Entries open(Path main, ReadOptions options) {
        return sink -> read(automaton(main), Objects.requireNonNullElse(options.language(), "und"), sink);
    }

    private static void read(Path dict, String language, EntrySink sink) throws IOException {
        Dictionary dictionary = MorfologikFile.open(dict);
        Charset charset = dictionary.metadata.getDecoder().charset();
        for (ByteBuffer sequence : dictionary.fsa) {
            String text = charset.decode(sequence).toString();
            int end = text.indexOf(dictionary.metadata.getSeparatorAsChar());
            String word = end < 0 ? text : text.substring(0, end);
            // After a speller's word comes at most its frequency; a tagger's has a lemma and a tag.
            boolean hasLemma = end >= 0
                    && (!dictionary.metadata.isFrequencyIncluded()
                            || text.lastIndexOf(dictionary.metadata.getSeparatorAsChar()) > end);
            if (hasLemma) {
                if (word.indexOf('|') > 0) {
                    throw Problem.failure(dict + " is a synthesis dictionary; import the tagger's dictionary");
                }
                new MorfologikReader(dict, language).readInto(sink);
                return;
            }
            if (!word.isBlank()) {
                sink.accept(Entry.word(word, 0));
            }
        }
    }
}
