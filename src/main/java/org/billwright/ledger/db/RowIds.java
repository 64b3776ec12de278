package org.billwright.ledger.db;

/** A row's id is its evaluation's number above a running count, so that an evaluation's rows are one range of ids. */
public final class RowIds {
    private static final int COUNT_BITS = 32;

    private RowIds() {}

    /** No row has this id, and all of the evaluation's have higher ones. */
    public static long before(long evaluationSeq) {
        return evaluationSeq << COUNT_BITS;
    }

    public static long after(long evaluationSeq) {
        return before(evaluationSeq + 1);
    }

    public static long evaluationOf(long id) {
        return id >>> COUNT_BITS;
    }
}
