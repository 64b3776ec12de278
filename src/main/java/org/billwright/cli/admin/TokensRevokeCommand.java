package org.billwright.cli.admin;

import org.billwright.app.Application;
import org.billwright.app.TokenService;
import org.billwright.cli.options.AuthorOption;
import org.billwright.cli.options.DataOption;
import org.billwright.cli.options.Subcommand;
import org.billwright.cli.terminal.ExitStatus;
import org.billwright.ledger.admin.Token;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "revoke",
        description = "Revoke a token and end its sessions. A running server refuses it from the next request on.")
final class TokensRevokeCommand extends Subcommand {

    @Parameters(paramLabel = "NAME", description = "The token's name.")
    private String name = "";

    @Mixin
    private DataOption data;

    @Override
    public Integer call() {
        data.defaultTo(ServeCommand.USUAL_DATA);
        try (Application app = open(data.existing())) {
            TokenService tokens = app.tokens();
            tokens.revoke(name, AuthorOption.login());
            out().println("The token " + name + " is revoked.");
            if (tokens.all().stream().noneMatch(Token::inUse)) {
                out().println("It was the last in use, so the server lets nobody in until another is created.");
            }
        }
        return ExitStatus.CLEAN;
    }
}
