package org.billwright.ledger.accounts;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.billwright.ledger.history.Source;
import org.billwright.rules.review.MonthFigure;
import org.jspecify.annotations.Nullable;

/**
 * One of the amounts that a figure of a month's close is the sum of. Under the opening and the closing it is an account's
 * balance, which has no transaction.
 *
 * @param month as in 2026-02
 * @param date when its transaction was sent. That is in an earlier month where the transaction has since come to stand otherwise
 */
public record FigureItem(
        String utility,
        @Nullable String supplier,
        String month,
        MonthFigure figure,
        @Nullable String account,
        @Nullable LocalDate date,
        @Nullable String reference,
        String description,
        BigDecimal amount,
        @Nullable Source source) {}
