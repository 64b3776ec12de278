package org.billwright.tables.acceptance;

import java.time.ZoneId;
import java.util.List;
import org.billwright.tables.Provenance;
import org.billwright.tables.StampZoneColumn;
import org.billwright.tables.schema.Column;
import org.billwright.tables.schema.Table;
import org.jspecify.annotations.Nullable;

/** A row of suppliers.csv. A listed number with a suffix is a supplier of its own. A null zone is the market's. */
public record SeparateSupplier(String duns, @Nullable ZoneId stampZone) {
    private static final Column<String> DUNS = Column.duns(
                    "duns", "The supplier's number, or that of a service bureau that sends for it.")
            .required();
    private static final Column<String> NAME = Column.text("name", "For the reader only.");

    public static final Table<SeparateSupplier> TABLE = new Table<>(
                    "suppliers",
                    "Suppliers that need a word of their own. A number that is listed with its suffix has accounts of its own, so list it before its first file is recorded. Any other shares those of its nine digits.",
                    List.of(DUNS, NAME, StampZoneColumn.COLUMN, Provenance.SOURCE, Provenance.BASIS),
                    row -> new SeparateSupplier(row.get(DUNS), row.find(StampZoneColumn.COLUMN)))
            .keyedBy(DUNS);
}
