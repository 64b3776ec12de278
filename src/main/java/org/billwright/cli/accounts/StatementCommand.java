package org.billwright.cli.accounts;

import java.io.PrintWriter;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.billwright.accounts.statement.Statement;
import org.billwright.accounts.statement.StatementBuilder;
import org.billwright.accounts.statement.StatementLine;
import org.billwright.cli.options.DataOption;
import org.billwright.cli.options.FormatOption;
import org.billwright.cli.options.RuleSetOptions;
import org.billwright.cli.options.SetOption;
import org.billwright.cli.options.TestTrafficOption;
import org.billwright.cli.terminal.ExitStatus;
import org.billwright.cli.terminal.Terminal;
import org.billwright.facts.Standing;
import org.billwright.ledger.Ledger;
import org.billwright.output.csv.AccountCsv;
import org.billwright.output.text.TextTable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "statement",
        description =
                "Print an account's enrollment, usage, invoices, payments and assignments in order, with its balance.")
final class StatementCommand implements Callable<Integer> {
    private final Terminal terminal;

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

    StatementCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        try (Ledger ledger = data.openExisting()) {
            Statement statement = new StatementBuilder(
                            ledger, rules.inForce(ledger).get(), set.overrides())
                    .of(utility, test.get(), account, asOf.get(terminal.clock()));
            switch (format.get()) {
                case JSON -> terminal.printJson(statement);
                case CSV -> AccountCsv.write(statement, terminal.out());
                case TEXT -> print(statement, terminal.out());
            }
        }
        return ExitStatus.CLEAN;
    }

    private static void print(Statement statement, PrintWriter out) {
        out.println("Account " + statement.account() + " at " + statement.utility()
                + (statement.test() ? " (test traffic)" : ""));
        if (statement.numbers().size() > 1) {
            out.println("Also numbered "
                    + String.join(
                            ", ",
                            statement.numbers().subList(1, statement.numbers().size())));
        }
        for (Statement.Section section : statement.suppliers()) {
            out.println("\nSupplier " + Objects.toString(section.supplier(), "not stated"));
            section.service().forEach(stretch -> out.println("  Service: " + stretch.words()));
            if (section.lines().isEmpty()) {
                out.println("  No transactions.");
                continue;
            }
            TextTable table = new TextTable("Date", "Reference", ">Change", ">Balance", "What");
            for (StatementLine line : section.lines()) {
                table.row(
                                line.date(),
                                line.reference(),
                                TextTable.dollars(line.change()),
                                TextTable.dollars(line.balance()),
                                line.description()
                                        + (line.standing() == Standing.ACCEPTED
                                                ? ""
                                                : " [" + line.standing().label() + "]"))
                        .remark(line.note())
                        .remark(line.source().words());
            }
            out.println();
            table.print(out);
            out.println("\n  Balance: " + TextTable.dollars(section.balance()));
        }
    }
}
