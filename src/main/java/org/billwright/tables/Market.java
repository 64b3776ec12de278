package org.billwright.tables;

import java.util.List;
import org.billwright.tables.schema.Column;
import org.billwright.tables.schema.Table;

/** A state, or any other territory with implementation guides of its own. */
public record Market(String id, String name) {
    public static final Column<String> ID = Column.text(
                    "id", "The short name by which other tables refer to the market.")
            .required();
    private static final Column<String> NAME =
            Column.text("name", "The market's full name.").required();

    public static final Table<Market> TABLE = new Table<>(
                    "markets",
                    "The markets in which utilities and suppliers trade. A new state starts with a row here.",
                    List.of(ID, NAME),
                    row -> new Market(row.get(ID), row.get(NAME)))
            .keyedBy(ID);
}
