package org.glossator.internal.sources.download;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.glossator.internal.store.Platform;

/**
 * The mirrors that this machine names, each list in the order in which it is tried.
 *
 * @param debian folders that hold {@code pool/}
 * @param maven roots of Maven repositories
 */
public record Registries(List<String> debian, List<String> maven) {
    /** A variable takes the place of what the system says. */
    public static Registries of(Platform platform, Path system) {
        String debian = platform.debianMirror();
        String maven = platform.mavenMirror();
        return new Registries(
                debian != null ? List.of(debian) : DebianMirrors.of(system),
                maven != null ? List.of(maven) : MavenSettings.mirrors(platform.mavenSettings()));
    }

    Registries then(Registries later) {
        return new Registries(joined(debian, later.debian), joined(maven, later.maven));
    }

    private static List<String> joined(List<String> first, List<String> second) {
        return Stream.concat(first.stream(), second.stream())
                .map(DebianMirrors::asFolder)
                .distinct()
                .toList();
    }

    static IOException noneFor(Origin origin) {
        return new IOException(
                "no mirror is known; name one in GLOSSATOR_" + (origin.isDebian() ? "DEBIAN" : "MAVEN") + "_MIRROR");
    }
}
