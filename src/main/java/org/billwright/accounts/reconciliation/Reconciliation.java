package org.billwright.accounts.reconciliation;

import java.time.LocalDate;
import java.util.List;

/**
 * The close of each month, for each utility and supplier.
 *
 * @param items by utility, supplier and month
 * @param notes what was left out, and why
 */
public record Reconciliation(
        LocalDate from, LocalDate to, String ruleSet, List<MonthClose> items, List<String> notes) {}
