package org.billwright.output.csv;

import java.io.PrintWriter;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.billwright.output.EvaluationReport;
import org.billwright.output.json.EvaluationJson;
import org.billwright.output.json.FindingJson;
import org.billwright.output.json.TransactionJson;
import org.billwright.tables.sheets.CsvWriter;
import org.jspecify.annotations.Nullable;

/** A row for each finding, and one for each transaction that has none. */
public final class EvaluationCsv implements EvaluationReport {
    /** A finding about the file has no transaction. */
    private record Line(
            EvaluationJson file,
            @Nullable TransactionJson transaction,
            @Nullable FindingJson finding) {}

    private record Column(String name, Function<Line, @Nullable Object> cell) {}

    private static final List<Column> COLUMNS = List.of(
            new Column("file", line -> line.file().file()),
            ofTransaction("ordinal", TransactionJson::ordinal),
            ofTransaction("set", TransactionJson::set),
            ofTransaction("control", TransactionJson::control),
            ofTransaction("kind", TransactionJson::kind),
            ofTransaction("reference", TransactionJson::reference),
            ofTransaction("utility", TransactionJson::utility),
            ofTransaction("supplier", TransactionJson::supplier),
            new Column("account", EvaluationCsv::account),
            ofTransaction("amount", TransactionJson::amount),
            ofTransaction("verdict", TransactionJson::verdict),
            ofFinding("check", FindingJson::check),
            ofFinding("outcome", FindingJson::outcome),
            ofFinding("code", FindingJson::code),
            ofFinding("line", FindingJson::line),
            ofFinding("segment", FindingJson::segment),
            ofFinding("element", FindingJson::element),
            ofFinding("rule", FindingJson::rule),
            ofFinding("message", FindingJson::message),
            ofFinding("sent", FindingJson::sent),
            new Column("evaluation", line -> line.file().id()),
            new Column("repeat", line -> line.file().repeat()),
            ofFinding(
                    "remedy",
                    finding ->
                            finding.remedy() == null ? null : finding.remedy().text()));

    private final CsvWriter csv;
    private boolean headed;

    public EvaluationCsv(PrintWriter out) {
        this.csv = new CsvWriter(out);
    }

    @Override
    public void add(String shown, EvaluationJson result) {
        if (!headed) {
            csv.row(COLUMNS.stream().map(Column::name).toList());
            headed = true;
        }
        result.findings().forEach(finding -> write(new Line(result, null, finding)));
        for (TransactionJson transaction : Objects.requireNonNull(result.transactions())) {
            if (transaction.findings().isEmpty()) {
                write(new Line(result, transaction, null));
            }
            transaction.findings().forEach(finding -> write(new Line(result, transaction, finding)));
        }
    }

    @Override
    public void finish() {}

    private void write(Line line) {
        csv.row(COLUMNS.stream().map(column -> column.cell().apply(line)).toList());
    }

    private static @Nullable String account(Line line) {
        if (line.finding() != null && line.finding().account() != null) {
            return line.finding().account();
        }
        return line.transaction() == null ? null : line.transaction().account();
    }

    private static Column ofTransaction(String name, Function<TransactionJson, @Nullable Object> cell) {
        return new Column(name, line -> line.transaction() == null ? null : cell.apply(line.transaction()));
    }

    private static Column ofFinding(String name, Function<FindingJson, @Nullable Object> cell) {
        return new Column(name, line -> line.finding() == null ? null : cell.apply(line.finding()));
    }
}
