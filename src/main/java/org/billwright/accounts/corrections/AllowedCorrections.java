package org.billwright.accounts.corrections;

import org.billwright.facts.Finding;
import org.billwright.facts.Kind;
import org.billwright.facts.Outcome;
import org.billwright.facts.Standing;
import org.billwright.ledger.evaluations.TransactionResult;
import org.billwright.ledger.evaluations.TransactionSummary;

/**
 * The corrections that fit a transaction as it stands. It spares people a form that could only fail; {@link Corrections}
 * still checks the rest of the account.
 *
 * @param onLines whether its lines can be corrected one by one
 */
public record AllowedCorrections(boolean release, boolean accept, boolean reject, boolean onLines) {

    public static final AllowedCorrections NONE = new AllowedCorrections(false, false, false, false);

    public static AllowedCorrections of(TransactionSummary summary) {
        TransactionResult result = summary.result();
        Kind kind = result.kind();
        if (kind == null || brokeSyntax(result)) {
            return NONE;
        }
        Standing standing = summary.standing();
        boolean answer = kind.answers();
        return new AllowedCorrections(
                standing == Standing.HELD,
                !answer && (refused(standing) || summary.disputed()),
                !answer && (standing.posted() || summary.disputed()),
                kind.linesStandAlone() && standing.posted());
    }

    public static boolean refused(Standing standing) {
        return standing == Standing.REJECTED || standing == Standing.REVERSED;
    }

    static boolean brokeSyntax(TransactionResult result) {
        return result.findings().stream()
                .anyMatch(finding -> finding.check().equals(Finding.SYNTAX) && finding.outcome() == Outcome.REJECT);
    }
}
