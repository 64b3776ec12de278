package org.billwright.tables;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A small table with a column of each type that a spreadsheet can spoil. */
final class Customers {
    static final Table<String> TABLE = new Table<>(
            "customers",
            "For tests.",
            List.of(
                    Column.text("account", "").code().required().alsoCalled("account number"),
                    Column.text("name", ""),
                    Column.yesNo("budget", ""),
                    Column.date("start_date", ""),
                    Column.fraction("price", ""),
                    Scope.MARKET.omittable()),
            row -> String.join(
                    "|", row.table().columnNames().stream().map(row::text).toList()));

    private Customers() {}

    /** Each row's cells in their standard spelling, with bars between them. */
    static List<String> read(Path file) {
        List<String> rows = new ArrayList<>();
        TableFile.read(file, file.getFileName().toString(), TABLE, Tables.shipped(), rows::add);
        return rows;
    }
}
