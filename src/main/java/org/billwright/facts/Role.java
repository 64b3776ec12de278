package org.billwright.facts;

/** The two parties to every exchange. */
public enum Role implements Labelled {
    UTILITY,
    SUPPLIER;

    public Role other() {
        return this == UTILITY ? SUPPLIER : UTILITY;
    }
}
