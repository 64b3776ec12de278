package org.billwright.output.csv;

import java.util.function.Consumer;
import org.billwright.accounts.exceptions.ExceptionTotal;
import org.billwright.accounts.roster.ImportedRoster;
import org.billwright.accounts.statement.Statement;
import org.billwright.accounts.statement.StatementLine;
import org.billwright.ledger.accounts.AccountIndex;
import org.billwright.ledger.accounts.ExceptionRow;
import org.billwright.ledger.history.Source;
import org.jspecify.annotations.Nullable;

/** Rosters, accounts, statements and exceptions as CSV. */
public final class AccountCsv {
    private record StatementRow(String utility, @Nullable String supplier, StatementLine line) {}

    private static final CsvTable<Source> SOURCE = CsvTable.of("evaluation", Source::evaluation)
            .and("file", Source::file)
            .and("transaction", Source::transaction)
            .and("line", Source::line);

    public static final CsvTable<ImportedRoster> IMPORTED_ROSTER = CsvTable.of("file", ImportedRoster::file)
            .and("utility", ImportedRoster::utility)
            .and("test", ImportedRoster::test)
            .and("full", ImportedRoster::full)
            .and("recorded", ImportedRoster::recorded)
            .and("rows", ImportedRoster::rows)
            .and("notes", roster -> String.join(" ", roster.notes()));

    public static final CsvTable<AccountIndex.Listed> ACCOUNTS = CsvTable.of("utility", AccountIndex.Listed::utility)
            .and("test", AccountIndex.Listed::test)
            .and("account", AccountIndex.Listed::account);

    /** Totals would be summed with these rows, so they are not among them. */
    public static final CsvTable<ExceptionRow> EXCEPTIONS = CsvTable.of("exception", ExceptionRow::exception)
            .and("utility", ExceptionRow::utility)
            .and("supplier", ExceptionRow::supplier)
            .and("account", ExceptionRow::account)
            .and("set", ExceptionRow::set)
            .and("reference", ExceptionRow::reference)
            .and("since", ExceptionRow::since)
            .and("age", ExceptionRow::age)
            .and("amount", ExceptionRow::amount)
            .and("message", ExceptionRow::message)
            .and("rule", ExceptionRow::rule)
            .and(ExceptionRow::source, SOURCE);

    public static final CsvTable<ExceptionTotal> EXCEPTION_TOTALS = CsvTable.of("exception", ExceptionTotal::exception)
            .and("count", ExceptionTotal::count)
            .and("amount", ExceptionTotal::amount)
            .and("without_amount", ExceptionTotal::withoutAmount)
            .and("oldest", ExceptionTotal::oldest);

    private static final CsvTable<StatementLine> LINE = CsvTable.of("account", StatementLine::account)
            .and("date", StatementLine::date)
            .and("kind", StatementLine::kind)
            .and("purpose", StatementLine::purpose)
            .and("reference", StatementLine::reference)
            .and("description", StatementLine::description)
            .and("standing", StatementLine::standing)
            .and("amount", StatementLine::amount)
            .and("change", StatementLine::change)
            .and("balance", StatementLine::balance)
            .and("note", StatementLine::note)
            .and(StatementLine::source, SOURCE);

    private static final CsvTable<StatementRow> STATEMENT = CsvTable.of("utility", StatementRow::utility)
            .and("supplier", StatementRow::supplier)
            .and(StatementRow::line, LINE);

    private AccountCsv() {}

    public static void write(Statement statement, Appendable out) {
        Consumer<StatementRow> rows = STATEMENT.open(out);
        for (Statement.Section section : statement.suppliers()) {
            section.lines()
                    .forEach(line -> rows.accept(new StatementRow(statement.utility(), section.supplier(), line)));
        }
    }
}
