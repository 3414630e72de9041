package org.glossator.internal.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.Closeable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.glossator.internal.util.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HomeTest {
    @ParameterizedTest
    @CsvSource({
        "BG, bg",
        "IT-it, it-IT",
        "sr-latn-rs, sr-Latn-RS",
        "iw, iw",
        "de-1996, de-1996",
        "en-X-AB-Cdef, en-x-ab-cdef"
    })
    void codesTakeTheirCanonicalCase(String given, String canonical) {
        assertThat(LanguageCode.canonical(given)).isEqualTo(canonical);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "b", "..", "bg/ru", "en_US", "en-", "en-x", "бг", "bg\n"})
    void malformedCodesAreAWrongCall(String code) {
        assertThatThrownBy(() -> LanguageCode.canonical(code))
                .isInstanceOfSatisfying(
                        Problem.class, problem -> assertThat(problem.type()).isEqualTo(Problem.Type.BAD_CALL));
    }

    @Test
    void windowsRefusesALanguageWhoseCodeNamesADevice() {
        Platform windows = new Platform(name -> null, Map.of("os.name", "Windows 11")::get);
        assertThatThrownBy(() -> windows.fileName("con")).hasMessageContaining("use the code con-x-lang");
        assertThat(windows.fileName("con-x-lang")).isEqualTo("con-x-lang");
        assertThat(new Platform(name -> null, name -> null).fileName("con")).isEqualTo("con");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void eachSettingOverridesTheMoreGeneralOnes() {
        Map<String, String> settings = new HashMap<>(Map.of("HOME", "/u", "XDG_CACHE_HOME", "relative"));
        Platform platform = new Platform(settings::get, settings::get);
        assertThat(platform.home()).hasToString("/u/.local/share/glossator");
        assertThat(platform.cache()).hasToString("/u/.cache/glossator");
        settings.putAll(Map.of("glossator.checkout", "/checkout", "XDG_CACHE_HOME", "/xdg"));
        assertThat(platform.home()).hasToString("/checkout");
        assertThat(platform.cache()).hasToString("/xdg/glossator");
        settings.putAll(Map.of("GLOSSATOR_HOME", "/mine", "GLOSSATOR_CACHE", "/kept"));
        assertThat(platform.home()).hasToString("/mine");
        assertThat(platform.cache()).hasToString("/kept");
    }

    @Test
    @SuppressWarnings("try")
    void theLockLetsOneThreadInAtATime(@TempDir Path root) throws Exception {
        Path counter = Files.writeString(root.resolve("counter"), "");
        Callable<Path> increment = () -> {
            try (Closeable lock = Home.locate(root).lock("bg")) {
                return Files.writeString(counter, Files.readString(counter) + "x");
            }
        };
        ExecutorService pool = Executors.newFixedThreadPool(4);
        try {
            for (Future<Path> result : pool.invokeAll(Collections.nCopies(100, increment))) {
                result.get();
            }
        } finally {
            pool.shutdown();
        }
        assertThat(counter).hasSize(100);
    }
}
