package org.glossator.internal.sources.download;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.glossator.internal.sources.Fixtures;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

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

    private String obtain(boolean exact, @Nullable String named, String... archives) throws IOException {
        Pin pin = new Pin(null, POOL, exact, Fixtures.sha256(archive), Map.of());
        Origin origin = new Origin("debian:words", List.of(pin), List.of(archives), machine.toUri());
        DownloadCache cache =
                new DownloadCache(machine.resolve("cache"), machine, machine, named, Duration.ofSeconds(5));
        return Files.readString(cache.obtain(origin, List.of(WORDS), line -> {}).get(0));
    }

    @Test
    void anExactReleaseComesFromThePoolWhateverIsInstalledOrCached() throws IOException {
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
