package org.billwright.ledger;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.billwright.ledger.evaluations.Counts;
import org.billwright.ledger.evaluations.EvaluationRecord;
import org.billwright.ledger.evaluations.TransactionResult;

/** What came of each file, without the ids and times that differ from one run to the next. */
final class Outcomes {
    private static final Pattern EVALUATION_ID = Pattern.compile("(?<=BGN\\*\\d\\d\\*)\\w+\\*\\d{8}");
    private static final Pattern ENVELOPE_TIME = Pattern.compile("(?m)^((?:ISA|GS)\\*.*)\\*\\d{6,8}\\*\\d{4}\\*");

    record Outcome(int sourceHash, Counts counts, List<String> transactions, String replies) {}

    private Outcomes() {}

    static List<Outcome> of(Ledger ledger) {
        return LedgerFeeder.all(ledger).stream().map(Outcomes::of).toList();
    }

    private static Outcome of(EvaluationRecord record) {
        List<String> transactions = new ArrayList<>();
        for (TransactionResult result : record.transactions()) {
            transactions.add(result.reference() + " " + result.verdict()
                    + result.findings().stream()
                            .map(finding -> finding.check() + " " + finding.outcome() + " " + finding.message())
                            .toList());
        }
        String replies = ENVELOPE_TIME
                .matcher(EVALUATION_ID.matcher(LedgerFeeder.replies(record)).replaceAll(""))
                .replaceAll("$1**");
        return new Outcome(
                LedgerFeeder.source(record).hashCode(), record.evaluation().counts(), transactions, replies);
    }
}
