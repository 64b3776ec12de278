package org.billwright.rules.facts;

import org.billwright.facts.Entry;
import org.billwright.facts.Place;
import org.billwright.facts.Remedy;
import org.jspecify.annotations.Nullable;

/**
 * A failed check, before a table has said what comes of it. Each %s of a message takes the next value.
 *
 * @param variant which of the check's cases this is; null for the plain one
 * @param evidence the earlier entry that shows it
 * @param message may be sent to the partner, so it says nothing of our tables, pages or commands
 * @param remedy for our own operator alone
 */
public record Fault(
        String check,
        @Nullable String variant,
        Ground ground,
        Place place,
        String message,
        @Nullable Entry evidence,
        @Nullable Remedy remedy) {

    /** What a fault rests on, which limits what may come of it. */
    public enum Ground {
        /** The transaction alone. */
        CONTENT,
        /** Something in the ledger. */
        CONTRADICTION,
        /** Something missing from the ledger, which may never have seen it. */
        ABSENCE,
        /** A default that nobody has confirmed for this utility. */
        ASSUMPTION,
        /** The check needs something that no table or roster says. */
        UNKNOWN
    }

    public static Fault of(String check, Place place, String message, @Nullable Object... values) {
        return new Fault(check, null, Ground.CONTENT, place, Wording.fill(message, values), null, null);
    }

    public static Fault contradiction(
            String check, Place place, @Nullable Entry evidence, String message, @Nullable Object... values) {
        return new Fault(check, null, Ground.CONTRADICTION, place, Wording.fill(message, values), evidence, null);
    }

    public static Fault assumption(
            String check, Place place, @Nullable Entry evidence, String message, @Nullable Object... values) {
        return new Fault(check, null, Ground.ASSUMPTION, place, Wording.fill(message, values), evidence, null);
    }

    public static Fault absence(String check, Place place, String message, @Nullable Object... values) {
        return new Fault(check, null, Ground.ABSENCE, place, Wording.fill(message, values), null, null);
    }

    public static Fault unknown(String check, Place place, String message, @Nullable Object... values) {
        return new Fault(check, null, Ground.UNKNOWN, place, Wording.fill(message, values), null, null);
    }

    public Fault inCase(String name) {
        return new Fault(check, name, ground, place, message, evidence, remedy);
    }

    public Fault advising(Remedy advice) {
        return new Fault(check, variant, ground, place, message, evidence, advice);
    }
}
