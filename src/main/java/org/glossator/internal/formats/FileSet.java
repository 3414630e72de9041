package org.glossator.internal.formats;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.glossator.internal.util.Problem;

/** The files of one dictionary, which differ only in their endings. */
public record FileSet(Path named, String stem) {
    /** For a format whose endings have one dot each. */
    public static FileSet of(Path file) {
        return new FileSet(file, String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", ""));
    }

    /** Nothing unless the file has one of the endings. */
    public static Optional<FileSet> of(Path file, List<String> endings) {
        String name = String.valueOf(file.getFileName());
        return endings.stream()
                .filter(ending -> name.regionMatches(true, name.length() - ending.length(), ending, 0, ending.length()))
                .findFirst()
                .map(ending -> new FileSet(file, name.substring(0, name.length() - ending.length())));
    }

    public static boolean hasEnding(Path file, String ending) {
        return of(file, List.of(ending)).isPresent();
    }

    public Optional<Path> find(List<String> endings) {
        return endings.stream()
                .flatMap(ending -> Stream.of(ending, ending.toUpperCase(Locale.ROOT)))
                .map(ending -> named.resolveSibling(stem + ending))
                .filter(Files::isRegularFile)
                .findFirst();
    }

    public Path require(List<String> endings) {
        return find(endings)
                .orElseThrow(() -> Problem.badCall(named.getFileName() + " needs " + stem + String.join(" or ", endings)
                        + " beside it; import the whole folder, or an archive of it"));
    }
}
