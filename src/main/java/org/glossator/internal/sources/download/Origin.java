package org.glossator.internal.sources.download;

import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.glossator.internal.util.Disk;

/**
 * A package and the places that it can be had from.
 *
 * @param name {@code debian:PACKAGE}, {@code maven:GROUP:ARTIFACT:VERSION}, or any other name
 * @param archives the Debian archives that keep a file after the mirrors have dropped it
 * @param base what relative addresses are resolved against
 */
public record Origin(String name, List<Pin> pins, List<String> archives, URI base) {
    private static final Pattern DEBIAN = Pattern.compile("debian:[a-z0-9][a-z0-9.+-]+");
    private static final Pattern MAVEN = Pattern.compile("maven(:\\w[\\w.-]*){3}");

    boolean isDebian() {
        return DEBIAN.matcher(name).matches();
    }

    /** The Debian package, if any release of it will do, as it does where a user's catalogue names no pool file. */
    Optional<String> debianPackage() {
        return isDebian() && pins.stream().allMatch(pin -> pin.pool() == null)
                ? Optional.of(shortName())
                : Optional.empty();
    }

    /** The jar's path within any Maven repository. */
    Optional<String> mavenPath() {
        if (!MAVEN.matcher(name).matches()) {
            return Optional.empty();
        }
        String[] part = name.split(":");
        return Optional.of(
                String.join("/", part[1].replace('.', '/'), part[2], part[3], part[2] + "-" + part[3] + ".jar"));
    }

    /** The pinned file in each of the registries that suit it, or at its own url. */
    List<URI> addresses(Pin pin, Registries registries) throws IOException {
        if (pin.url() != null) {
            return List.of(resolve(pin.url()));
        }
        String path = pin.pool() != null
                ? pin.pool()
                : mavenPath().orElseThrow(() -> new IOException("the catalogue gives no url"));
        List<URI> addresses = new ArrayList<>();
        for (String folder : pin.pool() != null ? registries.debian() : registries.maven()) {
            addresses.add(resolve(DebianMirrors.asFolder(folder) + path));
        }
        return addresses;
    }

    /** Where a file is sought when no mirror has it. A Maven repository never drops one. */
    Registries lasting() {
        return new Registries(archives, MavenSettings.ofBuild());
    }

    URI resolve(String url) throws IOException {
        try {
            return base.resolve(url);
        } catch (IllegalArgumentException e) {
            throw new IOException("'" + url + "' is not a URL", e);
        }
    }

    /** The same package in whichever release is at hand. */
    Origin anyRelease() {
        return new Origin(name, List.of(), archives, base);
    }

    String shortName() {
        return name.substring(name.indexOf(':') + 1);
    }

    /** Unless any release will do, a new checksum is a new package. */
    String cacheName() {
        boolean anyRelease = debianPackage().isPresent() || pins.isEmpty();
        return Disk.plainName(name.replace(':', '-'))
                + (anyRelease ? "" : "-" + pins.get(0).sha256().substring(0, 12));
    }
}
