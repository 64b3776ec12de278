package org.billwright.certification.grading;

import org.billwright.facts.Labelled;

/** How far a scenario or a frame has come. */
public enum Status implements Labelled {
    PASSED,
    FAILED,
    /** Begun, with nothing wrong so far. */
    INCOMPLETE,
    NOT_STARTED,
    /** Not owed: excluded, waived by a person, skipped as lead-in, or replaced by an alternative. */
    WAIVED;

    /** Whether nothing more is owed. */
    public boolean settled() {
        return this == PASSED || this == WAIVED;
    }
}
