package org.billwright.cli.admin;

import java.util.ArrayList;
import java.util.List;
import org.billwright.app.Application;
import org.billwright.cli.options.AuthorOption;
import org.billwright.cli.options.DataOption;
import org.billwright.cli.options.Subcommand;
import org.billwright.cli.terminal.ExitStatus;
import org.billwright.ledger.admin.TokenRole;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "create",
        description =
                "Make a token, and print it this once. From the first token on, the server asks everyone for one.",
        sortOptions = false)
final class TokensCreateCommand extends Subcommand {

    @Parameters(paramLabel = "NAME", description = "Who holds it. Their changes are recorded under this name.")
    private String name = "";

    @Option(
            names = "--role",
            paramLabel = "ROLE",
            required = true,
            split = ",",
            description = "read, submit, edit-tables, publish or monitor. Repeatable, or with commas.")
    private List<TokenRole> roles = new ArrayList<>();

    @Mixin
    private DataOption data;

    @Override
    public Integer call() {
        data.defaultTo(ServeCommand.USUAL_DATA);
        try (Application app = open(data.required())) {
            out().println(app.tokens().issue(name, roles, AuthorOption.login()));
        }
        terminal().flush();
        terminal()
                .warn("Keep the token " + name
                        + " somewhere safe: only its hash is stored, so it cannot be shown again.");
        return ExitStatus.CLEAN;
    }
}
