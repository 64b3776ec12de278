package org.billwright.certification.scenarios;

import org.billwright.facts.Labelled;

/** Whether a scenario is owed. */
public enum Applicability implements Labelled {
    REQUIRED,
    OPTIONAL,
    EXCLUDED,
    /** The answer depends on a blank cell of the utility's row. */
    UNDETERMINED
}
