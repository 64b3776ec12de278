package org.billwright.cli.accounts;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.billwright.accounts.roster.RosterFile;
import org.billwright.app.Application;
import org.billwright.cli.options.AuthorOption;
import org.billwright.cli.options.PathArguments;
import org.billwright.cli.options.RuleSetCommand;
import org.billwright.cli.options.TestTrafficOption;
import org.billwright.facts.BillwrightException;
import org.billwright.output.csv.AccountCsv;
import org.billwright.output.text.AccountText;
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
final class AccountsImportCommand extends RuleSetCommand {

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

    @Override
    protected void run() throws IOException {
        if (Files.isDirectory(file)) {
            throw BillwrightException.invalid(file + " is a folder. Name one .csv or .xlsx file.");
        }
        try (PathArguments paths = PathArguments.of(spec, file)) {
            PathArguments.Input input = paths.expand().get(0);
            if (!Files.exists(input.file())) {
                throw BillwrightException.notFound("There is no file at " + input.shown() + ".");
            }
            RosterFile roster = new RosterFile(input.name(), input.file(), utility, test.get(), full, author.get());
            try (Application app = open(dryRun ? data.existingOrNowhere() : data.required())) {

                print(
                        app.accounts().importRoster(roster, dryRun),
                        AccountCsv.IMPORTED_ROSTER::writeOne,
                        AccountText::print);
            }
        }
    }
}
