package org.billwright.ledger.admin;

import org.billwright.facts.Labelled;

/** What the holder of a token may do. */
public enum TokenRole implements Labelled {
    /** Read the metrics, which hold nothing about customers. */
    MONITOR,
    READ,
    SUBMIT,
    EDIT_TABLES,
    PUBLISH;

    /** Whoever changes something is shown the result, so every role that changes can also read. */
    public boolean includes(TokenRole other) {
        return this == other
                || switch (other) {
                    case MONITOR -> true;
                    case READ -> this != MONITOR;
                    case EDIT_TABLES -> this == PUBLISH;
                    case SUBMIT, PUBLISH -> false;
                };
    }
}
