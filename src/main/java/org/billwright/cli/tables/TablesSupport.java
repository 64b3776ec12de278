package org.billwright.cli.tables;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.billwright.app.Application;
import org.billwright.app.Configuration;
import org.billwright.app.LedgerLocation;
import org.billwright.cli.options.DataOption;
import org.billwright.cli.terminal.Terminal;
import org.billwright.io.TempFile;
import org.billwright.output.Formats;
import org.billwright.output.OutputFormat;
import org.billwright.output.csv.TablesCsv;
import org.billwright.output.json.VersionJson;
import org.billwright.output.text.TablesText;
import org.billwright.publishing.Draft;
import org.billwright.publishing.Publication;
import org.billwright.publishing.Publisher;
import org.billwright.rules.Rules;
import org.billwright.tables.read.TableSource;
import org.jspecify.annotations.Nullable;

/** What the {@code tables} commands share: an open ledger, drafts from an argument, and the showing of versions. */
public record TablesSupport(Terminal terminal, Application app) implements AutoCloseable {
    static final String DRAFT = "A workbook, a folder of CSV files, one CSV file, or - for standard input.";
    static final String BASED_ON = "The version that the draft was made from, in place of the one that it names.";

    static TablesSupport open(Terminal terminal, LedgerLocation location) {
        return new TablesSupport(terminal, Application.open(location, Configuration.standard(terminal.clock())));
    }

    static TablesSupport forReading(Terminal terminal, DataOption data) {
        if (data.namesNewLedger()) {
            terminal.warn(
                    "There is no history in " + data.optional() + " yet, so the shipped tables are in force there.");
        }
        return open(terminal, data.existingOrNowhere());
    }

    public static TablesSupport forPublishing(Terminal terminal, DataOption data) {
        if (data.namesNewLedger()) {
            terminal.warn("There is no history in " + data.optional() + " yet, so a new ledger is started there.");
        }
        return open(terminal, data.required());
    }

    public Publisher publisher() {
        return app.publishing().publisher();
    }

    /** Without a data folder there is only version 0 to compare with, whichever the draft names. */
    Draft draft(Path path, @Nullable Integer basedOn) {
        Integer base = app.evaluations().records() || basedOn != null ? basedOn : Integer.valueOf(0);
        if (!path.toString().equals("-")) {
            try (TableSource source = TableSource.open(path)) {
                return publisher().draft(source, base);
            }
        }
        try (TempFile spool = TempFile.of(terminal.in()::transferTo);
                TableSource source =
                        TableSource.of(List.of(new TableSource.UploadedFile("standard input", spool.path())))) {
            return publisher().draft(source, base);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The outcome of publishing or restoring, which is empty when there was nothing to change. */
    public void report(Optional<Publication> outcome, OutputFormat format) {
        Publication shown = app.publishing().orInForce(outcome);
        String text = outcome.isEmpty() ? TablesText.unchanged(shown) : TablesText.published(shown);
        if (outcome.isEmpty() && format != OutputFormat.TEXT) {
            terminal.warn(text);
        }
        switch (format) {
            case JSON -> terminal.printJson(VersionJson.of(shown, publisher(), Rules.shipped()));
            case CSV -> TablesCsv.write(outcome.stream(), terminal.out());
            case TEXT -> terminal.out().print(text + "\n");
        }
    }

    void mentionShippedRows() {
        int rows = publisher().shippedRowsWaiting();
        if (rows > 0) {
            terminal.warn("This release ships " + Formats.count(rows, "new or changed row")
                    + " that your tables lack. To take them in and keep your own changes, run tables export"
                    + " --merge-shipped, and publish that file.");
        }
    }

    @Override
    public void close() {
        app.close();
    }
}
