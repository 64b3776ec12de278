package org.billwright.cli.accounts;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.billwright.accounts.roster.RosterFile;
import org.billwright.accounts.statement.Statement;
import org.billwright.app.Application;
import org.billwright.cli.options.AuthorOption;
import org.billwright.cli.options.PathArguments;
import org.billwright.facts.BillwrightException;
import org.billwright.ledger.accounts.AccountIndex;
import org.billwright.output.Formats;
import org.billwright.output.csv.AccountCsv;
import org.billwright.output.text.AccountText;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "accounts",
        description = "Import a roster of accounts, find an account, or print its statement.",
        synopsisSubcommandLabel = "COMMAND",
        subcommands = {
            AccountsCommand.ImportRoster.class,
            AccountsCommand.ListAccounts.class,
            AccountsCommand.PrintStatement.class
        })
public final class AccountsCommand {
    @Command(
            name = "import",
            description =
                    "Give the ledger a utility's accounts from a CSV file or a workbook. Either every row is imported, or none.",
            footer = {
                "",
                "Columns: account, commodity, supplier, bill_option, budget, residential, start, end.",
                "Only account is required."
            })
    static final class ImportRoster extends AccountDataCommand {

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
                RosterFile roster = new RosterFile(input.name(), input.file(), utility, test, full, author.get());
                try (Application app = open(dryRun ? data.existingOrNowhere() : data.required())) {

                    print(
                            app.accounts().importRoster(roster, dryRun),
                            AccountCsv.IMPORTED_ROSTER::writeOne,
                            AccountText::print);
                }
            }
        }
    }

    @Command(
            name = "list",
            description = "List the account numbers that the ledger knows, from transactions and rosters.")
    static final class ListAccounts extends AccountDataCommand {

        @Parameters(arity = "0..1", paramLabel = "START", description = "Only those that start with these characters.")
        private @Nullable String start;

        @Option(names = "--utility", paramLabel = "ID", description = "Only this utility's.")
        private @Nullable String utility;

        @Option(names = "--limit", paramLabel = "N", description = "List at most so many. The default is 100.")
        private int limit = 100;

        @Override
        protected void run() {
            if (limit < 1) {
                throw BillwrightException.invalid("--limit must be 1 or more.");
            }
            try (Application app = open(data.existing())) {
                String id =
                        utility == null ? null : app.utilities().byId(utility).id();
                AccountIndex.Filter filter = new AccountIndex.Filter(id, test, start);
                List<AccountIndex.Listed> accounts = app.accounts().index().list(filter, 0, limit);
                print(accounts, AccountCsv.ACCOUNTS::write, AccountText::print);
                long total = accounts.size() < limit
                        ? accounts.size()
                        : app.accounts().index().count(filter);
                if (total == 0 || total > limit) {
                    warn(
                            total == 0
                                    ? "No account matches."
                                    : "These are the first " + Formats.number(limit) + " of " + Formats.number(total)
                                            + ". Raise --limit for more.");
                }
            }
        }
    }

    @Command(
            name = "statement",
            description =
                    "Print an account's enrollment, usage, invoices, payments and assignments in order, with its balance.")
    static final class PrintStatement extends AccountDataCommand.AsOf {

        @Parameters(paramLabel = "ACCOUNT", description = "The utility's number for it, present or earlier.")
        private String account = "";

        @Option(
                names = "--utility",
                paramLabel = "ID",
                description = "Needed only if several utilities have the number.")
        private @Nullable String utility;

        @Override
        protected void run() {
            try (Application app = open(data.existing())) {
                Statement statement = app.accounts().statement(utility, test, account, asOf(), set.overrides());
                print(statement, AccountCsv::write, AccountText::print);
            }
        }
    }
}
