package org.billwright.web.console.results;

import org.billwright.facts.Finding;
import org.billwright.facts.Kind;
import org.billwright.facts.Outcome;
import org.billwright.facts.Standing;
import org.billwright.ledger.evaluations.TransactionResult;
import org.billwright.ledger.evaluations.TransactionSummary;
import org.billwright.web.auth.Caller;

/**
 * The decisions that a transaction's page offers. It spares people a form that could only be refused; whether a
 * decision can be made is still up to the service that takes it.
 *
 * @param onLines whether its lines can be decided one by one
 */
record OfferedCorrections(boolean release, boolean accept, boolean reject, boolean onLines) {

    private static final OfferedCorrections NONE = new OfferedCorrections(false, false, false, false);

    static OfferedCorrections of(ResultFinder.File file, TransactionSummary summary, Caller caller) {
        TransactionResult result = summary.result();
        Kind kind = result.kind();
        if (!file.correctableBy(caller) || kind == null || brokeSyntax(result)) {
            return NONE;
        }
        Standing standing = summary.standing();
        boolean answer = kind.set().equals("824") || kind.set().equals("997");
        return new OfferedCorrections(
                standing == Standing.HELD,
                !answer && refused(standing),
                !answer && standing.posted(),
                kind.linesStandAlone() && standing.posted());
    }

    static boolean refused(Standing standing) {
        return standing == Standing.REJECTED || standing == Standing.REVERSED;
    }

    private static boolean brokeSyntax(TransactionResult result) {
        return result.findings().stream()
                .anyMatch(finding -> finding.check().equals(Finding.SYNTAX) && finding.outcome() == Outcome.REJECT);
    }
}
