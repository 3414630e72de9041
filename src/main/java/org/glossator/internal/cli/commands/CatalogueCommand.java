package org.glossator.internal.cli.commands;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.lucene.util.IOConsumer;
import org.glossator.internal.cli.io.Invocation;
import org.glossator.internal.cli.io.Terminal;
import org.glossator.internal.sources.catalogue.Catalogue;
import org.glossator.internal.sources.catalogue.CatalogueFile;
import org.glossator.internal.sources.download.Origin;
import org.glossator.internal.sources.download.Pin;
import org.glossator.internal.sources.download.PinChecker;
import org.glossator.internal.sources.download.Registries;
import org.glossator.internal.store.Platform;
import org.glossator.internal.util.Causes;
import org.glossator.internal.util.Disk;
import org.glossator.internal.util.Problem;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

@Command(name = "catalogue", description = "For a catalogue's keeper: check its sources, or renew their pins.")
final class CatalogueCommand {
    private static final String DEBIAN = "debian:";

    @ParentCommand
    private Invocation main;

    @Command(name = "check", description = "Download each package afresh, and check its checksum and its files.")
    void check(
            @Parameters(arity = "0..*", paramLabel = "PACKAGE", description = "Such as debian:dict-wn (default: all).")
                    @Nullable
                    List<String> named,
            @Option(names = "--lasting", description = "Ask the addresses behind the mirrors instead.") boolean lasting)
            throws IOException {
        Catalogue catalogue = Catalogue.standard();
        Map<String, Set<String>> packages = catalogue.packages();
        if (named != null) {
            for (String name : named) {
                if (!packages.containsKey(name)) {
                    throw Problem.notFound("no language of the catalogue takes a package '" + name + "'");
                }
            }
            packages.keySet().retainAll(named);
        }
        try (PinChecker checker = checker()) {
            forEach(packages.keySet(), name -> {
                checker.check(catalogue.origin(name), packages.getOrDefault(name, Set.of()), lasting);
                print("ok       " + name);
            });
        }
    }

    @Command(name = "renew", description = "Pin each package to the file that a Debian release or Maven has now.")
    void renew(
            @Parameters(paramLabel = "FILE", description = "The catalogue, which is rewritten.") Path file,
            @Option(
                            names = "--release",
                            defaultValue = "trixie",
                            paramLabel = "NAME",
                            description = "The Debian release (default: trixie).")
                    String release)
            throws IOException {
        if (!release.matches("[a-z][a-z-]*")) {
            throw Problem.badCall("'" + release + "' is not the name of a Debian release, such as trixie");
        }
        Catalogue catalogue = Catalogue.of(file);
        Map<String, Set<String>> packages = catalogue.packages();
        Map<String, List<Pin>> pins = new HashMap<>();
        try (PinChecker checker = checker()) {
            Map<String, Pin> index = index(checker, release, packages.keySet());
            forEach(packages.keySet(), name -> {
                Origin origin = catalogue.origin(name);
                pins.put(name, checker.renewed(origin, packages.getOrDefault(name, Set.of()), index));
                if (!origin.pins().equals(pins.get(name))) {
                    print("renewed  " + name);
                }
            });
        }
        if (pins.keySet().stream()
                .allMatch(name -> catalogue.origin(name).pins().equals(pins.get(name)))) {
            print("all " + pins.size() + " pins are current");
        } else {
            Disk.write(CatalogueFile.withPins(Files.readString(file), pins, Instant.now()), file);
        }
    }

    private static Map<String, Pin> index(PinChecker checker, String release, Set<String> packages) {
        try {
            return packages.stream().anyMatch(name -> name.startsWith(DEBIAN))
                    ? checker.release(release, name -> packages.contains(DEBIAN + name))
                    : Map.of();
        } catch (IOException e) {
            throw Problem.failure("cannot read the index of Debian's " + release + ": " + Causes.of(e), e);
        }
    }

    private static PinChecker checker() throws IOException {
        return new PinChecker(Registries.of(Platform.CURRENT, Path.of("/")));
    }

    /** A package that fails does not stop the rest, and then fails the command. */
    private void forEach(Set<String> packages, IOConsumer<String> action) {
        int failed = 0;
        for (String name : packages) {
            try {
                action.accept(name);
            } catch (IOException e) {
                failed++;
                print("FAILED   " + name + ": " + Causes.of(e));
            }
        }
        if (failed > 0) {
            throw Problem.failure(failed + " of " + packages.size() + " packages failed, and nothing was changed");
        }
    }

    private void print(String line) {
        main.out.println(Terminal.plain(line));
        main.out.flush();
    }
}
