package org.billwright.tables.schema;

import java.time.LocalDate;
import java.util.List;
import org.billwright.tables.TableProblem;
import org.billwright.tables.Tables;

/** Something that must hold across a table's rows, or between it and other tables. */
@FunctionalInterface
public interface TableCheck {
    /** Looks at those rows of the table that could be read. */
    List<TableProblem> problems(List<Row> rows, Tables tables);

    /**
     * Whether to wait until every row of the table, and of those that it refers to, can be read. A check that looks
     * for something missing must, or it would report as missing a row that only has a typing error.
     */
    default boolean needsEveryRow() {
        return true;
    }

    /** A check whose problems stay problems whatever the unreadable rows turn out to say. */
    static TableCheck ofReadableRows(TableCheck check) {
        return new TableCheck() {
            @Override
            public List<TableProblem> problems(List<Row> rows, Tables tables) {
                return check.problems(rows, tables);
            }

            @Override
            public boolean needsEveryRow() {
                return false;
            }
        };
    }

    /** A row whose last day is before its first can never apply. */
    static TableCheck datesInOrder(Column<LocalDate> first, Column<LocalDate> last) {
        return ofReadableRows((rows, tables) -> rows.stream()
                .filter(row -> {
                    LocalDate from = row.find(first);
                    LocalDate to = row.find(last);
                    return from != null && to != null && to.isBefore(from);
                })
                .map(row -> row.problem(
                        last,
                        "This row can never apply: it ends on %s, before it starts on %s. Correct one of the dates."
                                .formatted(row.find(last), row.find(first))))
                .toList());
    }
}
