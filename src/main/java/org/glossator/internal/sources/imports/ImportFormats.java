package org.glossator.internal.sources.imports;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.glossator.internal.formats.FileFormat;
import org.glossator.internal.formats.ReadOptions;
import org.glossator.internal.formats.dictd.DictdFormat;
import org.glossator.internal.formats.hunspell.HunspellFormat;
import org.glossator.internal.formats.markup.DslFormat;
import org.glossator.internal.formats.markup.TeiFormat;
import org.glossator.internal.formats.markup.XdxfFormat;
import org.glossator.internal.formats.mdict.MdictFormat;
import org.glossator.internal.formats.morfologik.MorfologikFormat;
import org.glossator.internal.formats.stardict.StarDictFormat;
import org.glossator.internal.formats.tables.ConlluFormat;
import org.glossator.internal.formats.tables.TextFormats;
import org.glossator.internal.formats.wiktextract.WiktextractFormat;
import org.glossator.internal.formats.yomitan.YomitanFormat;
import org.glossator.internal.model.Letters;
import org.glossator.internal.util.Problem;

/** The formats that a user can import. */
public final class ImportFormats {
    /** Those that know their own files; the first to recognise a file takes it. */
    private static final List<FileFormat> STRICT = List.of(new FileFormat[] {
        // Binary formats
        new StarDictFormat(),
        new DictdFormat(),
        new YomitanFormat(),
        new MdictFormat(),
        new WiktextractFormat(),

        // Markup formats
        new DslFormat(),
        new XdxfFormat(),
        new TeiFormat(),

        // Lexicons in text
        new HunspellFormat(),
        new MorfologikFormat(),
        new ConlluFormat(),
    });

    static final List<FileFormat> ALL =
            Stream.concat(STRICT.stream(), TextFormats.ALL.stream()).toList();

    private ImportFormats() {}

    public static Optional<FileFormat> find(String name) {
        String small = Letters.lower(name);
        String label = small.equals("wordlist") ? "words" : small;
        return ALL.stream().filter(format -> format.label().equals(label)).findFirst();
    }

    public static FileFormat named(String name) {
        return find(name)
                .orElseThrow(() -> Problem.badCall("unknown format '" + name + "'; the formats are "
                        + ALL.stream().map(FileFormat::label).collect(Collectors.joining(", "))));
    }

    static Optional<FileFormat> recognise(Path file) throws IOException {
        for (FileFormat format : STRICT) {
            if (format.recognises(file)) {
                return Optional.of(format);
            }
        }
        return Optional.empty();
    }

    public static FileFormat detect(Path file, ReadOptions options) throws IOException {
        Optional<FileFormat> strict = recognise(file);
        return strict.isPresent() ? strict.get() : TextFormats.detect(file, options);
    }

    /**
     * Ding's lines or Anki's headers say more than "words" or "tsv" does. Earlier releases stored such files under those
     * names.
     */
    static FileFormat closer(FileFormat named, Path file, ReadOptions options) throws IOException {
        return TextFormats.ALL.contains(named)
                ? TextFormats.marked(file, options).orElse(named)
                : named;
    }
}
