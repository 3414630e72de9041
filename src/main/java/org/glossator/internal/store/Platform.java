package org.glossator.internal.store;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import org.glossator.internal.util.Disk;
import org.glossator.internal.util.Problem;
import org.jspecify.annotations.Nullable;

/** Where this user's files belong, by the environment and the custom of the operating system. */
public record Platform(Function<String, @Nullable String> environment, Function<String, @Nullable String> properties) {
    public static final Platform CURRENT = new Platform(System::getenv, System::getProperty);

    Path home() {
        return variable("GLOSSATOR_HOME")
                .or(() -> property("glossator.checkout"))
                .or(() -> xdg("XDG_DATA_HOME"))
                .orElseGet(() -> customary("Library/Application Support", "data", ".local/share"));
    }

    public Path cache() {
        return property("glossator.cache")
                .or(() -> variable("GLOSSATOR_CACHE"))
                .or(() -> xdg("XDG_CACHE_HOME"))
                .orElseGet(() -> customary("Library/Caches", "cache", ".cache"));
    }

    public Optional<Path> catalogue() {
        return property("glossator.catalogue").or(() -> variable("GLOSSATOR_CATALOGUE"));
    }

    /** The address of the folder that holds {@code pool/}; a plain path is a folder on this machine. */
    public @Nullable String debianMirror() {
        return address("GLOSSATOR_DEBIAN_MIRROR");
    }

    public @Nullable String mavenMirror() {
        return address("GLOSSATOR_MAVEN_MIRROR");
    }

    private @Nullable String address(String variable) {
        String value = environment.apply(variable);
        if (value == null || value.isBlank()) {
            return null;
        }
        return value.matches("[A-Za-z][\\w+.-]+:.*")
                ? value
                : Path.of(value).toUri().toString();
    }

    public Path mavenSettings() {
        return userHome().resolve(".m2/settings.xml");
    }

    public Path mavenRepository() {
        return userHome().resolve(".m2/repository");
    }

    /** The name of a language's files. */
    String fileName(String language) {
        String code = LanguageCode.canonical(language);
        if (code.length() == 3 && isWindows() && Disk.isDevice(code)) {
            throw Problem.badCall(
                    "Windows keeps the name '" + code + "' for a device; use the code " + code + "-x-lang");
        }
        return code;
    }

    private boolean isWindows() {
        return String.valueOf(properties.apply("os.name")).startsWith("Windows");
    }

    private Path customary(String onMac, String onWindows, String elsewhere) {
        String system = String.valueOf(properties.apply("os.name"));
        if (isWindows()) {
            return variable("LOCALAPPDATA")
                    .orElseGet(() -> userHome().resolve("AppData/Local"))
                    .resolve("glossator")
                    .resolve(onWindows);
        }
        return userHome().resolve(system.startsWith("Mac") ? onMac : elsewhere).resolve("glossator");
    }

    /** Java takes user.home from the password file, which a container's user may not be in. */
    private Path userHome() {
        return variable("HOME").or(() -> property("user.home")).orElse(Path.of(""));
    }

    /** The XDG specification has relative paths ignored. */
    private Optional<Path> xdg(String name) {
        return variable(name).filter(Path::isAbsolute).map(folder -> folder.resolve("glossator"));
    }

    private Optional<Path> variable(String name) {
        return path(environment.apply(name));
    }

    private Optional<Path> property(String name) {
        return path(properties.apply(name));
    }

    private static Optional<Path> path(@Nullable String value) {
        return value == null || value.isEmpty() ? Optional.empty() : Optional.of(Path.of(value));
    }
}
