package org.billwright.cli.tables;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.apache.commons.io.function.Uncheck;
import org.billwright.app.Application;
import org.billwright.cli.options.LedgerCommand;
import org.billwright.io.TempFile;
import org.billwright.output.Formats;
import org.billwright.output.OutputFormat;
import org.billwright.output.csv.TablesCsv;
import org.billwright.output.json.VersionJson;
import org.billwright.output.text.TablesText;
import org.billwright.publishing.Draft;
import org.billwright.publishing.Publication;
import org.billwright.rules.Rules;
import org.billwright.tables.read.TableSource;
import org.jspecify.annotations.Nullable;

/** What the commands on the tables share: opening the ledger, reading a draft, and showing a version. */
public abstract class PublishingCommand extends LedgerCommand {
    static final String DRAFT = "A workbook, a folder of CSV files, one CSV file, or - for standard input.";
    static final String BASED_ON = "The version that the draft was made from, in place of the one that it names.";

    final Application openToRead() {
        if (data.namesNewLedger()) {
            warn("There is no history in " + data.optional() + " yet, so the shipped tables are in force there.");
        }
        return open(data.existingOrNowhere());
    }

    protected final Application openToPublish() {
        if (data.namesNewLedger()) {
            warn("There is no history in " + data.optional() + " yet, so a new ledger is started there.");
        }
        return open(data.required());
    }

    /** Without a data folder there is only version 0 to compare with, whichever the draft names. */
    final Draft draft(Application app, Path path, @Nullable Integer basedOn) {
        Integer base = app.evaluations().records() || basedOn != null ? basedOn : Integer.valueOf(0);
        if (!path.toString().equals("-")) {
            try (TableSource source = TableSource.open(path)) {
                return app.publisher().draft(source, base);
            }
        }
        try (TempFile spool = Uncheck.get(() -> TempFile.of(terminal().in()::transferTo));
                TableSource source =
                        TableSource.of(List.of(new TableSource.UploadedFile("standard input", spool.path())))) {
            return app.publisher().draft(source, base);
        }
    }

    /** The outcome of publishing or restoring is empty when there was nothing to change. */
    protected final void report(Application app, Optional<Publication> outcome) {
        Publication shown = app.publishing().orInForce(outcome);
        String text = outcome.isEmpty() ? TablesText.unchanged(shown) : TablesText.published(shown);
        if (outcome.isEmpty() && format != OutputFormat.TEXT) {
            warn(text);
        }
        switch (format) {
            case JSON -> terminal().printJson(VersionJson.of(shown, app.publisher(), Rules.shipped()));
            case CSV -> TablesCsv.write(outcome.stream(), out());
            case TEXT -> out().print(text + "\n");
        }
    }

    final void mentionShippedRows(Application app) {
        int rows = app.publisher().shippedRowsWaiting();
        if (rows > 0) {
            warn("This release ships " + Formats.count(rows, "new or changed row")
                    + " that your tables lack. To take them in and keep your own changes, run tables export"
                    + " --merge-shipped, and publish that file.");
        }
    }
}
