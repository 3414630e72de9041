package org.glossator.internal.model;

import org.jspecify.annotations.Nullable;

/** A fault whose message is one clear line for the user; it is never shown with a stack trace. */
public final class Problem extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Decides the exit code and the HTTP status. */
    public enum Type {
        BAD_CALL,
        NOT_FOUND,
        NOT_READY,
        FAILURE
    }

    private final Type type;

    private Problem(Type type, String message, @Nullable Throwable cause) {
        super(message, cause);
        this.type = type;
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
