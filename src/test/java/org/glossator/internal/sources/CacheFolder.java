package org.glossator.internal.sources;

import java.nio.file.Path;
import org.glossator.internal.store.Platform;

/** Lets a benchmark give a peer the very files that were downloaded. */
public final class CacheFolder {
    private CacheFolder() {}

    public static Path ofUser() {
        return Platform.CURRENT.cache();
    }
}
