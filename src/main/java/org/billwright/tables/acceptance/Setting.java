package org.billwright.tables.acceptance;

import org.billwright.facts.Labelled;
import org.billwright.facts.Outcome;
import org.jspecify.annotations.Nullable;

/** What a table row makes of a failed check. */
public enum Setting implements Labelled {
    REJECT,
    HOLD,
    WARN,
    OFF;

    /** Null when the check is off. */
    public @Nullable Outcome outcome() {
        return switch (this) {
            case REJECT -> Outcome.REJECT;
            case HOLD -> Outcome.HOLD;
            case WARN -> Outcome.WARN;
            case OFF -> null;
        };
    }
}
