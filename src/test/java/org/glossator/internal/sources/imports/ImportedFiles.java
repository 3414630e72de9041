package org.glossator.internal.sources.imports;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.glossator.internal.formats.ReadEntries;

/** Reads a file as an import does: its format is found, and the copy that would be kept is read. */
public final class ImportedFiles {
    private ImportedFiles() {}

    public static CheckedImport checked(Path file, String language) {
        return CheckedImport.of(
                new ImportRequest(file, ImportRequest.nameOf(file), language, null, null, null, null, false),
                line -> {});
    }

    public static ReadEntries read(Path file, String language) throws IOException {
        try (CheckedImport checked = checked(file, language)) {
            return ReadEntries.of(
                    checked.listed("id", "copy").open(checked.found().main(), language));
        }
    }

    /** Each entry as an import shows it. */
    public static List<String> shown(ReadEntries read) {
        return read.entries().stream().map(Preview::line).toList();
    }

    public static List<String> shown(Path folder, String language, String text) throws IOException {
        ReadEntries read = read(Files.writeString(folder.resolve("words.txt"), text), language);
        assertThat(read.skipped()).isEmpty();
        return shown(read);
    }
}
