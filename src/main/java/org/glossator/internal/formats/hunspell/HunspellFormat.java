package org.glossator.internal.formats.hunspell;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.glossator.internal.formats.FileFormat;
import org.glossator.internal.formats.FileSet;
import org.glossator.internal.formats.ReadOptions;
import org.glossator.internal.formats.TextLines;
import org.glossator.internal.model.Entries;
import org.glossator.internal.util.Problem;

/** A Hunspell dictionary, named by its {@code .dic} or its {@code .aff}. The latter states the encoding of both. */
public final class HunspellFormat implements FileFormat {
    private static final List<String> AFFIXES = List.of(".aff");
    private static final List<String> STEMS = List.of(".dic");
    private static final Pattern LOCALE = Pattern.compile("([a-z]{2,3})[_-][A-Z]{2}(?:[_-].*)?");

    @Override
    public String label() {
        return "hunspell";
    }

    @Override
    public boolean recognises(Path file) throws IOException {
        if (FileSet.hasEnding(file, ".dic")) {
            return FileSet.of(file).find(AFFIXES).isPresent() || beginsWithCount(file);
        }
        return FileSet.hasEnding(file, ".aff");
    }

    /** A word processor's own word list is a {@code .dic} too, but has no count. */
    private static boolean beginsWithCount(Path file) throws IOException {
        try {
            return TextLines.head(file, new ReadOptions(null, ISO_8859_1, null), 1).stream()
                    .anyMatch(line -> line.strip().matches("\\d+"));
        } catch (Problem e) {
            return false;
        }
    }

    @Override
    public List<Path> companions(Path main) {
        return List.of(FileSet.of(main).require(FileSet.hasEnding(main, ".aff") ? STEMS : AFFIXES));
    }

    @Override
    public Header header(Path main, ReadOptions options) {
        Matcher name = LOCALE.matcher(FileSet.of(main).stem());
        return new Header(null, null, name.matches() ? name.group(1) : null, null);
    }

    @Override
    public boolean hasGlosses() {
        return false;
    }

    @Override
    public Entries open(Path main, ReadOptions options) {
        FileSet files = FileSet.of(main);
        return HunspellReader.withFields(files.require(AFFIXES), files.require(STEMS));
    }
}
