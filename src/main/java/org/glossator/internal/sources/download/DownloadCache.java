package org.glossator.internal.sources.download;

import java.io.Closeable;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.glossator.internal.store.Platform;
import org.glossator.internal.util.Causes;
import org.glossator.internal.util.Disk;
import org.glossator.internal.util.Locks;

/** The user's cache of downloads: gives the files of a package, and obtains them if it must. */
public final class DownloadCache {
    private static final String FROM_APT = "apt.deb";

    private final Path root;
    private final Path system;
    private final Path mavenRepository;
    private final Supplier<Registries> registries;
    private final Apt apt;
    private final Download download;

    /** One way to get a package's archive: it writes into the given folder, and names the file. */
    private interface Fetch {
        Path into(Path folder) throws IOException;
    }

    /** @param archive the name under which the archive is kept */
    private record Route(String name, String archive, Map<String, String> paths, Fetch fetch) {}

    public DownloadCache(Path root, Path system, Path mavenRepository, Duration patience) {
        this(root, system, mavenRepository, () -> new Registries(DebianMirrors.of(system), List.of()), patience);
    }

    /**
     * @param system the root of the file system, under which apt, its sources and installed packages are looked for
     * @param registries asked only when something must be downloaded
     */
    public DownloadCache(
            Path root, Path system, Path mavenRepository, Supplier<Registries> registries, Duration patience) {
        this.registries = registries;
        this.root = root.toAbsolutePath();
        this.system = system;
        this.mavenRepository = mavenRepository;
        this.apt = new Apt(system.resolve("usr/bin/apt-get"), root.resolve("apt"));
        this.download = new Download(patience);
    }

    public static DownloadCache standard() {
        Platform platform = Platform.CURRENT;
        return new DownloadCache(
                platform.cache(),
                Path.of("/"),
                platform.mavenRepository(),
                () -> Registries.of(platform, Path.of("/")),
                Download.PATIENCE);
    }

    /** What is cached is given with no lock, no write and no network call. */
    @SuppressWarnings("try")
    public List<Path> obtain(Origin origin, List<String> paths, Consumer<String> progress) throws IOException {
        CachedPackage cached = cached(origin);
        List<Path> files = cached.files(paths);
        if (files.stream().allMatch(CachedPackage::isWhole)) {
            return files;
        }
        Consumer<String> report = line -> progress.accept(origin.shortName() + ": " + line);
        List<Path> installed = paths.stream().map(system::resolve).toList();
        boolean isInstalled =
                origin.debianPackage().isPresent() && installed.stream().allMatch(Files::isReadable);
        try (Closeable lock = Locks.acquire(cached.lock())) {
            if (files.stream().allMatch(CachedPackage::isWhole)) {
                return files;
            }
            discardLeftovers(cached, files, report);
            if (isInstalled) {
                // Copied, so that the cache also serves a machine where the package is not installed.
                for (int i = 0; i < files.size(); i++) {
                    Disk.copy(installed.get(i), files.get(i));
                }
            } else {
                fetch(routes(origin, report), cached, paths);
            }
            for (Path file : files) {
                CachedPackage.markWhole(file);
            }
            return files;
        } catch (IOException e) {
            if (isInstalled) {
                return installed;
            }
            List<Path> other = cached(origin.anyRelease()).files(paths);
            if (origin.isDebian() && other.stream().allMatch(CachedPackage::isWhole)) {
                report.accept("using the older release in the cache: " + Causes.of(e));
                return other;
            }
            throw e;
        }
    }

    private CachedPackage cached(Origin origin) {
        return new CachedPackage(root.resolve("packages").resolve(origin.cacheName()));
    }

    private static void discardLeftovers(CachedPackage cached, List<Path> files, Consumer<String> report)
            throws IOException {
        if (Files.exists(cached.partial())) {
            report.accept("discarding a half-finished download");
            Disk.deleteTree(cached.partial());
        }
        if (files.stream().anyMatch(CachedPackage::isDamaged)) {
            report.accept("the cached copy is damaged, and will be replaced");
        }
        for (Path file : files) {
            if (!CachedPackage.isWhole(file)) {
                CachedPackage.unmark(file);
            }
        }
    }

    private List<Route> routes(Origin origin, Consumer<String> report) throws IOException {
        List<Route> routes = new ArrayList<>();
        Optional<String> debian = origin.debianPackage();
        if (debian.isPresent() && apt.isAvailable()) {
            routes.add(new Route("apt-get", FROM_APT, Map.of(), folder -> {
                report.accept("downloading with apt-get");
                return apt.download(debian.get(), folder, report);
            }));
        } else if (debian.isPresent()) {
            // Still a route, since a copied cache may hold what apt fetched elsewhere.
            routes.add(new Route("apt-get", FROM_APT, Map.of(), folder -> {
                throw new IOException("not on this machine");
            }));
        }
        for (Pin pin : origin.pins()) {
            addPinned(origin, pin, report, routes);
        }
        if (routes.isEmpty()) {
            throw new IOException("the catalogue has no download for " + origin.name());
        }
        return routes;
    }

    private void addPinned(Origin origin, Pin pin, Consumer<String> report, List<Route> routes) throws IOException {
        Path local = origin.mavenPath().map(mavenRepository::resolve).orElse(null);
        if (local != null && Files.isReadable(local) && Disk.sha256(local).equals(pin.sha256())) {
            routes.add(route(local.toUri(), pin, line -> {}));
        }
        List<URI> addresses = origin.addresses(pin, registries.get().then(origin.lasting()));
        addresses.forEach(address -> routes.add(route(address, pin, report)));
        if (addresses.isEmpty()) {
            // Still a route, since a copied cache may hold the file.
            routes.add(new Route(origin.name(), pin.sha256(), pin.paths(), folder -> {
                throw Registries.noneFor(origin);
            }));
        }
    }

    private Route route(URI address, Pin pin, Consumer<String> report) {
        String shown = Download.shown(address);
        return new Route(shown, pin.sha256(), pin.paths(), folder -> {
            Path target = folder.resolve("download");
            report.accept("downloading " + shown);
            download.fetch(address, pin.sha256(), target, report);
            return target;
        });
    }

    private static void fetch(List<Route> routes, CachedPackage cached, List<String> paths) throws IOException {
        Map<Boolean, List<Route>> byKept = routes.stream()
                .collect(Collectors.partitioningBy(route -> CachedPackage.isWhole(cached.archive(route.archive()))));
        List<String> failures = new ArrayList<>();
        Set<String> opened = new HashSet<>();
        for (boolean kept : List.of(true, false)) {
            for (Route route : byKept.getOrDefault(kept, List.of())) {
                if (opened.contains(route.archive())) {
                    // The same bytes from another address would lack the same file.
                    continue;
                }
                try {
                    if (!kept) {
                        keepArchive(route, cached);
                    }
                    opened.add(route.archive());
                    Map<String, Path> wanted = new HashMap<>();
                    paths.forEach(path -> wanted.put(route.paths().getOrDefault(path, path), cached.file(path)));
                    Archives.unpack(cached.archive(route.archive()), wanted);
                    return;
                } catch (IOException e) {
                    failures.add(route.name() + ": " + Causes.of(e));
                }
            }
        }
        throw new IOException(String.join("; ", failures));
    }

    private static void keepArchive(Route route, CachedPackage cached) throws IOException {
        Path archive = cached.archive(route.archive());
        Files.createDirectories(Disk.folderOf(archive));
        try {
            Disk.publish(route.fetch().into(Files.createDirectories(cached.partial())), archive);
            CachedPackage.markWhole(archive);
        } finally {
            Disk.deleteTree(cached.partial());
        }
    }
}
