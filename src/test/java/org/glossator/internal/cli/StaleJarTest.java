package org.glossator.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StaleJarTest {
    @Test
    void watchesWhatTheUnixLauncherDoes() throws IOException {
        assertThat(Files.readString(Path.of("glossator"))).contains("find " + StaleJar.SOURCES + " -newer");
    }

    @Test
    void aJarIsStaleOnceAFileOfItsSourcesIsNewer(@TempDir Path clone) throws IOException {
        for (String source : StaleJar.SOURCES.split(" ", -1)) {
            Files.createDirectories(clone.resolve(source));
        }
        Path page = Files.createFile(clone.resolve("web/index.html"));
        Path jar = Files.createFile(clone.resolve("glossator.jar"));
        FileTime later =
                FileTime.from(Files.getLastModifiedTime(jar).toInstant().plusSeconds(60));
        Files.setLastModifiedTime(Files.createFile(clone.resolve("README.md")), later);
        assertThat(StaleJar.isStale(clone, jar)).isFalse();
        Files.setLastModifiedTime(page, later);
        assertThat(StaleJar.isStale(clone, jar)).isTrue();
    }
}
