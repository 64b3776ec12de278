package org.billwright.x12.read;

import org.billwright.limits.Limit;

/**
 * What the reader will hold in memory. A transaction past a limit is rejected, and its neighbours are read as usual.
 *
 * @param segmentLength characters in one segment
 * @param transactionSegments segments in one transaction
 * @param transactionElements elements in one transaction, not counting empty ones
 * @param transactionLength characters in one transaction
 * @param faultsPerTransaction faults that are listed; the rest are counted
 */
public record ReaderLimits(
        int segmentLength,
        int transactionSegments,
        int transactionElements,
        int transactionLength,
        int faultsPerTransaction) {
    /** Those in force in this process. */
    public static ReaderLimits configured() {
        return new ReaderLimits(
                Limit.SEGMENT_LENGTH.count(),
                Limit.TRANSACTION_SEGMENTS.count(),
                Limit.TRANSACTION_ELEMENTS.count(),
                Limit.TRANSACTION_LENGTH.count(),
                Limit.SYNTAX_FINDINGS.count());
    }
}
