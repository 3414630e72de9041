package org.glossator.internal.store;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import java.io.IOException;
import org.glossator.internal.util.Causes;
import org.glossator.internal.util.Problem;
import org.jspecify.annotations.Nullable;

/** Reads and writes the JSON files that state their format's version. Loading this class starts Jackson. */
public final class VersionedJson {
    public static final int VERSION = 1;
    private static final ObjectMapper MAPPER = new ObjectMapper()
            .enable(SerializationFeature.INDENT_OUTPUT)
            .setDefaultSetterInfo(JsonSetter.Value.forContentNulls(Nulls.FAIL));

    private VersionedJson() {}

    /** The version is looked at first, since a newer format may have any fields. */
    public static <T> T read(byte[] json, Class<T> type, String name) {
        try {
            JsonNode version = MAPPER.readTree(json).path("version");
            if (!version.isInt() || version.intValue() < 1) {
                throw Problem.failure(name + " is damaged: it states no format version");
            }
            if (version.intValue() > VERSION) {
                throw Problem.failure(name + " has format version " + version
                        + ", and this Glossator reads only version " + VERSION + "; use a newer Glossator");
            }
            return MAPPER.readValue(json, type);
        } catch (IOException e) {
            throw Problem.failure(name + " is damaged: " + Causes.of(e), e);
        }
    }

    public static String write(Object value) throws IOException {
        return MAPPER.writeValueAsString(value) + "\n";
    }

    /** Jackson passes null for a field that is left out. */
    public static <T> T required(@Nullable T value, String field) {
        if (value == null) {
            throw Problem.failure("\"" + field + "\" is missing");
        }
        return value;
    }
}
