package org.billwright.tables;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.billwright.tables.sheets.Cell;
import org.billwright.tables.sheets.CsvSheet;
import org.billwright.tables.sheets.CsvWriter;
import org.billwright.tables.sheets.Sheet;
import org.billwright.tables.sheets.SheetRow;

/** A table as plain text, which is how it is edited, compared and stored. Its header is row 1. */
public record Grid(String table, List<String> columns, List<List<String>> rows) {
    private static final int FIRST_ROW = 2;

    public Grid {
        columns = List.copyOf(columns);
        rows = rows.stream().map(List::copyOf).toList();
    }

    /** Reads what {@link #csv()} gave. */
    public static Grid ofCsv(String table, String csv) {
        try (Stream<SheetRow> lines = CsvSheet.standard(
                        table + ".csv", () -> new ByteArrayInputStream(csv.getBytes(UTF_8)))
                .lines()) {
            List<List<String>> rows = lines.map(sheetRow ->
                            sheetRow.cells().stream().map(Cell::text).toList())
                    .toList();
            return new Grid(table, rows.get(0), rows.subList(1, rows.size()));
        }
    }

    /** The number that a spreadsheet shows beside the row at this index. */
    public static int rowNumber(int index) {
        return index + FIRST_ROW;
    }

    /** Blank where the grid has no such column, or the row stops short of it. */
    public String cell(int index, String column) {
        int position = columns.indexOf(column);
        List<String> row = rows.get(index);
        return position < 0 || position >= row.size() ? "" : row.get(position);
    }

    public String csv() {
        StringBuilder out = new StringBuilder();
        CsvWriter csv = new CsvWriter(out);
        csv.row(columns);
        rows.forEach(csv::row);
        return out.toString();
    }

    public Sheet asSheet() {
        return new Sheet() {
            @Override
            public String place() {
                return table + ".csv";
            }

            @Override
            public Stream<SheetRow> lines() {
                return IntStream.range(-1, rows.size())
                        .mapToObj(index -> new SheetRow(
                                rowNumber(index),
                                (index < 0 ? columns : rows.get(index))
                                        .stream().map(Cell::of).toList()));
            }
        };
    }
}
