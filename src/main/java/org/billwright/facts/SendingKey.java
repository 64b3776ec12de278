package org.billwright.facts;

import java.time.Instant;

/**
 * A transaction's place in the order of sending. It follows from the transaction alone, so the order of loading has no bearing
 * on it. A stamp is only good to the minute, and within one minute the steps of the business give the order.
 *
 * @param position as {@link #position(long, int)} gives it
 */
public record SendingKey(Instant at, int step, long position) implements Comparable<SendingKey> {
    private static final int ORDINAL_BITS = 32;

    public static SendingKey of(Instant at, Item item, long position) {
        return new SendingKey(at, step(item), position);
    }

    /** By ISA13, and then by the transaction's position in its file. */
    public static long position(long interchangeNumber, int ordinal) {
        return interchangeNumber << ORDINAL_BITS | ordinal;
    }

    public boolean sharesInterchangeWith(SendingKey other) {
        return at.equals(other.at) && position >> ORDINAL_BITS == other.position >> ORDINAL_BITS;
    }

    public int ordinal() {
        return (int) position;
    }

    @Override
    public int compareTo(SendingKey other) {
        int byTime = at.compareTo(other.at);
        return byTime != 0
                ? byTime
                : step != other.step ? Integer.compare(step, other.step) : Long.compare(position, other.position);
    }

    /** An answer comes first, since a corrected transaction of the same minute depends on it. So does a cancel. */
    private static int step(Item item) {
        return switch (item.set()) {
            case "997", "824" -> 0;
            case "814" -> item.sender() == Role.SUPPLIER ? 1 : 2;
            case "867" -> item.purpose().takesBack() ? 3 : 4;
            case "810" -> item.purpose().takesBack() ? 5 : 6;
            case "820" -> 7;
            default -> 8;
        };
    }
}
