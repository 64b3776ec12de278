package org.billwright.accounts.exceptions;

import java.math.BigDecimal;
import java.util.Objects;
import org.billwright.facts.Money;
import org.billwright.ledger.accounts.ExceptionRow;
import org.billwright.tables.exceptions.ExceptionKind;

/**
 * The exceptions of one kind.
 *
 * @param amount the sum of the amounts that are known, each without its sign
 * @param withoutAmount how many have no known amount
 * @param oldest the greatest age, in days
 * @param estimate the sum of the estimates
 */
public record ExceptionTotal(
        ExceptionKind exception, long count, BigDecimal amount, long withoutAmount, long oldest, BigDecimal estimate) {
    static ExceptionTotal of(ExceptionRow row) {
        BigDecimal amount = row.amount();
        return new ExceptionTotal(
                row.exception(),
                1,
                Money.cents(amount == null ? BigDecimal.ZERO : amount.abs()),
                amount == null ? 1 : 0,
                row.age(),
                Money.cents(Objects.requireNonNullElse(row.estimate(), BigDecimal.ZERO)));
    }

    ExceptionTotal plus(ExceptionTotal other) {
        return new ExceptionTotal(
                exception,
                count + other.count,
                amount.add(other.amount),
                withoutAmount + other.withoutAmount,
                Math.max(oldest, other.oldest),
                estimate.add(other.estimate));
    }
}
