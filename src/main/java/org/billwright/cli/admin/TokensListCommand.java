package org.billwright.cli.admin;

import java.util.List;
import java.util.concurrent.Callable;
import org.billwright.app.Application;
import org.billwright.app.Configuration;
import org.billwright.cli.options.DataOption;
import org.billwright.cli.options.FormatOption;
import org.billwright.cli.terminal.ExitStatus;
import org.billwright.cli.terminal.Terminal;
import org.billwright.ledger.admin.Token;
import org.billwright.output.csv.SetupCsv;
import org.billwright.output.text.SetupText;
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
        try (Application app = Application.open(data.existing(), Configuration.standard(terminal.clock()))) {
            List<Token> tokens = app.tokens().all();
            switch (format.get()) {
                case JSON -> terminal.printJson(tokens);
                case CSV -> SetupCsv.TOKENS.write(tokens, terminal.out());
                case TEXT -> SetupText.print(tokens, terminal.out());
            }
        }
        return ExitStatus.CLEAN;
    }
}
