package org.billwright.tables;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.billwright.tables.read.TableFile;
import org.billwright.tables.schema.Column;
import org.billwright.tables.schema.Table;

/** A small table with a column of each type that a spreadsheet can spoil. */
public final class Customers {
    public static final Table<String> TABLE = new Table<>(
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
    public static List<String> read(Path file) {
        List<String> rows = new ArrayList<>();
        TableFile.read(file, file.getFileName().toString(), TABLE, Tables.shipped(), rows::add);
        return rows;
    }
}
