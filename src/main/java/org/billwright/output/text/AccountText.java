package org.billwright.output.text;

import java.io.PrintWriter;
import java.util.List;
import java.util.Objects;
import org.billwright.accounts.roster.ImportedRoster;
import org.billwright.accounts.statement.Statement;
import org.billwright.accounts.statement.StatementLine;
import org.billwright.facts.Standing;
import org.billwright.ledger.accounts.AccountIndex;
import org.billwright.output.Formats;

/** Rosters, accounts and statements as text. */
public final class AccountText {
    private AccountText() {}

    public static void print(ImportedRoster roster, PrintWriter out) {
        String summary = "%s %s of %s for %s%s%s."
                .formatted(
                        roster.recorded() ? "Imported" : "Checked, and did not import,",
                        Formats.count(roster.rows(), "row"),
                        roster.file(),
                        roster.utility(),
                        roster.test() ? " (test traffic)" : "",
                        roster.full() ? ", as the list of all its accounts" : "");
        out.print(new WrappedText().line(summary).notes(roster.notes()));
    }

    public static void print(List<AccountIndex.Listed> accounts, PrintWriter out) {
        accounts.forEach(each -> out.println(each.account() + "  " + each.utility()));
    }

    public static void print(Statement statement, PrintWriter out) {
        out.println("Account " + statement.account() + " at " + statement.utility()
                + (statement.test() ? " (test traffic)" : ""));
        if (statement.numbers().size() > 1) {
            out.println("Also numbered "
                    + String.join(
                            ", ",
                            statement.numbers().subList(1, statement.numbers().size())));
        }
        for (Statement.Section section : statement.suppliers()) {
            out.println("\nSupplier " + Objects.toString(section.supplier(), "not stated"));
            section.service().forEach(period -> out.println("  Service: " + period.words()));
            if (section.lines().isEmpty()) {
                out.println("  No transactions.");
                continue;
            }
            TextTable table = new TextTable("Date", "Reference", ">Change", ">Balance", "What");
            for (StatementLine line : section.lines()) {
                table.row(
                                line.date(),
                                line.reference(),
                                TextTable.dollars(line.change()),
                                TextTable.dollars(line.balance()),
                                line.description()
                                        + (line.standing() == Standing.ACCEPTED
                                                ? ""
                                                : " [" + line.standing().label() + "]"))
                        .remark(line.matching())
                        .remark(line.note())
                        .remark(line.source().words());
            }
            out.println();
            out.print(table);
            out.println("\n  Balance: " + TextTable.dollars(section.balance()));
        }
    }
}
