package org.billwright.ledger.evaluations;

import org.billwright.facts.Standing;

/**
 * A transaction as a list shows it.
 *
 * @param result with only the gravest of its findings
 * @param findings how many it has in all
 * @param standing what has become of it since, whether or not its file is voided
 */
public record TransactionSummary(
        String evaluation, String file, boolean voided, TransactionResult result, long findings, Standing standing) {}
