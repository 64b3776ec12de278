package org.billwright.facts;

import java.math.BigDecimal;
import java.util.List;
import org.billwright.x12.Loop;
import org.jspecify.annotations.Nullable;

/**
 * An 820: money passed on for many accounts. The item's amount is BPR02 as it was written.
 *
 * @param debit whether BPR03 is D, by which some write a negative total without its sign
 */
public record Remittance(Item item, Parties parties, boolean debit, BigDecimal sumOfLines, List<Payment> lines)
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
        return Money.same(item.amount(), sumOfLines) || (debit && Money.sameSize(item.amount(), sumOfLines));
    }
}
