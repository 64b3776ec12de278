package org.billwright.cli.accounts;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.billwright.accounts.roster.ImportedRoster;
import org.billwright.accounts.roster.RosterFile;
import org.billwright.accounts.roster.RosterImporter;
import org.billwright.cli.options.AuthorOption;
import org.billwright.cli.options.DataOption;
import org.billwright.cli.options.FormatOption;
import org.billwright.cli.options.PathArguments;
import org.billwright.cli.options.RuleSetOptions;
import org.billwright.cli.options.TestTrafficOption;
import org.billwright.cli.terminal.ExitStatus;
import org.billwright.cli.terminal.Terminal;
import org.billwright.facts.BillwrightException;
import org.billwright.ledger.Ledger;
import org.billwright.output.Formats;
import org.billwright.output.text.WrappedText;
import org.billwright.tables.sheets.CsvWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "import",
        description =
                "Give the ledger a utility's accounts from a CSV file or a workbook. Either every row is imported, or none.",
        footer = {
            "",
            "Columns: account, commodity, supplier, bill_option, budget, residential, start, end.",
            "Only account is required."
        })
final class AccountsImportCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "FILE", description = "A .csv or .xlsx file, or - for standard input.")
    private Path file = Path.of("-");

    @Option(names = "--utility", required = true, paramLabel = "ID", description = "Whose accounts these are.")
    private String utility = "";

    @Option(
            names = "--full",
            description = "The file lists all the utility's accounts, so an enrollment for any other is rejected.")
    private boolean full;

    @Option(names = "--dry-run", description = "Check the file, and record nothing.")
    private boolean dryRun;

    @Mixin
    private TestTrafficOption test;

    @Mixin
    private AuthorOption author;

    @Mixin
    private DataOption data;

    @Mixin
    private RuleSetOptions rules;

    @Mixin
    private FormatOption format;

    AccountsImportCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        if (Files.isDirectory(file)) {
            throw BillwrightException.invalid(file + " is a folder. Name one .csv or .xlsx file.");
        }
        try (PathArguments paths = PathArguments.of(terminal, file)) {
            PathArguments.Input input = paths.expand().get(0);
            if (!Files.exists(input.file())) {
                throw BillwrightException.notFound("There is no file at " + input.shown() + ".");
            }
            print(run(new RosterFile(input.name(), input.file(), utility, test.get(), full, author.get())));
        }
        return ExitStatus.CLEAN;
    }

    private ImportedRoster run(RosterFile roster) {
        try (Ledger ledger = dryRun && !data.holdsLedger() ? null : data.open()) {
            RosterImporter importer =
                    new RosterImporter(rules.inForce(ledger).get().tables(), terminal.clock());
            return dryRun || ledger == null ? importer.check(roster) : importer.record(ledger, roster);
        }
    }

    private void print(ImportedRoster roster) {
        switch (format.get()) {
            case JSON -> terminal.printJson(roster);
            case CSV -> {
                CsvWriter csv = new CsvWriter(terminal.out());
                csv.row("file", "utility", "test", "full", "recorded", "rows", "notes");
                csv.row(
                        roster.file(),
                        roster.utility(),
                        roster.test(),
                        roster.full(),
                        roster.recorded(),
                        roster.rows(),
                        String.join(" ", roster.notes()));
            }
            case TEXT ->
                terminal.out()
                        .print(new WrappedText()
                                .line("%s %s of %s for %s%s%s."
                                        .formatted(
                                                roster.recorded() ? "Imported" : "Checked, and did not import,",
                                                Formats.count(roster.rows(), "row"),
                                                roster.file(),
                                                roster.utility(),
                                                roster.test() ? " (test traffic)" : "",
                                                roster.full() ? ", as the list of all its accounts" : ""))
                                .notes(roster.notes()));
        }
    }
}
