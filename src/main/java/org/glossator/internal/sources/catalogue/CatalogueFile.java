package org.glossator.internal.sources.catalogue;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.glossator.internal.sources.download.Pin;
import org.glossator.internal.util.Json;

/** Writes new pins into the text of a catalogue, and leaves the rest as its keeper laid it out. */
public final class CatalogueFile {
    private static final Pattern SNAPSHOT = Pattern.compile("(?<=/archive/debian/)\\d{8}T\\d{6}Z");
    private static final DateTimeFormatter SNAPSHOT_TIME =
            DateTimeFormatter.ofPattern("uuuuMMdd'T'HHmmss'Z'", Locale.ROOT).withZone(ZoneOffset.UTC);

    private CatalogueFile() {}

    /** The snapshot's date becomes {@code seen}, when a mirror had all the pool files. */
    public static String withPins(String text, Map<String, List<Pin>> pins, Instant seen) throws IOException {
        StringJoiner downloads = new StringJoiner(",\n", "{\n", "\n  }");
        new TreeMap<>(pins)
                .forEach((name, own) -> downloads.add("    " + Json.write(name) + ": "
                        + own.stream().map(CatalogueFile::written).collect(Collectors.joining(", ", "[", "]"))));
        String dated = SNAPSHOT.matcher(text).replaceAll(SNAPSHOT_TIME.format(seen));
        try (JsonParser json = new JsonFactory().createParser(dated)) {
            json.nextToken();
            while (json.nextValue() != JsonToken.END_OBJECT) {
                int start = (int) json.currentTokenLocation().getCharOffset();
                boolean isDownloads = "downloads".equals(json.currentName());
                json.skipChildren();
                if (isDownloads) {
                    return dated.substring(0, start)
                            + downloads
                            + dated.substring((int) json.currentLocation().getCharOffset());
                }
            }
            int end = (int) json.currentTokenLocation().getCharOffset();
            return dated.substring(0, end).stripTrailing() + ",\n  \"downloads\": " + downloads + "\n"
                    + dated.substring(end);
        }
    }

    private static String written(Pin pin) {
        StringJoiner fields = new StringJoiner(", ", "{", "}");
        if (pin.url() != null) {
            fields.add("\"url\": " + Json.write(pin.url()));
        }
        if (pin.pool() != null) {
            fields.add("\"pool\": " + Json.write(pin.pool()));
        }
        fields.add("\"sha256\": " + Json.write(pin.sha256()));
        if (!pin.paths().isEmpty()) {
            fields.add("\"paths\": " + Json.write(pin.paths()));
        }
        return fields.toString();
    }
}
