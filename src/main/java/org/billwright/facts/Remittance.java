package org.billwright.facts;

import java.math.BigDecimal;
import java.util.List;
import org.billwright.x12.Loop;
import org.jspecify.annotations.Nullable;

/**
 * An 820: money passed on for many accounts. The item's amount is BPR02 as it was written.
 *
 * @param debit whether BPR03 is D, by which some write a negative total without its sign
 * @param adjustments the sum of the ADX segments that stand before the lines, and so belong to none
 * @param lineAdjustments the sum of those that follow a line, whose amount may or may not include them
 */
public record Remittance(
        Item item,
        Parties parties,
        boolean debit,
        BigDecimal sumOfLines,
        BigDecimal adjustments,
        BigDecimal lineAdjustments,
        List<Payment> lines)
        implements Transaction {
    /**
     * One RMR loop. A line for the supplier's master account has no account.
     *
     * @param discount RMR06, with the sign that it was sent with; zero when none is stated
     * @param reason RMR07, on an adjustment
     */
    public record Payment(
            Item item,
            Loop loop,
            BigDecimal discount,
            @Nullable String reason) implements Line {}

    /** Whether the total is the lines' negative sum, written with its sign or as a debit. */
    public boolean statesNegativeSum() {
        return statesNegative(sumOfLines);
    }

    /** Whether the total is this negative sum, written with its sign or as a debit. */
    public boolean statesNegative(BigDecimal sum) {
        return Money.same(item.amount(), sum) || (debit && Money.sameSize(item.amount(), sum));
    }
}
