package org.billwright.tables;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.FileNotFoundException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.billwright.facts.Refusal;
import org.billwright.tables.sheets.Sheet;
import org.jspecify.annotations.Nullable;

/** A complete set of decision tables that has passed its checks. Immutable. */
public final class Tables {
    /** {@code ownColumns} are those that the user added for notes. */
    record Content(Table<?> table, String place, List<String> ownColumns, List<Row> rows, List<?> mapped) {}

    private static @Nullable Tables shipped;

    private final Map<String, Content> contents;
    private final Utilities utilities;
    private volatile @Nullable String fingerprint;

    Tables(Map<String, Content> contents) {
        this.contents = contents;
        this.utilities = new Utilities(this, rows(UtilityProfile.TABLE));
    }

    public static synchronized Tables shipped() {
        if (shipped == null) {
            shipped = new TablesReader().read(Tables::shippedSheet);
        }
        return shipped;
    }

    /**
     * Reads a folder of CSV files, a workbook or one CSV file. A table that it lacks is the shipped one.
     *
     * @throws InvalidTablesException with every problem
     */
    public static Tables read(Path path) {
        try (TableSource source = TableSource.open(path)) {
            return source.read(shipped());
        }
    }

    /** Reads what {@link #csv()} gave, in this release or an earlier one. A table that is newer is the shipped one. */
    public static Tables readStored(Map<String, String> csvByTable) {
        TableLimits none = new TableLimits(Integer.MAX_VALUE, 0);
        return new TablesReader(Catalog.ALL, none)
                .readStored(
                        table -> {
                            String csv = csvByTable.get(table.name());
                            return csv == null
                                    ? shippedSheet(table)
                                    : OpenFiles.csv(
                                            table.fileName(),
                                            () -> new ByteArrayInputStream(csv.getBytes(UTF_8)),
                                            List.of(table));
                        },
                        table -> csvByTable.containsKey(table.name()));
    }

    /**
     * These tables with some of them replaced, read and checked afresh.
     *
     * @throws InvalidTablesException with every problem
     */
    public Tables with(List<Grid> edited) {
        Map<Table<?>, Grid> grids = new HashMap<>();
        for (Grid grid : edited) {
            if (grids.put(Catalog.named(grid.table()), grid) != null) {
                throw Refusal.invalid("The " + grid.table() + " table is given twice. Give it once.");
            }
        }
        return new TablesReader()
                .read(table -> grids.computeIfAbsent(table, this::grid).asSheet());
    }

    @SuppressWarnings("unchecked") // The table's own mapping made them.
    public <R> List<R> rows(Table<R> table) {
        return (List<R>) content(table.name()).mapped();
    }

    /** The table's rows before they are mapped. */
    public List<Row> cells(Table<?> table) {
        return content(table.name()).rows();
    }

    /** The table in its standard spelling, followed by the user's own columns. */
    public Grid grid(Table<?> table) {
        Content content = content(table.name());
        List<String> names = table.columnNames();
        List<List<String>> rows = new ArrayList<>();
        for (Row row : content.rows()) {
            rows.add(Stream.concat(names.stream().map(row::text), row.ownNotes().stream())
                    .toList());
        }
        return new Grid(
                table.name(),
                Stream.concat(names.stream(), content.ownColumns().stream()).toList(),
                rows);
    }

    /** Each table's CSV text, by its name. */
    public Map<String, String> csv() {
        Map<String, String> texts = new LinkedHashMap<>();
        for (Content content : contents.values()) {
            StringBuilder text = new StringBuilder();
            grid(content.table()).writeCsv(text);
            texts.put(content.table().name(), text.toString());
        }
        return texts;
    }

    /** For a {@link TableCheck} to report something that is in no one row, such as a row that is missing. */
    public TableProblem problem(String table, String message) {
        return TableProblem.ofTable(table, content(table).place(), message);
    }

    public Utilities utilities() {
        return utilities;
    }

    /** The values that a cell of the column may have, or none where they cannot be listed. */
    public List<String> choices(Column<?> column) {
        Column.Reference reference = column.reference();
        return reference == null ? column.choices() : values(reference);
    }

    /** The same for the same values, however they were spelt or saved. */
    public String fingerprint() {
        String known = fingerprint;
        if (known == null) {
            known = Fingerprint.of(contents.values());
            fingerprint = known;
        }
        return known;
    }

    List<String> values(Column.Reference reference) {
        return content(reference.table()).rows().stream()
                .flatMap(row -> row.values(reference.column()).stream())
                .distinct()
                .toList();
    }

    private Content content(String table) {
        Content content = contents.get(table);
        if (content == null) {
            throw new IllegalArgumentException("The table " + table + " is not in the catalog");
        }
        return content;
    }

    private static Sheet shippedSheet(Table<?> table) {
        String resource = "/shipped/decision-tables/" + table.fileName();
        return OpenFiles.csv(
                table.fileName(),
                () -> {
                    InputStream in = Tables.class.getResourceAsStream(resource);
                    if (in == null) {
                        throw new FileNotFoundException(resource);
                    }
                    return in;
                },
                List.of(table));
    }
}
