package org.glossator.internal.sources.download;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Scanner;
import java.util.function.Predicate;
import org.glossator.internal.util.Causes;
import org.glossator.internal.util.Disk;
import org.tukaani.xz.XZInputStream;

/** Checks and renews pins, for whoever keeps a catalogue. It fetches everything afresh, and never uses the cache. */
public final class PinChecker implements Closeable {
    private final Download download = new Download(Download.PATIENCE);
    private final Registries registries;
    private final Path scratch;

    public PinChecker(Registries registries) throws IOException {
        this.registries = registries;
        this.scratch = Files.createTempDirectory("glossator-pins");
    }

    /**
     * Fails unless each pin is served, fits its checksum and holds the files.
     *
     * @param lasting whether to ask the addresses that stand behind the mirrors, and not the mirrors
     */
    public void check(Origin origin, Collection<String> files, boolean lasting) throws IOException {
        if (origin.pins().isEmpty()) {
            throw new IOException("it has no pin");
        }
        for (Pin pin : origin.pins()) {
            fetch(origin, pin, lasting ? origin.lasting() : mirrors(origin), true);
            requireFiles(pin, files);
        }
    }

    /** A mirror that has dropped a file is a fault to report, so Debian's archives are left out. */
    private Registries mirrors(Origin origin) {
        return registries.then(new Registries(List.of(), origin.lasting().maven()));
    }

    /** The pins that a package should have in a {@link #release}; a new one is checked. */
    public List<Pin> renewed(Origin origin, Collection<String> files, Map<String, Pin> release) throws IOException {
        Pin pin;
        if (origin.isDebian()) {
            pin = release.get(origin.shortName());
            if (pin == null) {
                throw new IOException("the release has no such package");
            }
            if (origin.pins().contains(pin)) {
                return origin.pins();
            }
            fetch(origin, pin, mirrors(origin), true);
        } else if (origin.pins().isEmpty() && origin.mavenPath().isPresent()) {
            fetch(origin, new Pin(null, null, "0".repeat(64), Map.of()), mirrors(origin), false);
            pin = new Pin(null, null, Disk.sha256(fetched()), Map.of());
        } else {
            // A version that was published never changes.
            return origin.pins();
        }
        requireFiles(pin, files);
        return List.of(pin);
    }

    /** The wanted packages in the index of a Debian release, such as trixie, on the first mirror. */
    public Map<String, Pin> release(String name, Predicate<String> wanted) throws IOException {
        if (registries.debian().isEmpty()) {
            throw new IOException("no mirror is known; name one in GLOSSATOR_DEBIAN_MIRROR");
        }
        String mirror = DebianMirrors.asFolder(registries.debian().get(0));
        download.fetchUnchecked(
                URI.create(mirror + "dists/" + name + "/main/binary-amd64/Packages.xz"), fetched(), line -> {});
        Map<String, Pin> pins = new HashMap<>();
        try (InputStream packed = new BufferedInputStream(Files.newInputStream(fetched()));
                Scanner stanzas = new Scanner(new XZInputStream(packed), StandardCharsets.UTF_8).useDelimiter("\n\n")) {
            while (stanzas.hasNext()) {
                String stanza = stanzas.next();
                String debianPackage = String.join("", DebianMirrors.field(stanza, "Package"));
                if (wanted.test(debianPackage)) {
                    String pool = String.join("", DebianMirrors.field(stanza, "Filename"));
                    pins.put(
                            debianPackage,
                            new Pin(null, pool, String.join("", DebianMirrors.field(stanza, "SHA256")), Map.of()));
                }
            }
            if (stanzas.ioException() != null) {
                throw stanzas.ioException();
            }
        }
        return pins;
    }

    private void fetch(Origin origin, Pin pin, Registries places, boolean isPinned) throws IOException {
        List<String> failures = new ArrayList<>();
        for (URI address : origin.addresses(pin, places)) {
            try {
                if (isPinned) {
                    download.fetch(address, pin.sha256(), fetched(), line -> {});
                } else {
                    download.fetchUnchecked(address, fetched(), line -> {});
                }
                return;
            } catch (IOException e) {
                failures.add(Download.shown(address) + ": " + Causes.of(e));
            }
        }
        throw failures.isEmpty() ? Registries.noneFor(origin) : new IOException(String.join("; ", failures));
    }

    private void requireFiles(Pin pin, Collection<String> files) throws IOException {
        Map<String, Path> wanted = new HashMap<>();
        files.forEach(file -> wanted.put(pin.paths().getOrDefault(file, file), scratch.resolve("unpacked")));
        Archives.unpack(fetched(), wanted);
    }

    private Path fetched() {
        return scratch.resolve("download");
    }

    @Override
    public void close() throws IOException {
        Disk.deleteTree(scratch);
    }
}
