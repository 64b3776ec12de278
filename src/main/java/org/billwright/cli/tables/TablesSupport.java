package org.billwright.cli.tables;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.billwright.cli.options.DataOption;
import org.billwright.cli.terminal.Terminal;
import org.billwright.ledger.Ledger;
import org.billwright.ledger.admin.TableVersion;
import org.billwright.ledger.db.TempFile;
import org.billwright.output.Formats;
import org.billwright.output.OutputFormat;
import org.billwright.output.json.VersionJson;
import org.billwright.publishing.ChangeDescriptions;
import org.billwright.publishing.Draft;
import org.billwright.publishing.Publication;
import org.billwright.publishing.Publisher;
import org.billwright.publishing.RowChange;
import org.billwright.rules.Rules;
import org.billwright.tables.read.TableSource;
import org.billwright.tables.sheets.CsvWriter;
import org.jspecify.annotations.Nullable;

/** What the {@code tables} commands share: an open ledger, drafts from an argument, and the showing of versions. */
public final class TablesSupport implements AutoCloseable {
    static final String DRAFT = "A workbook, a folder of CSV files, one CSV file, or - for standard input.";
    static final String BASED_ON = "The version that the draft was made from, in place of the one that it names.";

    private final Terminal terminal;
    private final Ledger ledger;
    private final Publisher publisher;

    TablesSupport(Terminal terminal, Ledger ledger) {
        this.terminal = terminal;
        this.ledger = ledger;
        this.publisher = new Publisher(ledger, terminal.clock());
    }

    /** Leaves no data folder behind where there was none. */
    static TablesSupport reading(Terminal terminal, DataOption data) {
        if (data.given() && !data.holdsLedger()) {
            terminal.warn("There is no history in " + data.place() + " yet, so the shipped tables are in force there.");
        }
        return new TablesSupport(terminal, data.holdsLedger() ? data.open() : Ledger.scratch());
    }

    public static TablesSupport publishing(Terminal terminal, DataOption data) {
        if (data.given() && !data.holdsLedger()) {
            terminal.warn("There is no history in " + data.place() + " yet, so a new ledger is started there.");
        }
        return new TablesSupport(terminal, data.open());
    }

    Ledger ledger() {
        return ledger;
    }

    public Publisher publisher() {
        return publisher;
    }

    /** Without a data folder there is only version 0 to compare with, whichever the draft names. */
    Draft draft(Path path, @Nullable Integer basedOn) {
        Integer base = ledger.kept() || basedOn != null ? basedOn : Integer.valueOf(0);
        if (!path.toString().equals("-")) {
            try (TableSource source = TableSource.open(path)) {
                return publisher.draft(source, base);
            }
        }
        try (TempFile spool = TempFile.create()) {
            try (OutputStream out = Files.newOutputStream(spool.path())) {
                terminal.in().transferTo(out);
            }
            try (TableSource source = TableSource.of(List.of(new TableSource.Part("standard input", spool.path())))) {
                return publisher.draft(source, base);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The outcome of publishing or restoring; null when there was nothing to change. */
    public void report(@Nullable Publication published, OutputFormat format, Rules rules) {
        Publication shown = published != null
                ? published
                : publisher.publication(publisher.history().get(0));
        int number = shown.version().number();
        String unchanged = "Nothing was published: these are the tables of version " + number + ", which is in force.";
        if (published == null && format != OutputFormat.TEXT) {
            terminal.warn(unchanged);
        }
        switch (format) {
            case JSON -> terminal.printJson(VersionJson.of(shown, publisher, rules));
            case CSV -> writeCsv(Stream.ofNullable(published));
            case TEXT ->
                terminal.out()
                        .print(
                                published == null
                                        ? unchanged + "\n"
                                        : "Version " + number + " is now in force.\n"
                                                + ChangeDescriptions.difference(shown.difference())
                                                + "To undo it: billwright tables restore " + (number - 1)
                                                + ", with the same --data.\n");
        }
    }

    /** A line for each changed cell, and one for a version that changed none. */
    void writeCsv(Stream<Publication> publications) {
        CsvWriter csv = new CsvWriter(terminal.out());
        csv.row(
                "version",
                "published_at",
                "author",
                "comment",
                "table",
                "row",
                "change",
                "subject",
                "column",
                "before",
                "after");
        publications.forEach(publication -> {
            TableVersion version = publication.version();
            if (publication.difference().rows().isEmpty()) {
                csv.row(
                        version.number(),
                        version.publishedAt(),
                        version.author(),
                        version.comment(),
                        "",
                        "",
                        "",
                        "",
                        "",
                        "",
                        "");
            }
            for (RowChange row : publication.difference().rows()) {
                row.cells()
                        .forEach(cell -> csv.row(
                                version.number(),
                                version.publishedAt(),
                                version.author(),
                                version.comment(),
                                row.table(),
                                row.row(),
                                row.change(),
                                row.subject(),
                                cell.column(),
                                cell.before(),
                                cell.after()));
            }
        });
    }

    void mentionShippedRows() {
        int rows = publisher.shippedRowsWaiting();
        if (rows > 0) {
            terminal.warn("This release ships " + Formats.count(rows, "new or changed row")
                    + " that your tables lack. To take them in and keep your own changes, run tables export"
                    + " --merge-shipped, and publish that file.");
        }
    }

    @Override
    public void close() {
        ledger.close();
    }
}
