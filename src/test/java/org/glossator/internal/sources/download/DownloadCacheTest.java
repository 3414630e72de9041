package org.glossator.internal.sources.download;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.glossator.internal.sources.Fixtures;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DownloadCacheTest {
    private static final List<String> WORDS = List.of("usr/share/words");

    @TempDir
    Path machine;

    private final List<String> progress = new CopyOnWriteArrayList<>();
    private final AtomicInteger requests = new AtomicInteger();
    private HttpServer server;
    private byte[] archive;
    private volatile byte[] served;
    private volatile int withheld;
    private volatile boolean stalls;

    @BeforeEach
    void serve() throws IOException {
        archive = Fixtures.deb(Map.of("./usr/share/words", "книга", "./usr/share/more", "дом", "../../../escape", "x"));
        served = archive;
        server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        server.createContext("/package", exchange -> {
            requests.incrementAndGet();
            exchange.sendResponseHeaders(200, served.length);
            exchange.getResponseBody().write(served, 0, served.length - withheld);
            exchange.getResponseBody().flush();
            if (!stalls) {
                exchange.getResponseBody().close();
            }
        });
        server.start();
    }

    @AfterEach
    void stop() {
        server.stop(0);
    }

    @Test
    void downloadsOnceAndUnpacksOnlyWhatIsAskedFor() throws IOException {
        assertThat(obtain(origin("debian:words"))).isEqualTo("книга");
        try (Stream<Path> files = Files.walk(machine)) {
            assertThat(files.map(file -> file.getFileName().toString())).doesNotContain("more", "escape");
        }
        List<Path> more =
                Fixtures.cache(machine).obtain(origin("debian:words"), List.of("usr/share/more"), progress::add);
        assertThat(Files.readString(more.get(0))).isEqualTo("дом");
        assertThat(requests).hasValue(1);
    }

    @Test
    void aMovedCacheServesWithNoRequest(@TempDir Path other) throws IOException {
        obtain(origin("words"));
        Files.move(machine.resolve("cache"), other.resolve("cache"));
        progress.clear();
        List<Path> files = Fixtures.cache(other).obtain(origin("words"), WORDS, progress::add);
        assertThat(Files.readString(files.get(0))).isEqualTo("книга");
        assertThat(requests).hasValue(1);
        assertThat(progress).isEmpty();
    }

    @Test
    void aWrongChecksumIsRefusedAndNotKept() throws IOException {
        served = Fixtures.deb(Map.of("./usr/share/words", "other"));
        assertThatThrownBy(() -> obtain(origin("words"))).hasMessageContaining("wrong checksum");
        served = archive;
        assertThat(obtain(origin("words"))).isEqualTo("книга");
    }

    @Test
    void aDownloadThatIsCutOffNeverCounts() throws IOException {
        withheld = 10;
        assertThatThrownBy(() -> obtain(origin("words"))).hasMessageContaining("cut off");
        withheld = 0;
        assertThat(obtain(origin("words"))).isEqualTo("книга");
    }

    @Test
    void givesUpOnAServerThatFallsSilent() {
        withheld = 10;
        stalls = true;
        DownloadCache impatient = new DownloadCache(machine.resolve("cache"), machine, machine, Duration.ofMillis(200));
        assertThatThrownBy(() -> impatient.obtain(origin("words"), WORDS, progress::add))
                .hasMessageContaining("silent");
    }

    @Test
    void whatAKilledProcessLeftIsReportedAndDiscarded() throws IOException {
        Path folder = machine.resolve("cache/packages/debian-words");
        Fixtures.write(folder.resolve("partial/download"), Arrays.copyOf(archive, 20));
        Fixtures.write(folder.resolve("files/usr/share/words"), Fixtures.utf8("кн"));
        assertThat(obtain(origin("debian:words"))).isEqualTo("книга");
        assertThat(progress).containsOnlyOnce("words: discarding a half-finished download");
        assertThat(folder.resolve("partial")).doesNotExist();
    }

    @Test
    void aDamagedFileIsUnpackedAgainFromTheKeptArchive() throws IOException {
        Files.writeString(
                Fixtures.cache(machine)
                        .obtain(origin("words"), WORDS, progress::add)
                        .get(0),
                "кн");
        assertThat(obtain(origin("words"))).isEqualTo("книга");
        assertThat(requests).hasValue(1);
    }

    @Test
    void concurrentCallersShareOneDownload() throws Exception {
        ExecutorService pool = Executors.newFixedThreadPool(4);
        try {
            Callable<String> call = () -> obtain(origin("words"));
            for (Future<String> result : pool.invokeAll(Collections.nCopies(4, call))) {
                assertThat(result.get()).isEqualTo("книга");
            }
        } finally {
            pool.shutdown();
        }
        assertThat(requests).hasValue(1);
    }

    @Test
    void fallsBackToAnArchiveWithOtherPaths() throws IOException {
        served = Fixtures.tgz(Map.of("package/index", "книга"));
        Origin origin = new Origin(
                "debian:words",
                List.of(
                        new Pin("gone", null, Fixtures.sha256(archive), Map.of()),
                        new Pin("package", null, Fixtures.sha256(served), Map.of("usr/share/words", "package/index"))),
                List.of(),
                base());
        assertThat(obtain(origin)).isEqualTo("книга");
    }

    @Test
    void namesAFileThatThePackageLacks() {
        assertThatThrownBy(() -> Fixtures.cache(machine).obtain(origin("words"), List.of("absent"), progress::add))
                .hasMessageEndingWith("it holds no absent");
    }

    @Test
    void anInstalledPackageNeedsNoDownloadAndOutlivesItsRemoval() throws IOException {
        Path installed = Fixtures.write(machine.resolve("usr/share/words"), Fixtures.utf8("installed"));
        assertThat(obtain(origin("debian:words"))).isEqualTo("installed");
        Files.delete(installed);
        assertThat(obtain(origin("debian:words"))).isEqualTo("installed");
        assertThat(requests).hasValue(0);
    }

    @ParameterizedTest
    @CsvSource({"книга, 0", "tampered, 1"})
    void theLocalMavenRepositoryIsUsedOnlyIfTheChecksumFits(String local, int downloads) throws IOException {
        archive = Fixtures.zip(Map.of("usr/share/words", "книга"));
        served = archive;
        byte[] jar = downloads == 0 ? archive : Fixtures.zip(Map.of("usr/share/words", local));
        Fixtures.write(machine.resolve("m2/org/example/words/1.0/words-1.0.jar"), jar);
        assertThat(obtain(origin("maven:org.example:words:1.0"))).isEqualTo("книга");
        assertThat(requests).hasValue(downloads);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aptUpdatesItsOwnListsOnceAndOnlyAfterAFailure() throws IOException {
        Fixtures.write(machine.resolve("words.deb"), archive);
        Path apt = Fixtures.write(
                machine.resolve("usr/bin/apt-get"),
                Fixtures.utf8(
                        """
                #!/bin/sh
                machine=$(dirname "$0")/../..
                case "$*" in
                  *Dir::State::Lists=*update) echo update >> "$machine/calls" ;;
                  *Dir::State::Lists=*"download words") cp "$machine/words.deb" . ;;
                  *) echo "E: Unable to locate package"; exit 100 ;;
                esac
                """));
        assertThat(apt.toFile().setExecutable(true)).isTrue();
        DownloadCache cache = Fixtures.cache(machine);
        assertThat(Files.readString(cache.obtain(origin("debian:words"), WORDS, progress::add)
                        .get(0)))
                .isEqualTo("книга");
        assertThatThrownBy(() ->
                        cache.obtain(new Origin("debian:absent", List.of(), List.of(), base()), WORDS, progress::add))
                .hasMessage("apt-get: Unable to locate package");
        assertThat(Files.readAllLines(machine.resolve("calls"))).containsExactly("update");
        assertThat(requests).hasValue(0);
    }

    private String obtain(Origin origin) throws IOException {
        return Files.readString(
                Fixtures.cache(machine).obtain(origin, WORDS, progress::add).get(0));
    }

    private Origin origin(String name) {
        return new Origin(
                name, List.of(new Pin("package", null, Fixtures.sha256(archive), Map.of())), List.of(), base());
    }

    private URI base() {
        return URI.create("http://127.0.0.1:" + server.getAddress().getPort() + "/");
    }
}
