package org.billwright.facts;

/** What a finding means for the transaction or line that has it. */
public enum Outcome implements Labelled {
    REJECT,
    HOLD,
    WARN,
    /** The check needs something that the ledger or a table does not say. */
    NOT_CHECKED
}
