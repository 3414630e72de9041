package org.glossator.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.glossator.internal.sources.Fixtures;
import org.glossator.internal.sources.catalogue.Catalogue;
import org.glossator.internal.sources.catalogue.CatalogueFile;
import org.glossator.internal.sources.download.Origin;
import org.glossator.internal.sources.download.Pin;
import org.glossator.internal.sources.download.PinChecker;
import org.glossator.internal.sources.download.Registries;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZOutputStream;

class CatalogueCommandTest {
    private static final String POOL = "pool/main/w/words/words_2_all.deb";
    private static final List<String> FILES = List.of("usr/share/words");
    private static final String CATALOGUE =
            """
            {"version": 1, "debianArchives": ["old/archive/debian/20200101T000000Z/"],
              "languages": {"sv": [{"title": "T", "licence": "L", "url": "U", "from": "debian:words",
                "reader": "words", "files": ["usr/share/words"]}]}%s
            }
            """;

    @TempDir
    Path folder;

    private Pin served;
    private PinChecker checker;

    @BeforeEach
    void fillMirror() throws IOException {
        byte[] deb = Fixtures.deb(Map.of("./usr/share/words", "hus"));
        served = new Pin(null, POOL, Fixtures.sha256(deb), Map.of());
        Fixtures.write(folder.resolve(POOL), deb);
        ByteArrayOutputStream index = new ByteArrayOutputStream();
        try (XZOutputStream out = new XZOutputStream(index, new LZMA2Options(0))) {
            out.write(Fixtures.utf8("Package: other\nFilename: x~y\n\nPackage: words\nFilename: " + POOL + "\nSHA256: "
                    + served.sha256() + "\n"));
        }
        Fixtures.write(folder.resolve("dists/trixie/main/binary-amd64/Packages.xz"), index.toByteArray());
        List<String> mirror = List.of(folder.toUri().toString());
        checker = new PinChecker(new Registries(mirror, mirror));
    }

    @AfterEach
    void close() throws IOException {
        checker.close();
    }

    private Origin origin(String name, Pin... pins) {
        return new Origin(name, List.of(pins), List.of("archive/"), folder.toUri());
    }

    @Test
    void aCheckNamesAFileThatIsGoneChangedOrLacking() throws IOException {
        checker.check(origin("debian:words", served), FILES, false);
        Map<Pin, String> faults = Map.of(
                new Pin(null, "pool/gone.deb", served.sha256(), Map.of()), "no such file",
                new Pin(null, POOL, "0".repeat(64), Map.of()), "wrong checksum",
                new Pin(null, POOL, served.sha256(), Map.of(FILES.get(0), "moved")), "it holds no moved");
        faults.forEach(
                (pin, message) -> assertThatThrownBy(() -> checker.check(origin("debian:words", pin), FILES, false))
                        .hasMessageContaining(message));
        assertThatThrownBy(() -> checker.check(origin("debian:words", served), FILES, true))
                .hasMessageContaining("archive/pool");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", ", \"downloads\": {\"debian:words\": []}, \"defaults\": []"})
    void aRenewedPinIsWrittenIntoTheCatalogue(String tail) throws IOException {
        List<Pin> pins = checker.renewed(origin("debian:words"), FILES, checker.release("trixie", "words"::equals));
        String text = CatalogueFile.withPins(
                CATALOGUE.formatted(tail), Map.of("debian:words", pins), Instant.parse("2030-02-03T04:05:06Z"));
        Origin renewed =
                Catalogue.of(Files.writeString(folder.resolve("c.json"), text)).origin("debian:words");
        assertThat(renewed.pins()).containsExactly(served);
        assertThat(renewed.archives()).containsExactly("old/archive/debian/20300203T040506Z/");
    }

    @Test
    void aNewJarIsPinnedAndADroppedPackageIsNamed() throws IOException {
        byte[] jar = Fixtures.zip(Map.of(FILES.get(0), "hus"));
        Fixtures.write(folder.resolve("org/example/words/1/words-1.jar"), jar);
        assertThat(checker.renewed(origin("maven:org.example:words:1"), FILES, Map.of()))
                .extracting(Pin::sha256)
                .containsExactly(Fixtures.sha256(jar));
        assertThatThrownBy(() -> checker.renewed(origin("debian:words", served), FILES, Map.of()))
                .hasMessageContaining("no such package");
    }

    @Test
    void anUnknownPackageIsRefused() {
        assertThat(Run.of(folder, "catalogue", "check", "debian:nothing").err())
                .contains("takes a package 'debian:nothing'");
    }
}
