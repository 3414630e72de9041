package org.glossator.internal.sources.download;

import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.glossator.internal.util.Disk;
import org.glossator.internal.util.Locks;

/** Downloads Debian packages without root. apt itself checks each against the archive's signed index. */
final class Apt {
    private static final int TIMEOUT_MINUTES = 15;
    // The system's hooks around an update expect root, and would touch the system's own state.
    private static final String SETTINGS =
            """
            #clear APT::Update::Pre-Invoke;
            #clear APT::Update::Post-Invoke;
            #clear APT::Update::Post-Invoke-Success;
            Acquire::Languages "none";
            Acquire::Retries "1";
            Acquire::http::Timeout "30";
            Acquire::https::Timeout "30";
            APT::Get::AllowUnauthenticated "false";
            APT::Update::Error-Mode "any";
            Dir::Cache::pkgcache "pkgcache.bin";
            Dir::Cache::srcpkgcache "";
            """;

    private final Path program;
    private final Path state;
    private long updatedAt;
    private boolean updated;

    Apt(Path program, Path state) {
        this.program = program;
        this.state = state.toAbsolutePath();
    }

    boolean isAvailable() {
        return Files.isExecutable(program);
    }

    /** Tries the package lists that are already there, and fetches lists of its own only if those fail. */
    @SuppressWarnings("try")
    Path download(String name, Path folder, Consumer<String> progress) throws IOException {
        try (Closeable lock = Locks.acquire(state.resolve("lock"))) {
            Disk.write(SETTINGS, state.resolve("apt.conf"));
            try {
                run(folder, "download", name);
            } catch (InterruptedIOException e) {
                throw e;
            } catch (IOException e) {
                // One update serves all the packages of a run, but a server may be asked again days later.
                if (updated && System.nanoTime() - updatedAt < TimeUnit.MINUTES.toNanos(10)) {
                    throw e;
                }
                updateAndDownload(name, folder, progress);
            }
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(".deb"))
                    .findFirst()
                    .orElseThrow(() -> new IOException("it downloaded nothing"));
        }
    }

    private void updateAndDownload(String name, Path folder, Consumer<String> progress) throws IOException {
        progress.accept("fetching apt's package lists");
        Files.createDirectories(state.resolve("lists/partial"));
        IOException updateFailure = null;
        try {
            run(folder, "update");
        } catch (IOException e) {
            // One broken repository fails the update, though the package may be in another.
            updateFailure = e;
        }
        updated = true;
        updatedAt = System.nanoTime();
        try {
            run(folder, "download", name);
        } catch (IOException e) {
            throw updateFailure != null ? updateFailure : e;
        }
    }

    private void run(Path folder, String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(program.toString(), "-q"));
        command.addAll(List.of("-c", state.resolve("apt.conf").toString(), "-o", "Dir::Cache=" + state));
        if (Files.isDirectory(state.resolve("lists"))) {
            command.addAll(List.of("-o", "Dir::State::Lists=" + state.resolve("lists")));
        }
        command.addAll(List.of(arguments));
        Path log = state.resolve("apt.log");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment().put("LC_ALL", "C");
        Process process = builder.start();
        try {
            process.getOutputStream().close();
            if (!process.waitFor(TIMEOUT_MINUTES, TimeUnit.MINUTES)) {
                throw new InterruptedIOException("it did not finish in " + TIMEOUT_MINUTES + " minutes");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("it was interrupted");
        } finally {
            process.destroy();
        }
        if (process.exitValue() != 0) {
            throw new IOException(firstError(log).orElse("it ended with status " + process.exitValue()));
        }
    }

    private static Optional<String> firstError(Path log) throws IOException {
        return new String(Files.readAllBytes(log), StandardCharsets.UTF_8)
                .lines()
                .filter(line -> line.startsWith("E: "))
                // A private mirror's address may hold a password.
                .map(line -> line.substring(3).replaceAll("://[^/\\s]*@", "://"))
                .findFirst();
    }
}
