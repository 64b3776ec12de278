package org.billwright.output.csv;

import java.util.Objects;
import java.util.function.Consumer;
import org.billwright.output.EvaluationReport;
import org.billwright.output.json.EvaluationJson;
import org.billwright.output.json.FindingJson;
import org.billwright.output.json.RemedyJson;
import org.billwright.output.json.TransactionJson;
import org.jspecify.annotations.Nullable;

/** A row for each finding, and one for each transaction that has none. */
public final class EvaluationCsv implements EvaluationReport {
    /** A finding about the file has no transaction. */
    private record FindingLine(
            EvaluationJson file,
            @Nullable TransactionJson transaction,
            @Nullable FindingJson finding) {
        @Nullable
        String account() {
            if (finding != null && finding.account() != null) {
                return finding.account();
            }
            return transaction == null ? null : transaction.account();
        }
    }

    private static final CsvTable<TransactionJson> TRANSACTION = CsvTable.of("ordinal", TransactionJson::ordinal)
            .and("set", TransactionJson::set)
            .and("control", TransactionJson::control)
            .and("kind", TransactionJson::kind)
            .and("reference", TransactionJson::reference)
            .and("utility", TransactionJson::utility)
            .and("supplier", TransactionJson::supplier);

    private static final CsvTable<FindingJson> FINDING = CsvTable.of("check", FindingJson::check)
            .and("outcome", FindingJson::outcome)
            .and("code", FindingJson::code)
            .and("line", FindingJson::line)
            .and("segment", FindingJson::segment)
            .and("element", FindingJson::element)
            .and("rule", FindingJson::rule)
            .and("message", FindingJson::message)
            .and("sent", FindingJson::sent);

    private static final CsvTable<FindingLine> COLUMNS = CsvTable.<FindingLine>of(
                    "file", line -> line.file().file())
            .and(FindingLine::transaction, TRANSACTION)
            .and("account", FindingLine::account)
            .and(
                    FindingLine::transaction,
                    CsvTable.of("amount", TransactionJson::amount).and("verdict", TransactionJson::verdict))
            .and(FindingLine::finding, FINDING)
            .and("evaluation", line -> line.file().id())
            .and("repeat", line -> line.file().repeat())
            .and(
                    line -> line.finding() == null ? null : line.finding().remedy(),
                    CsvTable.of("remedy", RemedyJson::text));

    private final Appendable out;
    private @Nullable Consumer<FindingLine> rows;

    public EvaluationCsv(Appendable out) {
        this.out = out;
    }

    @Override
    public void add(String shown, EvaluationJson result) {
        if (rows == null) {
            rows = COLUMNS.open(out);
        }
        for (FindingJson finding : result.findings()) {
            rows.accept(new FindingLine(result, null, finding));
        }
        for (TransactionJson transaction : Objects.requireNonNull(result.transactions())) {
            if (transaction.findings().isEmpty()) {
                rows.accept(new FindingLine(result, transaction, null));
            }
            for (FindingJson finding : transaction.findings()) {
                rows.accept(new FindingLine(result, transaction, finding));
            }
        }
    }

    @Override
    public void finish() {}
}
