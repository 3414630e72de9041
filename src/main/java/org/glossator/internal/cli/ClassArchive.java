package org.glossator.internal.cli;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.util.IOUtils;

/**
 * Makes the class-data-sharing archive that the launcher starts Java with. It is a static one, since a dynamic one
 * leaves out classes as old as picocli's.
 */
public final class ClassArchive {
    private ClassArchive() {}

    /** The one argument is the file to make. It is left empty if this Java cannot, so that nobody tries again. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path archive = Path.of(arguments[0]);
        try (FileChannel lock = FileChannel.open(
                archive.resolveSibling("classes.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            if (lock.tryLock() != null && !Files.exists(archive)) {
                removeOthers(archive);
                make(archive);
            }
        }
    }

    private static void removeOthers(Path archive) throws IOException {
        try (DirectoryStream<Path> others = Files.newDirectoryStream(archive.resolveSibling("."), "classes-*.jsa")) {
            for (Path other : others) {
                Files.delete(other);
            }
        }
    }

    private static void make(Path archive) throws IOException, InterruptedException {
        Path scratch = archive.resolveSibling("classes.work");
        IOUtils.rm(scratch);
        Path list = Files.createDirectory(scratch).resolve("list");
        Path made = scratch.resolve("archive");
        if (java("-XX:DumpLoadedClassList=" + list, Rehearsal.class.getName(), scratch.toString())
                && java("-Xshare:dump", "-XX:SharedClassListFile=" + list, "-XX:SharedArchiveFile=" + made)) {
            // Java may crash on an archive that is cut short, so only a whole one gets the name.
            try (FileChannel written = FileChannel.open(made)) {
                written.force(true);
            }
            Files.move(made, archive, StandardCopyOption.ATOMIC_MOVE);
        } else {
            Files.createFile(archive);
        }
        IOUtils.rm(scratch);
    }

    private static boolean java(String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path")));
        command.addAll(List.of(arguments));
        return new ProcessBuilder(command).inheritIO().start().waitFor() == 0;
    }
}
