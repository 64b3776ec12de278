package org.billwright.replies;

/** What the ledger already knows of the interchange being read. */
public interface InterchangeStatus {
    /** Whether it came in another file, or earlier in this one. */
    boolean repeat();

    /** Whether it has had its 997s, as a repeat has, and any in a file that is evaluated again. */
    boolean seenBefore();
}
