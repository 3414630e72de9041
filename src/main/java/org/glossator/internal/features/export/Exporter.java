package org.glossator.internal.features.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Objects;
import org.apache.lucene.util.IOUtils;
import org.glossator.internal.index.LexiconView;
import org.glossator.internal.util.Disk;
import org.glossator.internal.util.Problem;

/** Writes an export beside its place and then renames it. It replaces nothing but an earlier export. */
public final class Exporter {
    private static final int SIGNATURE_WITHIN = 512;

    /**
     * What an export holds.
     *
     * @param others the forms, or in a table of glosses the glosses
     * @param tooLong the words left out because the format has no room for them
     */
    public record Written(long headwords, long others, long tooLong) {}

    private Exporter() {}

    /** {@code out} is a folder for StarDict, and otherwise a file. */
    public static Written export(LexiconView index, ExportFormat format, Path out) {
        Contents contents = new Contents(index);
        try {
            // A link stays a link: what it points to is replaced.
            Path target = Files.exists(out) ? out.toRealPath() : out.toAbsolutePath();
            return format == ExportFormat.STARDICT ? intoFolder(contents, target) : intoFile(contents, format, target);
        } catch (AccessDeniedException e) {
            throw Problem.failure("cannot write " + out + ": permission denied", e);
        } catch (IOException e) {
            throw Problem.failure("cannot write " + out + ": " + e.getMessage(), e);
        }
    }

    private static Written intoFile(Contents contents, ExportFormat format, Path target) throws IOException {
        if (Files.isDirectory(target)) {
            throw Problem.badCall(target + " is a folder; name the file to write");
        }
        requireReplaceable(target, target);
        Path scratch = scratchIn(Objects.requireNonNull(target.getParent()));
        try {
            Path part = scratch.resolve("export");
            Written written =
                    switch (format) {
                        case YOMITAN -> Yomitan.write(contents, part);
                        case TSV -> Tables.writeGlosses(contents, part);
                        default -> Tables.writeForms(contents, part);
                    };
            publish(part, target);
            return written;
        } finally {
            IOUtils.rm(scratch);
        }
    }

    private static Written intoFolder(Contents contents, Path folder) throws IOException {
        String name = "glossator-" + contents.language();
        for (String extension : StarDict.EXTENSIONS) {
            requireReplaceable(folder.resolve(name + extension), folder.resolve(name + ".ifo"));
        }
        Path scratch = scratchIn(folder);
        try {
            Written written = StarDict.write(contents, scratch, name);
            for (String extension : StarDict.EXTENSIONS) {
                publish(scratch.resolve(name + extension), folder.resolve(name + extension));
            }
            return written;
        } finally {
            IOUtils.rm(scratch);
        }
    }

    private static Path scratchIn(Path folder) throws IOException {
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw Problem.badCall(folder + " is a file, where the export needs a folder");
        }
        return Files.createTempDirectory(Files.createDirectories(folder), ".glossator-export-");
    }

    private static void requireReplaceable(Path file, Path signed) throws IOException {
        if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)
                && !(Files.isRegularFile(file) && (Files.size(file) == 0 || isSigned(signed)))) {
            throw Problem.badCall(file + " exists and is not an earlier export; remove it or choose another name");
        }
    }

    private static boolean isSigned(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(SIGNATURE_WITHIN), UTF_8).contains(Contents.SIGNATURE);
        }
    }

    private static void publish(Path finished, Path target) throws IOException {
        IOUtils.fsync(finished, false);
        Disk.move(finished, target);
    }
}
