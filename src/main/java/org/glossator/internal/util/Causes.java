package org.glossator.internal.util;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.UnknownHostException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.util.Arrays;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Puts a failure into words; many of the JDK's exceptions carry only a path or a host. */
public final class Causes {
    /** How Unix and Windows say it. */
    private static final Pattern FULL = Pattern.compile("No space left on device|not enough space on the disk");

    /** Suppressed exceptions may refer to one another in a ring. */
    private static final int DEEPEST = 6;

    private Causes() {}

    public static String of(Throwable failure) {
        if (isFullDisk(failure, 0)) {
            return "the disk is full (no space left on device)";
        }
        if (failure instanceof UncheckedIOException unchecked && unchecked.getCause() != null) {
            return of(unchecked.getCause());
        }
        String message = String.valueOf(failure.getMessage());
        if (failure instanceof JsonProcessingException json) {
            JsonLocation place = json.getLocation();
            return (place == null || place.getLineNr() < 1 ? "" : "line " + place.getLineNr() + ": ")
                    + firstLine(inJson(json));
        } else if (failure instanceof AccessDeniedException) {
            return "permission denied: " + message;
        } else if (failure instanceof NoSuchFileException) {
            return "no such file: " + message;
        } else if (failure instanceof FileAlreadyExistsException) {
            return "a file is in the way: " + message;
        } else if (failure instanceof UnknownHostException) {
            return "cannot find the host " + message;
        }
        return failure.getMessage() == null ? failure.getClass().getSimpleName() : firstLine(message);
    }

    /** Jackson's own words for a field name our classes. */
    private static String inJson(JsonProcessingException json) {
        if (json.getCause() instanceof Problem inner) {
            return inner.getMessage();
        }
        if (!(json instanceof JsonMappingException mapping) || json.getCause() instanceof JsonProcessingException) {
            return json.getOriginalMessage();
        }
        String field = mapping.getPath().stream()
                .map(JsonMappingException.Reference::getFieldName)
                .filter(Objects::nonNull)
                .reduce((outer, inner) -> inner)
                .map(name -> "\"" + name + "\"")
                .orElse("an object");
        return field
                + (json instanceof UnrecognizedPropertyException
                        ? " is no known field"
                        : " has a value of the wrong kind");
    }

    /** Lucene reports a lock file that it could not make as missing, with the reason only suppressed. */
    private static boolean isFullDisk(Throwable failure, int depth) {
        if (failure instanceof IOException
                && FULL.matcher(String.valueOf(failure.getMessage())).find()) {
            return true;
        }
        return depth < DEEPEST
                && Stream.concat(Stream.ofNullable(failure.getCause()), Arrays.stream(failure.getSuppressed()))
                        .anyMatch(inner -> isFullDisk(inner, depth + 1));
    }

    private static String firstLine(String text) {
        return text.lines().findFirst().orElse("");
    }
}
