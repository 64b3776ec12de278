package org.billwright.cli.admin;

import java.util.concurrent.Callable;
import org.billwright.app.Application;
import org.billwright.app.Configuration;
import org.billwright.app.TokenService;
import org.billwright.cli.options.CurrentUser;
import org.billwright.cli.options.DataOption;
import org.billwright.cli.terminal.ExitStatus;
import org.billwright.cli.terminal.Terminal;
import org.billwright.ledger.admin.Token;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "revoke",
        description = "Revoke a token and end its sessions. A running server refuses it from the next request on.")
final class TokensRevokeCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "NAME", description = "The token's name.")
    private String name = "";

    @Mixin
    private DataOption data;

    TokensRevokeCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        data.defaultTo(ServeCommand.USUAL_DATA);
        try (Application app = Application.open(data.existing(), Configuration.standard(terminal.clock()))) {
            TokenService tokens = app.tokens();
            tokens.revoke(name, CurrentUser.name());
            terminal.out().println("The token " + name + " is revoked.");
            if (tokens.all().stream().noneMatch(Token::inUse)) {
                terminal.out()
                        .println("It was the last in use, so the server lets nobody in until another is created.");
            }
        }
        return ExitStatus.CLEAN;
    }
}
