package org.glossator.internal.home;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.lucene.util.IOUtils;

/**
 * Refuses what Windows refuses, by what Linux says this process has open. Lucene's WindowsFS knows only of open files,
 * and an index is mapped and then closed.
 */
final class WindowsRules implements WatchedDisk.Watcher {
    private static final int LONGEST_NAME = 255;
    private static final Pattern FORBIDDEN =
            Pattern.compile("(?i)(?:con|prn|aux|nul|com\\d|lpt\\d)(?:\\..*)?|.*[<>:\"\\\\|?*\\p{Cc}].*|.*[. ]");

    private final AtomicInteger refusals = new AtomicInteger();

    int refusals() {
        return refusals.get();
    }

    @Override
    public void before(WatchedDisk.Step step, List<Path> paths) throws IOException {
        for (Path path : paths) {
            String name = String.valueOf(path.getFileName());
            if (name.length() > LONGEST_NAME || FORBIDDEN.matcher(name).matches()) {
                throw new IOException("Windows takes no such name: " + name);
            }
            if ((step == WatchedDisk.Step.DELETE || step == WatchedDisk.Step.RENAME) && isInUse(path)) {
                refusals.incrementAndGet();
                throw new AccessDeniedException(path.toString());
            }
        }
    }

    private static boolean isInUse(Path path) throws IOException {
        List<String> held = new ArrayList<>();
        for (String line : Files.readAllLines(Path.of("/proc/self/maps"), StandardCharsets.ISO_8859_1)) {
            held.add(line.substring(Math.max(0, line.indexOf('/'))));
        }
        try (Stream<Path> handles = Files.list(Path.of("/proc/self/fd"))) {
            for (Path handle : handles.toList()) {
                // A handle may be closed meanwhile.
                IOUtils.closeWhileHandlingException(
                        () -> held.add(Files.readSymbolicLink(handle).toString()));
            }
        }
        return held.stream().anyMatch(file -> (file + "/").startsWith(path + "/"));
    }
}
