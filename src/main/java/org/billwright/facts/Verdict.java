package org.billwright.facts;

/** The answer for one transaction, or for one line of a remittance or advisement. */
public enum Verdict implements Labelled {
    ACCEPTED,
    /** Some lines were rejected, and the others stand. */
    PARTIAL,
    HELD,
    REJECTED,
    /** The syntax is fine, but no business rule could run. */
    UNCHECKED
}
