package org.billwright.tables.acceptance;

import java.time.LocalDate;
import java.util.List;
import org.billwright.tables.Provenance;
import org.billwright.tables.Scope;
import org.billwright.tables.schema.Column;
import org.billwright.tables.schema.Table;

/** A weekday that is no business day. */
public record Holiday(LocalDate date, Scope scope) {
    private static final Column<LocalDate> DATE =
            Column.date("date", "The day on which the holiday is observed.").required();
    private static final Column<String> NAME = Column.text("name", "For the reader only.");

    public static final Table<Holiday> TABLE = new Table<>(
                    "holidays",
                    "The days, besides weekends, that do not count toward a bill window.",
                    List.of(DATE, NAME, Scope.MARKET, Scope.UTILITY, Provenance.SOURCE, Provenance.BASIS),
                    row -> new Holiday(row.get(DATE), Scope.of(row)))
            .keyedBy(DATE, Scope.MARKET, Scope.UTILITY);
}
