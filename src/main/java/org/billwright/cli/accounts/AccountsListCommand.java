package org.billwright.cli.accounts;

import java.util.List;
import org.billwright.app.Application;
import org.billwright.cli.options.RuleSetCommand;
import org.billwright.cli.options.TestTrafficOption;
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

@Command(name = "list", description = "List the account numbers that the ledger knows, from transactions and rosters.")
final class AccountsListCommand extends RuleSetCommand {

    @Parameters(arity = "0..1", paramLabel = "START", description = "Only those that start with these characters.")
    private @Nullable String start;

    @Option(names = "--utility", paramLabel = "ID", description = "Only this utility's.")
    private @Nullable String utility;

    @Option(names = "--limit", paramLabel = "N", description = "List at most so many. The default is 100.")
    private int limit = 100;

    @Mixin
    private TestTrafficOption test;

    @Override
    protected void run() {
        if (limit < 1) {
            throw BillwrightException.invalid("--limit must be 1 or more.");
        }
        try (Application app = open(data.existing())) {
            String id = utility == null ? null : app.utilities().byId(utility).id();
            AccountIndex.Filter filter = new AccountIndex.Filter(id, test.get(), start);
            List<AccountIndex.Listed> accounts = app.accounts().list(filter, 0, limit);
            print(accounts, AccountCsv.ACCOUNTS::write, AccountText::print);
            long total =
                    accounts.size() < limit ? accounts.size() : app.accounts().count(filter);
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
