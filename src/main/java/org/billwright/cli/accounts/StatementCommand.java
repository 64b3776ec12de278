package org.billwright.cli.accounts;

import org.billwright.accounts.statement.Statement;
import org.billwright.app.Application;
import org.billwright.cli.options.RuleSetCommand;
import org.billwright.cli.options.SetOption;
import org.billwright.cli.options.TestTrafficOption;
import org.billwright.output.csv.AccountCsv;
import org.billwright.output.text.AccountText;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "statement",
        description =
                "Print an account's enrollment, usage, invoices, payments and assignments in order, with its balance.")
final class StatementCommand extends RuleSetCommand {

    @Parameters(paramLabel = "ACCOUNT", description = "The utility's number for it, present or earlier.")
    private String account = "";

    @Option(names = "--utility", paramLabel = "ID", description = "Needed only if several utilities have the number.")
    private @Nullable String utility;

    @Mixin
    private AsOfOption asOf;

    @Mixin
    private TestTrafficOption test;

    @Mixin
    private SetOption set;

    @Override
    protected void run() {
        try (Application app = open(data.existing())) {
            Statement statement =
                    app.accounts().statement(utility, test.get(), account, asOf.get(clock()), set.overrides());
            print(statement, AccountCsv::write, AccountText::print);
        }
    }
}
