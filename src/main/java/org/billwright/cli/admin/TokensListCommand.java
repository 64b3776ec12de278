package org.billwright.cli.admin;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.billwright.cli.options.DataOption;
import org.billwright.cli.options.FormatOption;
import org.billwright.cli.terminal.ExitStatus;
import org.billwright.cli.terminal.Terminal;
import org.billwright.ledger.Ledger;
import org.billwright.ledger.admin.Token;
import org.billwright.ledger.admin.TokenRole;
import org.billwright.ledger.admin.Tokens;
import org.billwright.output.Formats;
import org.billwright.tables.sheets.CsvWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "list", description = "List the tokens, with their roles and who created or revoked them.")
final class TokensListCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    private DataOption data;

    @Mixin
    private FormatOption format;

    TokensListCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        data.defaultTo(ServeCommand.USUAL_DATA);
        try (Ledger ledger = data.openExisting()) {
            List<Token> tokens = new Tokens(ledger).all();
            switch (format.get()) {
                case JSON -> terminal.printJson(tokens);
                case CSV -> printCsv(tokens);
                case TEXT -> printText(tokens);
            }
        }
        return ExitStatus.CLEAN;
    }

    private void printText(List<Token> tokens) {
        if (tokens.isEmpty()) {
            terminal.out()
                    .println(
                            "There are no tokens, so the server is open to the users of its own machine, and to nobody else.");
        }
        for (Token token : tokens) {
            terminal.out()
                    .println(token.name() + ": " + roles(token) + "; created on "
                            + Formats.timeWithZone(token.createdAt())
                            + " by " + token.createdBy()
                            + (token.revokedAt() == null
                                    ? ""
                                    : "; revoked on " + Formats.timeWithZone(token.revokedAt()) + " by "
                                            + token.revokedBy()));
        }
    }

    private void printCsv(List<Token> tokens) {
        CsvWriter csv = new CsvWriter(terminal.out());
        csv.row(List.of("name", "roles", "created_at", "created_by", "revoked_at", "revoked_by"));
        tokens.forEach(token -> csv.row(Arrays.asList(
                token.name(),
                roles(token),
                token.createdAt(),
                token.createdBy(),
                token.revokedAt(),
                token.revokedBy())));
    }

    private static String roles(Token token) {
        return token.roles().stream().map(TokenRole::label).collect(Collectors.joining(", "));
    }
}
