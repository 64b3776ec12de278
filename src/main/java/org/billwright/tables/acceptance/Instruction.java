package org.billwright.tables.acceptance;

import org.billwright.facts.Labelled;

/** What an 824 tells the sender to do. */
public enum Instruction implements Labelled {
    /** BGN08 = 82. */
    RESEND,
    /** BGN08 = EV. */
    DO_NOT_RESEND
}
