package org.billwright.tables;

import java.util.Objects;
import org.billwright.facts.Labelled;
import org.billwright.tables.schema.Column;
import org.billwright.tables.schema.Row;

/** Where a row's content comes from, and whether somebody has read it there. */
public record Provenance(String source, Basis basis) {
    public enum Basis implements Labelled {
        CONFIRMED,
        UNCONFIRMED
    }

    public static final Column<String> SOURCE = Column.text(
                    "source", "The guide, agreement or decision that the row rests on.")
            .omittable();
    public static final Column<Basis> BASIS = Column.choice(
                    "basis",
                    Basis.class,
                    "Confirmed if the row was checked against its source. Blank counts as unconfirmed.")
            .omittable();

    /** False throughout a table that has no such column. */
    public static boolean unconfirmed(Grid grid, int index) {
        return grid.columns().contains(BASIS.name())
                && !grid.cell(index, BASIS.name()).equalsIgnoreCase(Basis.CONFIRMED.label());
    }

    public static Provenance of(Row row) {
        return new Provenance(row.text(SOURCE.name()), Objects.requireNonNullElse(row.find(BASIS), Basis.UNCONFIRMED));
    }
}
