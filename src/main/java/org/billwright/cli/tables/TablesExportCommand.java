package org.billwright.cli.tables;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.billwright.app.Application;
import org.billwright.cli.options.OutputFile;
import org.billwright.facts.BillwrightException;
import org.billwright.output.csv.TablesCsv;
import org.billwright.output.json.TableJson;
import org.billwright.output.text.TablesText;
import org.billwright.output.xlsx.TableExport;
import org.billwright.publishing.DraftMerge;
import org.billwright.publishing.PublishedTables;
import org.billwright.publishing.Publisher;
import org.billwright.publishing.RowChange;
import org.billwright.tables.read.TableSource;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "export", description = "Write the tables in force as a workbook to edit, or as a folder of CSV files.")
final class TablesExportCommand extends PublishingCommand {

    @Option(
            names = "--out",
            required = true,
            paramLabel = "FILE.xlsx|DIR",
            description = "The workbook, or the folder, to write.")
    private Path out;

    @Option(names = "--tables", paramLabel = "PATH", description = "Convert this folder or workbook instead.")
    private @Nullable Path source;

    @Option(names = "--at", paramLabel = "VERSION", description = "Export this earlier version instead.")
    private @Nullable String version;

    @Option(
            names = "--merge",
            paramLabel = "PATH",
            description = "Add the changes of this draft, made from an older version.")
    private @Nullable Path draft;

    @Option(names = "--merge-shipped", description = "Add the rows that were shipped since you first published.")
    private boolean shipped;

    @Override
    protected void run() throws IOException {
        if (Stream.of(source, version, draft).filter(Objects::nonNull).count() + (shipped ? 1 : 0) > 1) {
            throw BillwrightException.invalid("Give only one of --tables, --at, --merge and --merge-shipped.");
        }
        boolean merging = draft != null || shipped;
        try (Application app = merging ? open(data.existing()) : openToRead()) {
            Publisher publisher = app.publisher();
            if (merging) {
                DraftMerge merge = draft == null ? publisher.mergeShipped() : publisher.merge(draft(app, draft, null));
                write(TableExport.of(merge), merge.taken(), merge.declined());
            } else {
                write(chosen(publisher), List.of(), List.of());
                mentionShippedRows(app);
            }
        }
    }

    private TableExport chosen(Publisher publisher) {
        PublishedTables published =
                version == null ? publisher.inForce() : publisher.tablesOf(publisher.version(version));
        if (source == null) {
            return TableExport.of(published.tables(), published.version());
        }
        try (TableSource tables = TableSource.open(source)) {
            return TableExport.of(tables.read(published.tables()), tables.basedOn());
        }
    }

    private void write(TableExport export, List<RowChange> merged, List<RowChange> notMerged) throws IOException {
        String name = String.valueOf(out.getFileName()).toLowerCase(Locale.ROOT);
        if (name.endsWith(".xlsx") && !Files.isDirectory(out)) {
            OutputFile.write(out, export::writeWorkbook);
        } else if (name.matches("-|.*\\.(csv|xls|xlsm|ods)") || Files.isRegularFile(out)) {
            throw BillwrightException.invalid(
                    "Cannot export to " + out + ". Name a workbook that ends in .xlsx, or a folder for CSV files.");
        } else {
            export.writeFolder(out);
        }
        TableJson.Exported exported = new TableJson.Exported(out.toString(), export.basedOn(), merged, notMerged);
        print(
                exported,
                TablesCsv.EXPORT::writeOne,
                (shown, text) -> text.print(TablesText.of(shown, export.grids().size(), draft != null || shipped)));
    }
}
