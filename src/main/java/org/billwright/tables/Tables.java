package org.billwright.tables;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileNotFoundException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.billwright.facts.Refusal;
import org.billwright.tables.sheets.CsvSheet;
import org.billwright.tables.sheets.Sheet;

/** A complete set of decision tables that has passed its checks. Immutable. */
public final class Tables {
    private static final int FINGERPRINT_BYTES = 6;

    record Content(Table<?> table, List<String> ownColumns, List<Row> rows, List<?> mapped) {}

    private static final class Shipped {
        static final Tables TABLES = new TablesReader(Catalog.ALL).read(Tables::shippedSheet);
    }

    private final Map<String, Content> contents;
    private final Utilities utilities;

    Tables(Map<String, Content> contents) {
        this.contents = contents;
        this.utilities = new Utilities(this, rows(UtilityProfile.TABLE));
    }

    public static Tables shipped() {
        return Shipped.TABLES;
    }

    /**
     * Reads a folder of CSV files or a workbook. A table that it lacks is the shipped one.
     *
     * @throws InvalidTablesException with every problem
     */
    public static Tables read(Path path) {
        if (!Files.isDirectory(path)) {
            throw Refusal.notFound("There is no folder " + path + ".");
        }
        return new TablesReader(Catalog.ALL).read(table -> {
            Path file = path.resolve(table.fileName());
            return Files.exists(file)
                    ? new CsvSheet(
                            table.fileName(), () -> Files.newInputStream(file), line -> Header.likeness(table, line))
                    : shippedSheet(table);
        });
    }

    @SuppressWarnings("unchecked") // The table's own mapping made them.
    public <R> List<R> rows(Table<R> table) {
        return (List<R>) content(table.name()).mapped();
    }

    /** The table's rows before they are mapped. */
    public List<Row> cells(Table<?> table) {
        return content(table.name()).rows();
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
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            for (Content content : contents.values()) {
                for (Row row : content.rows()) {
                    digest.update(("\u001d" + content.table().name()).getBytes(UTF_8));
                    for (Column<?> column : content.table().columns()) {
                        if (row.find(column) != null) {
                            digest.update(
                                    ("\u001e" + column.name() + "\u001f" + row.text(column.name())).getBytes(UTF_8));
                        }
                    }
                }
            }
            return HexFormat.of().formatHex(digest.digest(), 0, FINGERPRINT_BYTES);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java platform has SHA-256", e);
        }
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
        return new CsvSheet(
                table.fileName(),
                () -> {
                    InputStream in = Tables.class.getResourceAsStream(resource);
                    if (in == null) {
                        throw new FileNotFoundException(resource);
                    }
                    return in;
                },
                line -> Header.likeness(table, line));
    }
}
