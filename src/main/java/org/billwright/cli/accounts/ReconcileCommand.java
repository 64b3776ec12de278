package org.billwright.cli.accounts;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.FilenameUtils;
import org.billwright.accounts.reconciliation.ItemizedReconciliation;
import org.billwright.accounts.reconciliation.Reconciliation;
import org.billwright.accounts.reconciliation.ReconciliationScope;
import org.billwright.app.Application;
import org.billwright.app.DateArguments;
import org.billwright.cli.options.OutputFile;
import org.billwright.cli.options.SetOption;
import org.billwright.facts.BillwrightException;
import org.billwright.output.OutputFormat;
import org.billwright.output.csv.AccountCsv;
import org.billwright.output.text.BooksText;
import org.billwright.output.xlsx.ReconciliationWorkbook;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "reconcile",
        description =
                "Close each month between a utility and a supplier: the opening balance, what was billed and paid, and the closing balance.")
public final class ReconcileCommand extends AccountDataCommand {
    @Option(names = "--from", required = true, paramLabel = "DATE", description = "The first day, such as 2026-02-01.")
    private String from = "";

    @Option(names = "--to", required = true, paramLabel = "DATE", description = "The last day.")
    private String to = "";

    @Option(names = "--utility", paramLabel = "ID", description = "Only this utility's.")
    private @Nullable String utility;

    @Option(names = "--supplier", paramLabel = "DUNS", description = "Only this supplier's.")
    private @Nullable String supplier;

    @Option(
            names = "--out",
            paramLabel = "FILE.xlsx",
            description = "Also write a workbook, in which each figure leads to its items.")
    private @Nullable Path workbook;

    @Mixin
    private SetOption set;

    @Override
    protected void run() throws IOException {
        ReconciliationScope scope = new ReconciliationScope(
                DateArguments.date("--from", from), DateArguments.date("--to", to), utility, supplier, test);
        Path file = workbook;
        if (file != null
                && (Files.isDirectory(file)
                        || !FilenameUtils.getExtension(file.toString()).equalsIgnoreCase("xlsx"))) {
            throw BillwrightException.invalid(
                    "Cannot write a workbook to " + file + ". Name a file that ends in .xlsx.");
        }
        try (Application app = open(data.existing())) {
            terminal().status("Looking through the ledger...");
            Reconciliation reconciliation =
                    file == null ? app.books().reconcile(scope, set.overrides()) : writeWorkbook(app, scope, file);
            terminal().status("");
            print(reconciliation, (all, out) -> AccountCsv.MONTH_CLOSES.write(all.items(), out), BooksText::print);
            if (format == OutputFormat.CSV) {
                reconciliation.notes().forEach(this::warn);
            }
            if (file != null && format == OutputFormat.TEXT) {
                out().println("\nThe workbook is " + file + ".");
            }
        }
    }

    private Reconciliation writeWorkbook(Application app, ReconciliationScope scope, Path file) throws IOException {
        try (ItemizedReconciliation itemized = app.books().itemize(scope, set.overrides())) {
            OutputFile.write(file, bytes -> ReconciliationWorkbook.write(itemized, bytes));
            return itemized.reconciliation();
        }
    }
}
