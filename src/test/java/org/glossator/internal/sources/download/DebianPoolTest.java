package org.glossator.internal.sources.download;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.glossator.internal.sources.Fixtures;
import org.glossator.internal.store.Platform;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DebianPoolTest {
    private static final String POOL = "pool/main/w/words/words_13_all.deb";
    private static final String WORDS = "usr/share/words";

    @TempDir
    Path machine;

    private byte[] archive;
    private String mirror;

    @BeforeEach
    void fillMirror() throws IOException {
        archive = Fixtures.deb(Map.of("./" + WORDS, "new"));
        Fixtures.write(machine.resolve("mirror/" + POOL), archive);
        Fixtures.write(machine.resolve(WORDS), Fixtures.utf8("installed"));
        mirror = machine.resolve("mirror").toUri().toString();
    }

    private String obtain(boolean pinned, @Nullable String named, String... archives) throws IOException {
        List<Pin> pins = pinned ? List.of(new Pin(null, POOL, Fixtures.sha256(archive), Map.of())) : List.of();
        return obtain(
                new Origin("debian:words", pins, List.of(archives), machine.toUri()), "GLOSSATOR_DEBIAN_MIRROR", named);
    }

    private String obtain(Origin origin, String variable, @Nullable String value) throws IOException {
        Platform platform = new Platform(
                name -> name.equals(variable) ? value : null, Map.of("user.home", machine.toString())::get);
        DownloadCache cache = new DownloadCache(
                machine.resolve("cache"),
                machine,
                machine,
                () -> Registries.of(platform, machine),
                Duration.ofSeconds(5));
        return Files.readString(cache.obtain(origin, List.of(WORDS), line -> {}).get(0));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aJarComesFromTheMirrorOfTheVariableOrOfMavensSettings(boolean byVariable) throws IOException {
        byte[] jar = Fixtures.zip(Map.of(WORDS, "jar"));
        Fixtures.write(machine.resolve("mirror/org/example/words/1/words-1.jar"), jar);
        if (!byVariable) {
            settings("<mirror><mirrorOf>external:*</mirrorOf><url>" + mirror + "</url></mirror>");
        }
        Origin origin = new Origin(
                "maven:org.example:words:1",
                List.of(new Pin(null, null, Fixtures.sha256(jar), Map.of())),
                List.of(),
                machine.toUri());
        assertThat(obtain(origin, "GLOSSATOR_MAVEN_MIRROR", byVariable ? mirror : null))
                .isEqualTo("jar");
    }

    @Test
    void onlyMirrorsOfCentralCountAndItsOwnComesFirst() throws IOException {
        Path settings = settings(
                """
                <mirror><mirrorOf>*</mirrorOf><url>https://all.example/</url></mirror>
                <mirror><mirrorOf>*,!central</mirrorOf><url>https://rest.example/</url></mirror>
                <mirror><mirrorOf>external:http:*</mirrorOf><url>https://blocker.example/</url></mirror>
                <!-- <mirror><mirrorOf>central</mirrorOf><url>https://old.example/</url></mirror> -->
                <mirror><mirrorOf>central</mirrorOf><url>https://own.example/</url></mirror>
                """);
        assertThat(MavenSettings.mirrors(settings)).containsExactly("https://own.example/", "https://all.example/");
        assertThat(MavenSettings.mirrors(settings("<mirror>"))).isEmpty();
    }

    private Path settings(String mirrors) throws IOException {
        return Fixtures.write(
                machine.resolve(".m2/settings.xml"),
                Fixtures.utf8("<settings><mirrors>" + mirrors + "</mirrors></settings>"));
    }

    @Test
    void anArchiveMayRedirectAsSnapshotDoes() throws IOException {
        HttpServer server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        server.createContext("/archive/debian/20250101T000000Z/" + POOL, exchange -> {
            exchange.getResponseHeaders().add("Location", "/file/1a2b");
            exchange.sendResponseHeaders(302, -1);
            exchange.close();
        });
        server.createContext("/file/1a2b", exchange -> {
            exchange.sendResponseHeaders(200, archive.length);
            exchange.getResponseBody().write(archive);
            exchange.close();
        });
        server.start();
        try {
            String root = "http://127.0.0.1:" + server.getAddress().getPort();
            assertThat(obtain(true, root + "/debian", root + "/archive/debian/20250101T000000Z/"))
                    .isEqualTo("new");
        } finally {
            server.stop(0);
        }
    }

    @Test
    void aPinnedReleaseComesFromThePoolWhateverIsInstalledOrCached() throws IOException {
        assertThat(obtain(false, mirror)).isEqualTo("installed");
        assertThat(obtain(true, mirror)).isEqualTo("new");
    }

    @Test
    void theMirrorOfAptServesWhenNoneIsNamed() throws IOException {
        Fixtures.write(machine.resolve("etc/apt/sources.list"), Fixtures.utf8("deb " + mirror + " bookworm main"));
        assertThat(obtain(true, null)).isEqualTo("new");
    }

    @Test
    void anArchiveStandsBehindAMirrorThatHasDroppedTheFile() throws IOException {
        assertThat(obtain(true, machine.resolve("empty").toUri().toString(), mirror))
                .isEqualTo("new");
    }

    @Test
    void withNoMirrorAnOlderCachedReleaseServesOrTheVariableIsNamed() throws IOException {
        assertThatThrownBy(() -> obtain(true, null)).hasMessageContaining("GLOSSATOR_DEBIAN_MIRROR");
        obtain(false, null);
        assertThat(obtain(true, null)).isEqualTo("installed");
    }

    @Test
    void onlyDebiansOwnRepositoriesAreMirrors() throws IOException {
        Map<String, String> files = Map.of(
                "sources.list",
                """
                # deb http://old.example/debian buster main
                deb [arch=amd64] http://cache.example/apt trixie contrib main # near
                deb http://browser.example/deb stable main
                deb http://other.example/ubuntu noble main
                """,
                "sources.list.d/debian.sources",
                """
                Types: deb deb-src
                URIs: mirror+file:///etc/apt/mirrors.txt
                Suites: bookworm bookworm-updates
                Components: main

                Types: deb
                URIs: http://near.example/debian-security
                Suites: bookworm-security
                Components: main
                """,
                "mirrors.txt",
                "http://near.example/debian\n");
        for (Map.Entry<String, String> file : files.entrySet()) {
            Fixtures.write(machine.resolve("etc/apt/" + file.getKey()), Fixtures.utf8(file.getValue()));
        }
        assertThat(DebianMirrors.of(machine))
                .containsExactly("http://near.example/debian/", "http://cache.example/apt/");
    }
}
