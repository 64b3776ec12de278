package org.billwright.facts;

import org.jspecify.annotations.Nullable;

/** A request that cannot be carried out, with a message that tells a person the cause and the remedy. */
public class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Why, in the terms that a door needs to choose its status. */
    public enum Reason {
        INVALID,
        NOT_FOUND,
        CONFLICT,
        TOO_LARGE,
        /** The same request may succeed later. */
        UNAVAILABLE
    }

    private final Reason reason;

    public Refusal(Reason reason, String message) {
        this(reason, message, null);
    }

    public Refusal(Reason reason, String message, @Nullable Throwable cause) {
        super(message, cause);
        this.reason = reason;
    }

    public static Refusal invalid(String message) {
        return new Refusal(Reason.INVALID, message);
    }

    public static Refusal notFound(String message) {
        return new Refusal(Reason.NOT_FOUND, message);
    }

    public static Refusal conflict(String message) {
        return new Refusal(Reason.CONFLICT, message);
    }

    public Reason reason() {
        return reason;
    }
}
