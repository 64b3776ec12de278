package org.billwright.output.text;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import org.billwright.accounts.exceptions.ExceptionReport;
import org.billwright.accounts.exceptions.ExceptionTotal;
import org.billwright.ledger.accounts.ExceptionRow;
import org.billwright.ledger.accounts.ExceptionStore;
import org.billwright.output.Formats;
import org.billwright.tables.exceptions.ExceptionKind;

/** The exceptions for a person: the totals first, then the first few of each kind. */
public record ExceptionsText(ExceptionReport report, PrintWriter out) {
    public void print(List<ExceptionKind> kinds, ExceptionStore.Order order, int maxOfEach) {
        String asOf = "as of " + Formats.timeWithZone(report.asOf());
        List<ExceptionTotal> totals = report.totals(kinds);
        if (totals.isEmpty()) {
            out.println("No exceptions " + asOf + ".");
        } else {
            out.println("Exceptions " + asOf + "\n");
            TextTable table = new TextTable("Exception", ">Count", ">Dollars", ">Estimate", ">Oldest");
            totals.forEach(total -> table.row(
                    total.exception().title(),
                    Formats.number(total.count()),
                    total.withoutAmount() == total.count() ? "" : TextTable.dollars(total.amount()),
                    estimate(total.estimate()),
                    Formats.count(total.oldest(), "day")));
            table.row(
                    "Total",
                    Formats.number(report.count(kinds)),
                    TextTable.dollars(report.amount(kinds)),
                    estimate(report.estimate(kinds)),
                    "");
            out.print(table);
        }
        if (maxOfEach > 0) {
            totals.forEach(total -> list(total, report.page(List.of(total.exception()), order, 0, maxOfEach)));
        }
        out.print(new WrappedText().notes(report.notes()));
    }

    private void list(ExceptionTotal total, List<ExceptionRow> rows) {
        out.println("\n" + total.exception().title() + " (" + total.exception().label() + ")");
        TextTable table = new TextTable("Account", "Utility", "Supplier", "Since", ">Age", ">Dollars");
        for (ExceptionRow row : rows) {
            table.row(
                            Objects.toString(row.account(), "-"),
                            row.utility(),
                            row.supplier(),
                            row.since(),
                            row.age(),
                            row.amount() == null && row.estimate() != null
                                    ? "about " + TextTable.dollars(row.estimate())
                                    : TextTable.dollars(row.amount()))
                    .remark(row.message())
                    .remark(row.source().words());
        }
        out.print(table);
        if (total.count() > rows.size()) {
            out.println(
                    "  ...and " + Formats.number(total.count() - rows.size()) + " more. --format csv lists them all.");
        }
    }

    private static String estimate(BigDecimal sum) {
        return sum.signum() == 0 ? "" : TextTable.dollars(sum);
    }
}
