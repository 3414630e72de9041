package org.glossator.internal.util;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;

/** Writes an answer as one line of JSON, leaving out the fields that do not apply. */
public final class Json {
    private static final ObjectMapper MAPPER =
            new ObjectMapper().setDefaultPropertyInclusion(JsonInclude.Include.NON_NULL);

    private Json() {}

    /** In UTF-8. */
    public static byte[] bytes(Object answer) {
        return write(answer).getBytes(StandardCharsets.UTF_8);
    }

    public static String write(Object answer) {
        try {
            return MAPPER.writeValueAsString(answer);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** For an answer too large to be held as a string as well. It closes the writer. */
    public static void write(Object answer, Writer out) throws IOException {
        MAPPER.writeValue(out, answer);
    }
}
