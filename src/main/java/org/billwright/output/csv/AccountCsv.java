package org.billwright.output.csv;

import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.billwright.accounts.exceptions.ExceptionTotal;
import org.billwright.accounts.reconciliation.MonthClose;
import org.billwright.accounts.roster.ImportedRoster;
import org.billwright.accounts.statement.Statement;
import org.billwright.accounts.statement.StatementLine;
import org.billwright.evaluation.BookRebuilder;
import org.billwright.ledger.accounts.AccountIndex;
import org.billwright.ledger.accounts.Correction;
import org.billwright.ledger.accounts.ExceptionRow;
import org.billwright.ledger.accounts.FigureItem;
import org.billwright.ledger.history.Source;
import org.jspecify.annotations.Nullable;

/** Rosters, accounts, statements, exceptions and corrections as CSV. */
public final class AccountCsv {
    private record StatementRow(String utility, @Nullable String supplier, StatementLine line) {}

    public static final CsvTable<ImportedRoster> IMPORTED_ROSTER = CsvTable.of("file", ImportedRoster::file)
            .and("utility", ImportedRoster::utility)
            .and("test", ImportedRoster::test)
            .and("full", ImportedRoster::full)
            .and("recorded", ImportedRoster::recorded)
            .and("rows", ImportedRoster::rows)
            .and("notes", roster -> String.join(" ", roster.notes()));

    public static final CsvTable<AccountIndex.Listed> ACCOUNTS = CsvTable.of(AccountIndex.Listed.class);

    /** Totals would be summed with these rows, so they are not among them. */
    public static final CsvTable<ExceptionRow> EXCEPTIONS = CsvTable.of(ExceptionRow.class);

    public static final CsvTable<ExceptionTotal> EXCEPTION_TOTALS = CsvTable.of(ExceptionTotal.class);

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
            .and(StatementLine::source, CsvTable.of(Source.class))
            .and(
                    "bills",
                    line -> line.bills().stream()
                            .map(StatementLine.UsageBilled::words)
                            .collect(Collectors.joining("; ")))
            .and(
                    "settled_by",
                    line -> line.settledBy().stream()
                            .map(StatementLine.SettledBy::words)
                            .collect(Collectors.joining("; ")))
            .and("open", StatementLine::open);

    private static final CsvTable<StatementRow> STATEMENT = CsvTable.of("utility", StatementRow::utility)
            .and("supplier", StatementRow::supplier)
            .and(StatementRow::line, LINE);

    public static final CsvTable<MonthClose> MONTH_CLOSES = CsvTable.of(MonthClose.class);

    public static final CsvTable<FigureItem> FIGURE_ITEMS = CsvTable.of(FigureItem.class);

    public static final CsvTable<BookRebuilder.RebuiltBooks> REBUILT_BOOKS =
            CsvTable.of(BookRebuilder.RebuiltBooks.class);

    public static final CsvTable<Correction> CORRECTIONS = CsvTable.of(Correction.class);

    private AccountCsv() {}

    public static void write(Statement statement, Appendable out) {
        Consumer<StatementRow> rows = STATEMENT.open(out);
        for (Statement.Section section : statement.suppliers()) {
            section.lines()
                    .forEach(line -> rows.accept(new StatementRow(statement.utility(), section.supplier(), line)));
        }
    }
}
