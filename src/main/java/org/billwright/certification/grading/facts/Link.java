package org.billwright.certification.grading.facts;

import java.util.List;

/**
 * An earlier frame that the frame being graded depends on, with the transaction that is matched to it.
 *
 * @param sameFrame whether the plan puts both in one frame
 * @param failed whether that transaction fails its frame
 * @param faulty whether that transaction has its frame's deliberate fault
 * @param faultCodes the codes that the acceptance table gives that fault
 * @param resent whether that transaction repeats an earlier attempt, so that the ledger did not take it
 */
public record Link(
        Relation relation,
        String frame,
        Exhibit other,
        boolean sameFrame,
        boolean failed,
        boolean faulty,
        List<String> faultCodes,
        boolean resent) {
    /** What the earlier frame is to this one. */
    public enum Relation {
        TARGET,
        BASED_ON,
        AFTER,
        EARLIER_PERIOD,
        LATER_PERIOD,
        /** Any earlier frame, for a condition that looks back. */
        EARLIER
    }

    /** An earlier frame to which no transaction is matched. It is excused if it is waived or skipped. */
    public record Absent(Relation relation, String frame, boolean excused) {}
}
