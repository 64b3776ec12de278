package org.billwright.cli.accounts;

import org.billwright.app.Application;
import org.billwright.cli.options.RuleSetCommand;
import org.billwright.cli.terminal.RebuildProgress;
import org.billwright.output.csv.AccountCsv;
import org.billwright.output.text.BooksText;
import picocli.CommandLine.Command;

@Command(
        name = "books",
        description = "Rebuild the accounts' books from the ledger.",
        synopsisSubcommandLabel = "COMMAND",
        subcommands = BooksCommand.Rebuild.class)
public final class BooksCommand {

    @Command(
            name = "rebuild",
            description =
                    "Judge every recorded transaction again in the order of sending. No verdict changes, and no reply is written.")
    static final class Rebuild extends RuleSetCommand {
        @Override
        protected void run() {
            try (Application app = open(data.existing())) {
                print(
                        app.books().rebuild(new RebuildProgress(terminal())),
                        AccountCsv.REBUILT_BOOKS::writeOne,
                        BooksText::print);
            }
        }
    }
}
