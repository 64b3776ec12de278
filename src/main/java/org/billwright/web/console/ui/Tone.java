package org.billwright.web.console.ui;

import org.billwright.facts.Labelled;
import org.billwright.facts.Outcome;
import org.billwright.facts.Standing;
import org.billwright.facts.Verdict;
import org.billwright.ledger.accounts.Correction;

/** A kind of status. Each has a shape as well as a colour, and is always shown with a word. */
public enum Tone implements Labelled {
    GOOD(Icon.CHECK),
    BAD(Icon.STOP),
    WARN(Icon.WARNING),
    HELD(Icon.PAUSE),
    PARTIAL(Icon.HALF),
    UNKNOWN(Icon.QUESTION),
    INFO(Icon.INFO),
    /** Not begun. */
    OPEN(Icon.RING),
    /** Does not apply, or no longer counts. */
    OFF(Icon.DASH);

    private final Icon icon;

    Tone(Icon icon) {
        this.icon = icon;
    }

    public static Tone of(Verdict verdict) {
        return switch (verdict) {
            case ACCEPTED -> GOOD;
            case PARTIAL -> PARTIAL;
            case HELD -> HELD;
            case REJECTED -> BAD;
            case UNCHECKED -> UNKNOWN;
        };
    }

    public static Tone of(Outcome outcome) {
        return switch (outcome) {
            case REJECT -> BAD;
            case HOLD -> HELD;
            case WARN -> WARN;
            case NOT_CHECKED -> UNKNOWN;
        };
    }

    public static Tone of(Standing standing) {
        return switch (standing) {
            case ACCEPTED -> GOOD;
            case HELD -> HELD;
            case REJECTED, REVERSED -> BAD;
            case REPEATED -> OFF;
            case UNCHECKED -> UNKNOWN;
        };
    }

    public static Tone of(Correction.Action action) {
        return switch (action) {
            case RELEASE, ACCEPT -> GOOD;
            case REJECT -> BAD;
            case VOID -> OFF;
        };
    }

    public Icon icon() {
        return icon;
    }
}
