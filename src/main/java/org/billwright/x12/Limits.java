package org.billwright.x12;

/**
 * What the reader will hold in memory. A transaction past a limit is rejected, and its neighbours are read as usual.
 *
 * @param segmentLength characters in one segment
 * @param transactionSegments segments in one transaction
 * @param transactionElements elements in one transaction, not counting empty ones
 * @param transactionLength characters in one transaction
 * @param faultsPerTransaction faults that are listed; the rest are counted
 */
public record Limits(
        int segmentLength,
        int transactionSegments,
        int transactionElements,
        int transactionLength,
        int faultsPerTransaction) {
    /** Room for a remittance of 100,000 lines with nine segments each. */
    public static final Limits DEFAULT = new Limits(10_000, 1_000_000, 2_500_000, 25_000_000, 100);

    /** The longest envelope segment, a GS, has 71 characters. */
    private static final int SHORTEST_SEGMENT_LIMIT = 80;

    public Limits {
        if (segmentLength < SHORTEST_SEGMENT_LIMIT) {
            throw new IllegalArgumentException(
                    "The limit on a segment must be at least " + SHORTEST_SEGMENT_LIMIT + " characters.");
        }
        if (transactionSegments < 1 || transactionElements < 1 || transactionLength < 1 || faultsPerTransaction < 1) {
            throw new IllegalArgumentException("The limits on a transaction must be at least 1.");
        }
    }
}
