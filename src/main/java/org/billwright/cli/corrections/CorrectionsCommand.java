package org.billwright.cli.corrections;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.billwright.accounts.corrections.Corrections;
import org.billwright.app.Application;
import org.billwright.cli.options.DataOption;
import org.billwright.cli.options.LedgerCommand;
import org.billwright.cli.options.Subcommand;
import org.billwright.cli.terminal.ReplyFolder;
import org.billwright.ledger.accounts.Correction;
import org.billwright.output.FileNames;
import org.billwright.output.csv.AccountCsv;
import org.billwright.output.text.CorrectionText;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "corrections",
        description = "Release or reject a hold, override a verdict, or void a file. Nothing is erased.",
        synopsisSubcommandLabel = "COMMAND",
        subcommands = {
            CorrectCommand.Release.class,
            CorrectCommand.Reject.class,
            CorrectCommand.Accept.class,
            CorrectCommand.VoidFile.class,
            CorrectionsCommand.ListCorrections.class,
            CorrectionsCommand.WriteReply.class
        })
public final class CorrectionsCommand {
    @Command(name = "list", description = "List the corrections that have been made, the latest first.")
    static final class ListCorrections extends LedgerCommand {

        @Parameters(arity = "0..1", paramLabel = "EVALUATION", description = "Only those of this recorded file.")
        private @Nullable String evaluation;

        @Override
        protected void run() {
            try (Application app = open(data.existing())) {
                String id = evaluation == null
                        ? null
                        : app.evaluations().get(evaluation).evaluation().id();
                List<Correction> corrections = app.corrections().list(id, 0, Integer.MAX_VALUE);
                print(corrections, AccountCsv.CORRECTIONS::write, CorrectionText::print);
            }
        }
    }

    @Command(name = "reply", description = "Write the reply that tells the sender of a correction.")
    static final class WriteReply extends Subcommand {

        @Parameters(paramLabel = "NUMBER", description = "The correction's number.")
        private long number;

        @Option(
                names = "--replies",
                paramLabel = "DIR",
                description = "Where to write it. The default is the current folder.")
        private Path replies = Path.of(".");

        @Mixin
        private DataOption data;

        @Override
        protected void run() throws IOException {
            try (Application app = open(data.existing())) {
                Corrections corrections = app.corrections();
                out().println(write(corrections, corrections.get(number), ReplyFolder.create(replies)));
            }
        }

        static Path write(Corrections corrections, Correction correction, ReplyFolder folder) throws IOException {

            return folder.write(FileNames.ofReply(correction), corrections.reply(correction));
        }
    }
}
