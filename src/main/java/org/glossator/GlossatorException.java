package org.glossator;

/** A call that could not be answered. Its message is one line that names the cause, fit to show to a user. */
public final class GlossatorException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final boolean isWrongCall;

    GlossatorException(String message, boolean isWrongCall, Throwable cause) {
        super(message, cause);
        this.isWrongCall = isWrongCall;
    }

    /** Whether an argument was at fault, such as an unknown language, rather than the disk or the network. */
    public boolean isWrongCall() {
        return isWrongCall;
    }
}
