package org.billwright.ledger.evaluations;

import java.time.Instant;
import java.util.concurrent.atomic.AtomicLong;
import org.billwright.x12.ControlNumbers;
import org.billwright.x12.InterchangeAddress;

/**
 * Tenths of a second, counted on where they are asked for faster than that. They keep to the upper nine tenths of
 * ISA13's nine digits, well clear of a ledger's own count, and come round again after nearly three years.
 */
record ClockedControlNumbers(Instant now) implements ControlNumbers {
    private static final long MIN = 100_000_000;
    private static final long RANGE = 900_000_000;
    private static final AtomicLong LAST = new AtomicLong();

    @Override
    public long next(InterchangeAddress from, InterchangeAddress to) {
        return MIN + LAST.updateAndGet(last -> Math.max(last + 1, now.toEpochMilli() / 100)) % RANGE;
    }
}
