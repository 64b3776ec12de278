package org.billwright.cli.accounts;

import org.billwright.accounts.statement.Statement;
import org.billwright.app.Application;
import org.billwright.cli.options.DataOption;
import org.billwright.cli.options.FormatOption;
import org.billwright.cli.options.RuleSetOptions;
import org.billwright.cli.options.SetOption;
import org.billwright.cli.options.Subcommand;
import org.billwright.cli.options.TestTrafficOption;
import org.billwright.cli.terminal.ExitStatus;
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
final class StatementCommand extends Subcommand {

    @Parameters(paramLabel = "ACCOUNT", description = "The utility's number for it, present or earlier.")
    private String account = "";

    @Option(names = "--utility", paramLabel = "ID", description = "Needed only if several utilities have the number.")
    private @Nullable String utility;

    @Mixin
    private AsOfOption asOf;

    @Mixin
    private TestTrafficOption test;

    @Mixin
    private DataOption data;

    @Mixin
    private RuleSetOptions rules;

    @Mixin
    private SetOption set;

    @Mixin
    private FormatOption format;

    @Override
    public Integer call() {
        try (Application app = open(data.existing(), rules)) {
            Statement statement = app.accounts()
                    .statement(utility, test.get(), account, asOf.get(terminal().clock()), set.overrides());
            switch (format.get()) {
                case JSON -> terminal().printJson(statement);
                case CSV -> AccountCsv.write(statement, out());
                case TEXT -> AccountText.print(statement, out());
            }
        }
        return ExitStatus.CLEAN;
    }
}
