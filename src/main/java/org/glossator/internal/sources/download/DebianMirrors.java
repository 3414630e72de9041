package org.glossator.internal.sources.download;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The Debian mirrors that a system's apt sources name, in either of apt's two formats. */
final class DebianMirrors {
    private static final Set<String> RELEASES =
            Set.of("buster", "bullseye", "bookworm", "trixie", "forky", "duke", "sid");

    /** Other publishers call their suites so too. */
    private static final Set<String> ALIASES = Set.of("oldstable", "stable", "testing", "unstable");

    private static final String MIRROR_LIST = "mirror+file:";
    private static final Pattern ONE_LINE =
            Pattern.compile("\\s*deb\\s+(?:\\[[^\\]]*]\\s*)?(\\S+)\\s+(\\S+)\\s+([^#]*).*");

    private final Path system;
    private final Set<String> found = new LinkedHashSet<>();

    private DebianMirrors(Path system) {
        this.system = system;
    }

    /** Each is the folder that holds {@code pool/}, with a slash at its end. The likeliest come first. */
    static List<String> of(Path system) {
        DebianMirrors mirrors = new DebianMirrors(system);
        mirrors.readList(system.resolve("etc/apt/sources.list"));
        for (Path file : files(system.resolve("etc/apt/sources.list.d"))) {
            if (file.toString().endsWith(".list")) {
                mirrors.readList(file);
            } else if (file.toString().endsWith(".sources")) {
                mirrors.readStanzas(file);
            }
        }
        return mirrors.found.stream()
                .sorted(Comparator.comparing(mirror -> !mirror.endsWith("/debian/")))
                .toList();
    }

    static String asFolder(String address) {
        return address.endsWith("/") ? address : address + "/";
    }

    private void readList(Path file) {
        text(file)
                .lines()
                .map(ONE_LINE::matcher)
                .filter(Matcher::matches)
                .forEach(line -> add(line.group(1), List.of(line.group(2)), words(line.group(3))));
    }

    private void readStanzas(Path file) {
        for (String stanza : text(file).split("\\n\\s*\\n", -1)) {
            if (field(stanza, "Types").contains("deb")
                    && !field(stanza, "Enabled").contains("no")) {
                field(stanza, "URIs").forEach(uri -> add(uri, field(stanza, "Suites"), field(stanza, "Components")));
            }
        }
    }

    private void add(String address, List<String> suites, List<String> components) {
        boolean isDebian = suites.stream()
                .anyMatch(suite -> RELEASES.contains(suite) || (ALIASES.contains(suite) && address.contains("debian")));
        if (!isDebian || !components.contains("main")) {
            return;
        }
        Stream<String> addresses = address.startsWith(MIRROR_LIST)
                ? text(system.resolve(address.substring(MIRROR_LIST.length()).replaceFirst("^/+", "")))
                        .lines()
                        .map(line -> words(line).get(0))
                : Stream.of(address);
        addresses.filter(one -> one.matches("(?:https?|file):.*")).forEach(one -> found.add(asFolder(one)));
    }

    static List<String> field(String stanza, String name) {
        Matcher field = Pattern.compile("(?mi)^" + name + ":(.*)").matcher(stanza);
        return field.find() ? words(field.group(1)) : List.of();
    }

    private static List<String> words(String text) {
        return List.of(text.strip().split("\\s+", -1));
    }

    /** Most systems have no apt, and so none of these files. */
    private static String text(Path file) {
        try {
            return Files.readString(file, StandardCharsets.ISO_8859_1);
        } catch (IOException e) {
            return "";
        }
    }

    private static List<Path> files(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        } catch (IOException e) {
            return List.of();
        }
    }
}
