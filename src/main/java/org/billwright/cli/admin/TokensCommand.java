package org.billwright.cli.admin;

import java.util.ArrayList;
import java.util.List;
import org.billwright.app.Application;
import org.billwright.app.TokenService;
import org.billwright.cli.options.AuthorOption;
import org.billwright.cli.options.DataOption;
import org.billwright.cli.options.LedgerCommand;
import org.billwright.cli.options.Subcommand;
import org.billwright.ledger.admin.Token;
import org.billwright.ledger.admin.TokenRole;
import org.billwright.output.csv.SetupCsv;
import org.billwright.output.text.SetupText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Works on the ledger directly, so whoever may read the data folder can always get back in. */
@Command(
        name = "tokens",
        description = "Create, list and revoke the tokens by which people and programs use the server.",
        synopsisSubcommandLabel = "COMMAND",
        subcommands = {TokensCommand.CreateToken.class, TokensCommand.ListTokens.class, TokensCommand.RevokeToken.class
        })
public final class TokensCommand {
    @Command(
            name = "create",
            description =
                    "Make a token, and print it this once. From the first token on, the server asks everyone for one.",
            sortOptions = false)
    static final class CreateToken extends Subcommand {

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
        protected void run() {
            data.defaultTo(ServeCommand.DEFAULT_DATA);
            try (Application app = open(data.required())) {
                out().println(app.tokens().issue(name, roles, AuthorOption.login()));
            }
            terminal().flush();
            warn("Keep the token " + name + " somewhere safe: only its hash is stored, so it cannot be shown again.");
        }
    }

    @Command(name = "list", description = "List the tokens, with their roles and who created or revoked them.")
    static final class ListTokens extends LedgerCommand {

        @Override
        protected void run() {
            data.defaultTo(ServeCommand.DEFAULT_DATA);
            try (Application app = open(data.existing())) {

                print(app.tokens().all(), SetupCsv.TOKENS::write, SetupText::print);
            }
        }
    }

    @Command(
            name = "revoke",
            description = "Revoke a token and end its sessions. A running server refuses it from the next request on.")
    static final class RevokeToken extends Subcommand {

        @Parameters(paramLabel = "NAME", description = "The token's name.")
        private String name = "";

        @Mixin
        private DataOption data;

        @Override
        protected void run() {
            data.defaultTo(ServeCommand.DEFAULT_DATA);
            try (Application app = open(data.existing())) {
                TokenService tokens = app.tokens();
                tokens.revoke(name, AuthorOption.login());
                out().println("The token " + name + " is revoked.");
                if (tokens.all().stream().noneMatch(Token::inUse)) {
                    out().println("It was the last in use, so the server lets nobody in until another is created.");
                }
            }
        }
    }
}
