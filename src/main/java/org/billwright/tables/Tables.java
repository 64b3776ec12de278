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
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.billwright.facts.BillwrightException;
import org.billwright.facts.Fingerprint;
import org.billwright.tables.read.TableLimits;
import org.billwright.tables.read.TableSource;
import org.billwright.tables.read.TablesReader;
import org.billwright.tables.schema.Column;
import org.billwright.tables.schema.Row;
import org.billwright.tables.schema.Table;
import org.billwright.tables.schema.TableCheck;
import org.billwright.tables.sheets.CsvSheet;
import org.billwright.tables.sheets.Sheet;
import org.jspecify.annotations.Nullable;

/** A complete set of decision tables that has passed its checks. Immutable. */
public final class Tables {
    /** {@code ownColumns} are those that the user added for notes. */
    public record TableContent(Table<?> table, String place, List<String> ownColumns, List<Row> rows, List<?> mapped) {}

    private static final int FINGERPRINT_DIGITS = 12;

    private static @Nullable Tables shipped;

    private final Map<String, TableContent> contents;
    private final int version;
    private final Utilities utilities;
    private volatile @Nullable String fingerprint;

    public Tables(Map<String, TableContent> contents, int version) {
        this.contents = contents;
        this.version = version;
        this.utilities = new Utilities(this, rows(UtilityProfile.TABLE));
    }

    public static synchronized Tables shipped() {
        if (shipped == null) {
            // A test runs the checks across rows, so that every start need not.
            shipped = new TablesReader(TableCatalog.ALL, TableLimits.NONE)
                    .readStored(Tables::shippedSheet, table -> true);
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
    public static Tables readStored(Map<String, String> csvByTable, int version) {
        Tables read = new TablesReader(TableCatalog.ALL, TableLimits.NONE)
                .readStored(
                        table -> {
                            String csv = csvByTable.get(table.name());
                            return csv == null
                                    ? shippedSheet(table)
                                    : CsvSheet.standard(
                                            table.fileName(), () -> new ByteArrayInputStream(csv.getBytes(UTF_8)));
                        },
                        table -> csvByTable.containsKey(table.name()));
        return new Tables(read.contents, version);
    }

    /**
     * These tables with some of them replaced, read and checked afresh.
     *
     * @throws InvalidTablesException with every problem
     */
    public Tables with(List<Grid> edited) {
        Map<Table<?>, Grid> grids = new HashMap<>();
        for (Grid grid : edited) {
            if (grids.put(TableCatalog.named(grid.table()), grid) != null) {
                throw BillwrightException.invalid("The " + grid.table() + " table is given twice. Give it once.");
            }
        }
        return new TablesReader()
                .read(table -> grids.computeIfAbsent(table, this::grid).asSheet());
    }

    @SuppressWarnings("unchecked") // The table's own mapping made them.
    public <R> List<R> rows(Table<R> table) {
        return (List<R>) content(table.name()).mapped();
    }

    /** With the shipped rows for any subject on which the table has none, since it may be older than that subject. */
    public <R> List<R> rowsOrShipped(Table<R> table, Function<R, Object> subject) {
        Set<Object> own = rows(table).stream().map(subject).collect(Collectors.toSet());
        return Stream.concat(
                        shipped().rows(table).stream().filter(row -> !own.contains(subject.apply(row))),
                        rows(table).stream())
                .toList();
    }

    /** These tables as the rules would see them with one table's rows changed. Their cells and their label stay. */
    public <R> Tables withRows(Table<R> table, UnaryOperator<R> change) {
        TableContent content = content(table.name());
        Map<String, TableContent> changed = new LinkedHashMap<>(contents);
        changed.put(
                table.name(),
                new TableContent(
                        table,
                        content.place(),
                        content.ownColumns(),
                        content.rows(),
                        rows(table).stream().map(change).toList()));
        return new Tables(changed, version);
    }

    /** The table's rows before they are mapped. */
    public List<Row> cells(Table<?> table) {
        return content(table.name()).rows();
    }

    /** The table in its standard spelling, followed by the user's own columns. */
    public Grid grid(Table<?> table) {
        TableContent content = content(table.name());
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

    public List<Grid> grids() {
        return contents.values().stream().map(content -> grid(content.table())).toList();
    }

    /** Each table's CSV text, by its name. */
    public Map<String, String> csv() {
        Map<String, String> texts = new LinkedHashMap<>();
        grids().forEach(grid -> texts.put(grid.table(), grid.csv()));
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
            known = digest();
            fingerprint = known;
        }
        return known;
    }

    /** How an evaluation names these tables: the fingerprint, after "v3-" if they are published version 3. */
    public String label() {
        return version == 0 ? fingerprint() : "v" + version + "-" + fingerprint();
    }

    public List<String> values(Column.Reference reference) {
        return content(reference.table()).rows().stream()
                .flatMap(row -> row.values(reference.column()).stream())
                .distinct()
                .toList();
    }

    /** Blank cells are left out, so that a release that only adds a column does not change it. */
    private String digest() {
        Fingerprint digest = new Fingerprint();
        for (TableContent content : contents.values()) {
            for (Row row : content.rows()) {
                digest.add(content.table().name());
                content.table().columns().stream()
                        .filter(column -> row.find(column) != null)
                        .forEach(column -> digest.add(column.name() + "=" + row.text(column.name())));
            }
        }
        return digest.hex(FINGERPRINT_DIGITS);
    }

    private TableContent content(String table) {
        TableContent content = contents.get(table);
        if (content == null) {
            throw new IllegalArgumentException("The table " + table + " is not in the catalog");
        }
        return content;
    }

    private static Sheet shippedSheet(Table<?> table) {
        String resource = "/shipped/decision-tables/" + table.fileName();
        return CsvSheet.standard(table.fileName(), () -> {
            InputStream in = Tables.class.getResourceAsStream(resource);
            if (in == null) {
                throw new FileNotFoundException(resource);
            }
            return in;
        });
    }
}
