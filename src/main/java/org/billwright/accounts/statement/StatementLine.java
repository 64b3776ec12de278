package org.billwright.accounts.statement;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.billwright.facts.Kind;
import org.billwright.facts.Purpose;
import org.billwright.facts.Standing;
import org.billwright.ledger.history.Source;
import org.jspecify.annotations.Nullable;

/**
 * One transaction, or the account's line of one.
 *
 * @param date the day on which it arrived
 * @param account the number under which it was sent
 * @param amount as it was sent
 * @param change what it adds to the balance; null for nothing
 * @param note why it does not count or no longer does, and what people have decided of it
 */
public record StatementLine(
        LocalDate date,
        String account,
        Kind kind,
        Purpose purpose,
        @Nullable String reference,
        String description,
        Standing standing,
        @Nullable BigDecimal amount,
        @Nullable BigDecimal change,
        BigDecimal balance,
        @Nullable String note,
        Source source) {}
