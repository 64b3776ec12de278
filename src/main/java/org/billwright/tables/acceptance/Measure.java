package org.billwright.tables.acceptance;

import org.billwright.facts.Labelled;

/** A value of a transaction on which staff can set a limit. */
public enum Measure implements Labelled {
    INVOICE_TOTAL,
    CHARGE_LINES,
    /** The account's consumption in the period, in one unit. */
    USAGE_QUANTITY,
    PERIOD_DAYS,
    REMITTANCE_TOTAL,
    /** The amount of one line of an 820 or 568. */
    LINE_AMOUNT,
    ASSIGNED_BALANCE
}
