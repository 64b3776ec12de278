package org.billwright.cli.admin;

import java.util.List;
import org.billwright.app.Application;
import org.billwright.cli.options.DataOption;
import org.billwright.cli.options.FormatOption;
import org.billwright.cli.options.Subcommand;
import org.billwright.cli.terminal.ExitStatus;
import org.billwright.ledger.admin.Token;
import org.billwright.output.csv.SetupCsv;
import org.billwright.output.text.SetupText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "list", description = "List the tokens, with their roles and who created or revoked them.")
final class TokensListCommand extends Subcommand {

    @Mixin
    private DataOption data;

    @Mixin
    private FormatOption format;

    @Override
    public Integer call() {
        data.defaultTo(ServeCommand.USUAL_DATA);
        try (Application app = open(data.existing())) {
            List<Token> tokens = app.tokens().all();
            switch (format.get()) {
                case JSON -> terminal().printJson(tokens);
                case CSV -> SetupCsv.TOKENS.write(tokens, out());
                case TEXT -> SetupText.print(tokens, out());
            }
        }
        return ExitStatus.CLEAN;
    }
}
