package org.billwright.web.console.ui;

import org.billwright.certification.grading.Status;
import org.billwright.certification.scenarios.Applicability;
import org.billwright.certification.scenarios.Comparison;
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

    public static Tone of(Applicability applicability) {
        return switch (applicability) {
            case REQUIRED -> INFO;
            case OPTIONAL -> OPEN;
            case UNDETERMINED -> UNKNOWN;
            case EXCLUDED -> OFF;
        };
    }

    public static Tone of(Comparison.Gap gap) {
        return switch (gap) {
            case OWED -> WARN;
            case DIFFERS -> PARTIAL;
            case UNDETERMINED -> UNKNOWN;
            case OPTIONAL -> OPEN;
            case COVERED -> GOOD;
            case EXCLUDED -> OFF;
        };
    }

    public static Tone of(Status status) {
        return switch (status) {
            case PASSED -> GOOD;
            case FAILED -> BAD;
            case INCOMPLETE -> PARTIAL;
            case NOT_STARTED -> OPEN;
            case WAIVED -> OFF;
        };
    }

    public Icon icon() {
        return icon;
    }
}
