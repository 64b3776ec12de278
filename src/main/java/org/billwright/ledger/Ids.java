package org.billwright.ledger;

/** A row's id is its evaluation's number above a running count, so that an evaluation's rows are one range of ids. */
final class Ids {
    private static final int COUNT_BITS = 32;

    private Ids() {}

    /** No row has this id, and all of the evaluation's have higher ones. */
    static long before(long evaluationSeq) {
        return evaluationSeq << COUNT_BITS;
    }

    static long after(long evaluationSeq) {
        return before(evaluationSeq + 1);
    }

    static long evaluationOf(long id) {
        return id >>> COUNT_BITS;
    }
}
