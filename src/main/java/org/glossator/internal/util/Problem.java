package org.glossator.internal.util;

import org.jspecify.annotations.Nullable;

/** A fault whose message is one clear line for the user; it is never shown with a stack trace. */
public final class Problem extends RuntimeException {
    private static final long serialVersionUID = 1;
    private static final int LONGEST = 2000;

    /** Decides the exit code and the HTTP status. */
    public enum Type {
        BAD_CALL,
        NOT_FOUND,
        NOT_READY,
        FAILURE
    }

    private final Type type;
    private @Nullable String option;

    private Problem(Type type, String message, @Nullable Throwable cause) {
        super(oneLine(message), cause);
        this.type = type;
    }

    /** A message may quote any text of the user's. Its place is at the start and its cause at the end. */
    private static String oneLine(String message) {
        String line = message.replaceAll("\\R", " ");
        if (line.codePointCount(0, line.length()) <= LONGEST) {
            return line;
        }
        return line.substring(0, line.offsetByCodePoints(0, LONGEST / 4)) + "…"
                + line.substring(line.offsetByCodePoints(line.length(), -LONGEST / 4));
    }

    public static Problem badCall(String message) {
        return new Problem(Type.BAD_CALL, message, null);
    }

    public static Problem notFound(String message) {
        return new Problem(Type.NOT_FOUND, message, null);
    }

    public static Problem notReady(String message) {
        return new Problem(Type.NOT_READY, message, null);
    }

    public static Problem failure(String message) {
        return new Problem(Type.FAILURE, message, null);
    }

    public static Problem failure(String message, Throwable cause) {
        return new Problem(Type.FAILURE, message, cause);
    }

    /** Names the option, without its dashes, that may mend the call, so that a form can offer its field. */
    public Problem askingFor(@Nullable String name) {
        option = name;
        return this;
    }

    public @Nullable String option() {
        return option;
    }

    public Type type() {
        return type;
    }

    /** Whether the caller is at fault, and not the home or the machine. */
    public boolean isWrongCall() {
        return type == Type.BAD_CALL || type == Type.NOT_FOUND;
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
