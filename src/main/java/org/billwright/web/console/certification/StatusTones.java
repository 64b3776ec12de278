package org.billwright.web.console.certification;

import org.billwright.certification.grading.Status;
import org.billwright.certification.scenarios.Applicability;
import org.billwright.certification.scenarios.Comparison;
import org.billwright.web.console.ui.Tone;

/** How each answer and each status looks. */
final class StatusTones {
    private StatusTones() {}

    static Tone of(Applicability applicability) {
        return switch (applicability) {
            case REQUIRED -> Tone.INFO;
            case OPTIONAL -> Tone.OPEN;
            case UNDETERMINED -> Tone.UNKNOWN;
            case EXCLUDED -> Tone.OFF;
        };
    }

    static Tone of(Comparison.Gap gap) {
        return switch (gap) {
            case OWED -> Tone.WARN;
            case DIFFERS -> Tone.PARTIAL;
            case UNDETERMINED -> Tone.UNKNOWN;
            case OPTIONAL -> Tone.OPEN;
            case COVERED -> Tone.GOOD;
            case EXCLUDED -> Tone.OFF;
        };
    }

    static Tone of(Status status) {
        return switch (status) {
            case PASSED -> Tone.GOOD;
            case FAILED -> Tone.BAD;
            case INCOMPLETE -> Tone.PARTIAL;
            case NOT_STARTED -> Tone.OPEN;
            case WAIVED -> Tone.OFF;
        };
    }
}
