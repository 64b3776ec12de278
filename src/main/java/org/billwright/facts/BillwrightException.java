package org.billwright.facts;

import org.jspecify.annotations.Nullable;

/** A request that cannot be carried out, with a message that tells a person the cause and the remedy. */
public class BillwrightException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Why, from which a command chooses its exit status and a route its HTTP status. */
    public enum Reason {
        INVALID,
        NOT_FOUND,
        CONFLICT,
        TOO_LARGE,
        /** The same request may succeed later. */
        UNAVAILABLE
    }

    private final Reason reason;

    public BillwrightException(Reason reason, String message) {
        this(reason, message, null);
    }

    public BillwrightException(Reason reason, String message, @Nullable Throwable cause) {
        super(message, cause);
        this.reason = reason;
    }

    public static BillwrightException invalid(String message) {
        return new BillwrightException(Reason.INVALID, message);
    }

    public static BillwrightException invalid(String message, @Nullable Throwable cause) {
        return new BillwrightException(Reason.INVALID, message, cause);
    }

    public static BillwrightException notFound(String message) {
        return new BillwrightException(Reason.NOT_FOUND, message);
    }

    public static BillwrightException conflict(String message) {
        return new BillwrightException(Reason.CONFLICT, message);
    }

    public static BillwrightException tooLarge(String message) {
        return new BillwrightException(Reason.TOO_LARGE, message);
    }

    public static BillwrightException unavailable(String message) {
        return unavailable(message, null);
    }

    public static BillwrightException unavailable(String message, @Nullable Throwable cause) {
        return new BillwrightException(Reason.UNAVAILABLE, message, cause);
    }

    public Reason reason() {
        return reason;
    }
}
