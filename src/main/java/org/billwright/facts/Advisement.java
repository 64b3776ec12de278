package org.billwright.facts;

import java.math.BigDecimal;
import java.util.List;
import org.billwright.x12.Loop;
import org.jspecify.annotations.Nullable;

/** A 568: payments or balances are reported, and no money moves. The item's amount is that of the heading. */
public record Advisement(Item item, Parties parties, BigDecimal sumOfLines, List<Amount> lines) implements Transaction {
    /** One CS loop. */
    public record Amount(Item item, Loop loop, @Nullable String reason) implements Line {}
}
