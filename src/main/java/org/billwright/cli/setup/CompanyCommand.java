package org.billwright.cli.setup;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.billwright.app.Application;
import org.billwright.cli.options.AuthorOption;
import org.billwright.cli.options.LedgerCommand;
import org.billwright.facts.BillwrightException;
import org.billwright.facts.Role;
import org.billwright.ledger.admin.Company;
import org.billwright.ledger.admin.CompanyLog;
import org.billwright.ledger.admin.ControlNumberRange;
import org.billwright.output.csv.SetupCsv;
import org.billwright.output.json.CompanyJson;
import org.billwright.output.text.SetupText;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "company",
        description = "Say who you are, so that only files sent to you are answered.",
        synopsisSubcommandLabel = "COMMAND",
        subcommands = {CompanyCommand.SetCompany.class, CompanyCommand.ShowCompany.class})
public final class CompanyCommand {
    @Command(
            name = "set",
            description = "Keep your company in the ledger, in place of any earlier one. It is the default of --as.",
            sortOptions = false)
    static final class SetCompany extends LedgerCommand {

        @Option(
                names = "--duns",
                paramLabel = "DUNS",
                required = true,
                description = "Your DUNS number. For several, repeat it or use commas.")
        private List<String> duns = new ArrayList<>();

        @Option(names = "--name", paramLabel = "NAME", required = true, description = "Your company's name.")
        private String name = "";

        @Option(
                names = "--role",
                paramLabel = "supplier|utility",
                required = true,
                description = "Which party you are.")
        private Role role = Role.SUPPLIER;

        @Option(
                names = "--reply-numbers",
                paramLabel = "FIRST-LAST",
                description = "Give replies control numbers from this range, which your other systems do not use.")
        private @Nullable String replyNumbers;

        @Mixin
        private AuthorOption author;

        @Override
        protected void run() {
            Company company = Company.typed(duns, name, role, replyNumbers);
            try (Application app = open(data.required())) {
                Optional<ControlNumberRange> rangeBefore =
                        app.company().latest().map(before -> before.company().replyNumbers());
                CompanyLog.Change change = app.company().set(company, author.get());
                print(CompanyJson.of(change), SetupCsv.COMPANY::writeOne, SetupText::print);
                if (rangeBefore.isPresent() && replyNumbers == null) {
                    warn("Replies no longer keep to a range. To keep it, run this again with --reply-numbers "
                            + rangeBefore.get() + ".");
                }
            }
        }
    }

    @Command(name = "show", description = "Show the company that the ledger answers for.")
    static final class ShowCompany extends LedgerCommand {

        @Override
        protected void run() {
            try (Application app = open(data.existing())) {
                CompanyLog.Change latest = app.company()
                        .latest()
                        .orElseThrow(
                                () -> BillwrightException.notFound(
                                        "No company has been set in " + data.optional()
                                                + ". Set it with: billwright company set --duns DUNS --name NAME --role supplier|utility"));
                print(CompanyJson.of(latest), SetupCsv.COMPANY::writeOne, SetupText::print);
            }
        }
    }
}
