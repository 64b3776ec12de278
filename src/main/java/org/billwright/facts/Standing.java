package org.billwright.facts;

/** What has become of a ledger entry. */
public enum Standing implements Labelled {
    ACCEPTED,
    HELD,
    REJECTED,
    /** Rejected by the partner, whatever its verdict was. */
    REVERSED,
    /** Sent again, having been posted already. */
    REPEATED,
    UNCHECKED;

    /** Only what is posted changes an account. */
    public boolean posted() {
        return this == ACCEPTED || this == HELD;
    }
}
