package org.glossator.internal.sources.download;

import java.util.Map;
import java.util.Objects;
import org.glossator.internal.model.Letters;
import org.glossator.internal.store.VersionedJson;
import org.glossator.internal.util.Disk;
import org.glossator.internal.util.Problem;
import org.jspecify.annotations.Nullable;

/**
 * A file with a known checksum that holds a package.
 *
 * @param url absolute, or relative to the catalogue; a Maven artifact needs none
 * @param pool in place of a url, the path of a Debian package in any mirror
 * @param paths where this file keeps what the package keeps elsewhere
 */
public record Pin(@Nullable String url, @Nullable String pool, String sha256, Map<String, String> paths) {
    public Pin {
        sha256 = Letters.lower(VersionedJson.required(sha256, "sha256"));
        if (!sha256.matches("[0-9a-f]{64}")) {
            throw Problem.failure("'" + sha256 + "' is not a SHA-256 checksum");
        }
        if (pool != null) {
            Disk.requirePlainPath(pool);
        }
        paths = Objects.requireNonNullElse(paths, Map.of());
    }
}
