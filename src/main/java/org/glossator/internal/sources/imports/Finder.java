package org.glossator.internal.sources.imports;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.glossator.internal.formats.FileFormat;
import org.glossator.internal.formats.ReadOptions;
import org.glossator.internal.formats.tables.TextFormats;
import org.glossator.internal.util.Causes;
import org.glossator.internal.util.Disk;
import org.glossator.internal.util.Problem;
import org.glossator.internal.util.Scratch;
import org.jspecify.annotations.Nullable;

/** Finds the one dictionary in a file, a folder or an archive. What it unpacks lasts until it is closed. */
public final class Finder implements AutoCloseable {
    private static final int DEEPEST_FOLDER = 16;
    private static final int NAMES_SHOWN = 8;
    private static final Pattern PAPERWORK = Pattern.compile(
            "(?i)(readme|licen[cs]e|copying|copyright|authors|changelog|changes|news|install|notice)([._-].*)?|.*\\.(md|html?|pdf|css|js|png|jpe?g|gif|bmp|ico|svg|wav|mp3|ogg|ini|db)");

    /** A dictionary's main file. */
    public record Found(Path main, FileFormat format, List<Path> companions) {}

    private final ImportRequest request;
    private final @Nullable FileFormat named;
    private final Unpacker.Limits limits;
    private final Unpacker unpacker;
    private final Scratch scratch = new Scratch();
    private final Map<Path, Path> unpackedFrom = new LinkedHashMap<>();

    Finder(ImportRequest request, Unpacker.Limits limits, Consumer<String> progress) {
        this.request = request;
        this.named = request.format() == null ? null : ImportFormats.named(request.format());
        this.limits = limits;
        this.unpacker = new Unpacker(limits, progress);
    }

    static boolean isHidden(String name) {
        return name.startsWith(".") || name.equals("__MACOSX");
    }

    Found find() throws IOException {
        Path given = request.file();
        if (Files.isDirectory(given)) {
            return inFolder(given.toRealPath());
        }
        if (!Files.isRegularFile(given)) {
            throw Problem.failure("cannot import " + given + ": "
                    + (Files.exists(given) ? "it is not a regular file" : "no such file"));
        }
        return inFile(given);
    }

    /** Formats are asked first, because some are archives themselves. */
    private Found inFile(Path file) throws IOException {
        Optional<FileFormat> format = recognise(file);
        if (format.isPresent()) {
            return found(file, format.get());
        }
        Optional<Found> owner = ownerOf(file);
        if (owner.isPresent()) {
            return owner.get();
        }
        if (ImportRequest.nameOf(file).matches("(?i).*\\.dict\\.dz")) {
            throw Problem.failure(
                    file
                            + " is only a part of a dictionary; import it together with its .index, or its .ifo and .idx, as a folder or an archive");
        }
        if (Unpacker.isArchive(file)) {
            return inFolder(unpack(file));
        }
        if (named == null) {
            UnreadFormats.refuseFile(file);
        }
        ReadOptions options = request.options(request.language());
        return found(
                file, named != null ? ImportFormats.closer(named, file, options) : TextFormats.detect(file, options));
    }

    private Path unpack(Path archive) {
        if (unpackedFrom.size() == limits.nesting()) {
            throw Problem.failure(request.file() + " has archives nested more than " + limits.nesting() + " deep");
        }
        Path folder = scratch.root().resolve("level" + unpackedFrom.size());
        unpackedFrom.put(folder, archive);
        unpacker.unpack(archive, folder);
        if (Files.exists(folder.resolve("xl/workbook.xml")) || Files.exists(folder.resolve("META-INF/manifest.xml"))) {
            throw Problem.failure(archive + " is an office document; save its table as CSV");
        }
        return folder;
    }

    /** The user may point at any file of a dictionary. */
    private Optional<Found> ownerOf(Path file) throws IOException {
        String stem = ImportRequest.nameOf(file).replaceFirst("\\..*", "") + ".";
        Path folder = Disk.folderOf(file);
        if (!Files.isReadable(folder)) {
            return Optional.empty();
        }
        List<Path> siblings;
        try (Stream<Path> all = Files.list(folder)) {
            siblings = all.filter(other -> ImportRequest.nameOf(other).startsWith(stem)
                            && Files.isRegularFile(other)
                            && Files.isReadable(other))
                    .sorted()
                    .toList();
        }
        for (Path sibling : siblings) {
            Optional<FileFormat> format = recognise(sibling);
            if (format.isPresent() && companionsIfWhole(sibling, format.get()).contains(file.toAbsolutePath())) {
                return Optional.of(found(sibling, format.get()));
            }
        }
        return Optional.empty();
    }

    private Found inFolder(Path folder) throws IOException {
        List<Path> files = filesIn(folder);
        List<Path> mains = new ArrayList<>();
        Set<Path> parts = new HashSet<>();
        for (Path file : files) {
            Optional<FileFormat> format = parts.contains(file) ? Optional.empty() : recognise(file);
            if (format.isPresent()) {
                List<Path> companions = companionsIfWhole(file, format.get());
                parts.addAll(companions);
                mains.removeAll(companions);
                mains.add(file);
            }
        }
        if (mains.isEmpty()) {
            UnreadFormats.refuseFolder(folder, files);
        }
        List<Path> choices = !mains.isEmpty()
                ? mains
                : files.stream()
                        .filter(file ->
                                !PAPERWORK.matcher(ImportRequest.nameOf(file)).matches())
                        .toList();
        if (choices.isEmpty()) {
            throw Problem.failure(folder + " holds no dictionary");
        }
        if (choices.size() > 1) {
            throw Problem.failure(folder + " holds " + choices.size() + " files that may be dictionaries ("
                    + choices.stream()
                            .limit(NAMES_SHOWN)
                            .map(file -> folder.relativize(file).toString())
                            .collect(Collectors.joining(", "))
                    + "); import one at a time");
        }
        Found found = inFile(choices.get(0));
        for (Path file : Stream.concat(Stream.of(found.main()), found.companions().stream())
                .toList()) {
            if (Files.isSymbolicLink(file)) {
                throw Problem.failure(file + " is a link, and links in a folder are not followed");
            }
        }
        return found;
    }

    private List<Path> filesIn(Path folder) throws IOException {
        List<Path> all;
        try (Stream<Path> walk = Files.walk(folder, DEEPEST_FOLDER)) {
            all = walk.skip(1).limit(limits.entries() + 1L).toList();
        } catch (UncheckedIOException e) {
            throw new IOException(Causes.of(Objects.requireNonNull(e.getCause())), e);
        }
        if (all.size() > limits.entries()) {
            throw Problem.failure(folder + " holds more than " + limits.entries() + " files");
        }
        return all.stream()
                .filter(file -> Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS))
                .filter(file -> Stream.of(folder.relativize(file).toString().split("[/\\\\]"))
                        .noneMatch(Finder::isHidden))
                .sorted()
                .toList();
    }

    private Optional<FileFormat> recognise(Path file) throws IOException {
        if (named == null) {
            return ImportFormats.recognise(file);
        }
        return named.recognises(file) ? Optional.of(named) : Optional.empty();
    }

    private static Found found(Path main, FileFormat format) throws IOException {
        return new Found(main, format, format.companions(main));
    }

    /** A missing companion matters only in the dictionary that is chosen. */
    private static List<Path> companionsIfWhole(Path main, FileFormat format) throws IOException {
        try {
            return format.companions(main);
        } catch (Problem incomplete) {
            return List.of();
        }
    }

    /** The same dictionary, less the languages that are not wanted. */
    Found wantedPart(Found whole, ReadOptions options, Consumer<String> progress) throws IOException {
        Path part = whole.format()
                .wantedPart(whole.main(), options, () -> scratch.root().resolve("part"), progress);
        if (!part.equals(whole.main())) {
            unpackedFrom.put(part, whole.main());
        }
        return new Found(part, whole.format(), whole.companions());
    }

    /** The message with the names that the user knows in place of temporary paths. */
    String inUsersTerms(String message) {
        List<Map.Entry<Path, Path>> levels = new ArrayList<>(unpackedFrom.entrySet());
        Collections.reverse(levels);
        String text = message;
        for (Map.Entry<Path, Path> level : levels) {
            text = text.replace(level.getKey().toString(), level.getValue().toString());
        }
        return request.file().isAbsolute() ? text.replace(request.file().toString(), request.name()) : text;
    }

    @Override
    public void close() {
        scratch.close();
    }
}
