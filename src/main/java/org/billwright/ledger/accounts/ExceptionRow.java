package org.billwright.ledger.accounts;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.billwright.ledger.history.Source;
import org.billwright.tables.exceptions.ExceptionKind;
import org.jdbi.v3.core.mapper.Nested;
import org.jspecify.annotations.Nullable;

/**
 * One exception. What is not known, or does not apply, is null.
 *
 * @param set the transaction set of what is open; null for a functional group
 * @param reference that transaction's own id, or the group's control number
 * @param age in calendar days
 * @param amount the dollars at stake
 * @param rule the row of the table by which it is an exception
 * @param id the same in every listing, for as long as it is open
 * @param estimate of usage that is unbilled or missing, its dollars by the account's own invoices. They are no part of the amount
 */
public record ExceptionRow(
        ExceptionKind exception,
        String utility,
        @Nullable String supplier,
        @Nullable String account,
        @Nullable String set,
        @Nullable String reference,
        LocalDate since,
        long age,
        @Nullable BigDecimal amount,
        String message,
        String rule,
        @Nested Source source,
        String id,
        @Nullable BigDecimal estimate) {}
