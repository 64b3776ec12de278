package org.billwright.cli.admin;

import java.util.concurrent.Callable;
import org.billwright.cli.options.CurrentUser;
import org.billwright.cli.options.DataOption;
import org.billwright.cli.terminal.ExitStatus;
import org.billwright.cli.terminal.Terminal;
import org.billwright.ledger.Ledger;
import org.billwright.ledger.admin.Token;
import org.billwright.ledger.admin.Tokens;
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
        try (Ledger ledger = data.openExisting()) {
            Tokens tokens = new Tokens(ledger);
            tokens.revoke(name, CurrentUser.name(), terminal.clock().instant());
            terminal.out().println("The token " + name + " is revoked.");
            if (tokens.all().stream().noneMatch(Token::inUse)) {
                terminal.out()
                        .println("It was the last in use, so the server lets nobody in until another is created.");
            }
        }
        return ExitStatus.CLEAN;
    }
}
