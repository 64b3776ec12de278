package org.billwright.tables.acceptance;

import java.util.List;
import org.billwright.facts.Duns;
import org.billwright.tables.Column;
import org.billwright.tables.Provenance;
import org.billwright.tables.Table;

/** A DUNS+4 that is a supplier of its own, rather than a division of its bare DUNS. */
public record SeparateSupplier(String duns) {
    private static final Column<String> DUNS =
            Column.duns("duns", "The DUNS+4.").required();
    private static final Column<String> NAME = Column.text("name", "For the reader only.");

    public static final Table<SeparateSupplier> TABLE = new Table<>(
                    "suppliers",
                    "Each DUNS+4 listed here has accounts of its own. Any other shares those of its bare DUNS. List it before its first file is recorded.",
                    List.of(DUNS, NAME, Provenance.SOURCE, Provenance.BASIS),
                    row -> new SeparateSupplier(Duns.plain(row.get(DUNS))))
            .keyedBy(DUNS);
}
