package org.billwright.tables;

import java.util.List;

/** Something that must hold across a table's rows, or between it and other tables. */
@FunctionalInterface
public interface TableCheck {
    /** Looks at those rows of the table that could be read. */
    List<TableProblem> problems(List<Row> rows, Tables tables);

    /**
     * Whether to wait until every row of every table can be read. A check that looks for something missing must, or
     * it would report as missing a row that only has a typing error.
     */
    default boolean needsEveryRow() {
        return true;
    }
}
