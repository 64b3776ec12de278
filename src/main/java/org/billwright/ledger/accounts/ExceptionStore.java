package org.billwright.ledger.accounts;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.billwright.facts.Labelled;
import org.billwright.ledger.db.Database;
import org.billwright.ledger.db.JdbcSession;
import org.billwright.ledger.db.SqliteDatabase;
import org.billwright.ledger.history.Source;
import org.billwright.tables.exceptions.ExceptionKind;

/** Exceptions in a temporary database, so that any number of them can be sorted and paged in flat memory. */
public final class ExceptionStore implements AutoCloseable {
    public enum Order implements Labelled {
        /** The oldest first. */
        AGE("since, exception, account"),
        /** The largest first, whatever its sign, and by its estimate where it has no amount. */
        AMOUNT("abs(cast(coalesce(amount, estimate) as real)) desc nulls last, since, account"),
        ACCOUNT("account nulls last, since, exception");

        private final String columns;

        Order(String columns) {
            this.columns = columns;
        }
    }

    /** Named as the components of {@link ExceptionRow} are. */
    private static final String COLUMNS =
            "exception, utility, supplier, account, \"set\", reference, since, age, amount, message, rule, evaluation, file, \"transaction\", line, id, estimate";

    private final Database database = SqliteDatabase.scratch();

    public ExceptionStore() {
        database.write(sql -> sql.update("create table exception_row (" + COLUMNS + ")"));
    }

    public void add(List<ExceptionRow> rows) {
        database.write(sql -> {
            for (ExceptionRow row : rows) {
                Source source = row.source();
                sql.insert(
                        "insert into exception_row values (" + JdbcSession.placeholders(17) + ")",
                        row.exception(),
                        row.utility(),
                        row.supplier(),
                        row.account(),
                        row.set(),
                        row.reference(),
                        row.since(),
                        row.age(),
                        row.amount(),
                        row.message(),
                        row.rule(),
                        source.evaluation(),
                        source.file(),
                        source.transaction(),
                        source.line(),
                        row.id(),
                        row.estimate());
            }
            return rows.size();
        });
    }

    /** Passes on a range of the rows of these kinds, one at a time. */
    public void read(Set<ExceptionKind> kinds, Order order, long offset, long limit, Consumer<ExceptionRow> each) {
        String query = "select %s from exception_row where exception in (%s) order by %s, rowid limit %d offset %d"
                .formatted(
                        COLUMNS,
                        kinds.stream().map(kind -> "'" + kind.name() + "'").collect(Collectors.joining(", ")),
                        order.columns,
                        limit,
                        offset);
        database.read(sql -> sql.select(ExceptionRow.class, query).forEachWithCount(each));
    }

    @Override
    public void close() {
        database.close();
    }
}
