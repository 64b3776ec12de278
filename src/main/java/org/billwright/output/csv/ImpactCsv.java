package org.billwright.output.csv;

import java.util.function.Consumer;
import org.billwright.publishing.impact.FindingChange;
import org.billwright.publishing.impact.TransactionChange;

/** Writes a row for each changed finding as it is found, so the list may be of any length. */
public final class ImpactCsv implements Consumer<TransactionChange> {
    private record ImpactLine(TransactionChange transaction, FindingChange finding) {}

    private static final CsvTable<TransactionChange> TRANSACTION = CsvTable.of(
                    "evaluation", TransactionChange::evaluation)
            .and("file", TransactionChange::file)
            .and("transaction", TransactionChange::transaction)
            .and("received", TransactionChange::received)
            .and("test", TransactionChange::test)
            .and("set", TransactionChange::set)
            .and("kind", TransactionChange::kind)
            .and("reference", TransactionChange::reference)
            .and("utility", TransactionChange::utility)
            .and("account", TransactionChange::account)
            .and("amount", TransactionChange::amount)
            .and("verdict_before", TransactionChange::before)
            .and("verdict_after", TransactionChange::after);

    private static final CsvTable<FindingChange> FINDING = CsvTable.of("check", FindingChange::check)
            .and("before", change -> FindingChange.Answer.brief(change.before()))
            .and("after", change -> FindingChange.Answer.brief(change.after()))
            .and("message", FindingChange::message);

    private final Consumer<ImpactLine> rows;

    public ImpactCsv(Appendable out) {
        this.rows = CsvTable.of(ImpactLine::transaction, TRANSACTION)
                .and(ImpactLine::finding, FINDING)
                .open(out);
    }

    @Override
    public void accept(TransactionChange change) {
        change.findings().forEach(finding -> rows.accept(new ImpactLine(change, finding)));
    }
}
