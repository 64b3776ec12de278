package org.billwright.rules.facts;

import org.billwright.facts.Entry;
import org.billwright.facts.Place;
import org.jspecify.annotations.Nullable;

/**
 * A failed check, before a table has said what comes of it. Each %s of a message takes the next value.
 *
 * @param variant which of the check's cases this is; null for the plain one
 * @param evidence the earlier entry that shows it
 */
public record Fault(
        String check,
        @Nullable String variant,
        Ground ground,
        Place place,
        String message,
        @Nullable Entry evidence) {
    /** What a fault rests on, which limits what may come of it. */
    public enum Ground {
        /** The transaction alone. */
        CONTENT,
        /** Something in the ledger. */
        CONTRADICTION,
        /** Something missing from the ledger, which may never have seen it. */
        ABSENCE,
        /** The check needs something that no table or roster says. */
        UNKNOWN
    }

    public static Fault of(String check, Place place, String message, @Nullable Object... values) {
        return new Fault(check, null, Ground.CONTENT, place, Wording.fill(message, values), null);
    }

    public static Fault contradiction(
            String check, Place place, @Nullable Entry evidence, String message, @Nullable Object... values) {
        return new Fault(check, null, Ground.CONTRADICTION, place, Wording.fill(message, values), evidence);
    }

    public static Fault absence(String check, Place place, String message, @Nullable Object... values) {
        return new Fault(check, null, Ground.ABSENCE, place, Wording.fill(message, values), null);
    }

    public static Fault unknown(String check, Place place, String message, @Nullable Object... values) {
        return new Fault(check, null, Ground.UNKNOWN, place, Wording.fill(message, values), null);
    }

    public Fault inCase(String name) {
        return new Fault(check, name, ground, place, message, evidence);
    }
}
