package org.billwright.cli.corrections;

import java.io.IOException;
import java.nio.file.Path;
import org.billwright.accounts.corrections.Corrections;
import org.billwright.app.Application;
import org.billwright.cli.options.DataOption;
import org.billwright.cli.options.Subcommand;
import org.billwright.cli.terminal.ExitStatus;
import org.billwright.cli.terminal.ReplyFolder;
import org.billwright.ledger.accounts.Correction;
import org.billwright.output.FileNames;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "reply", description = "Write the reply that tells the sender of a correction.")
final class CorrectionReplyCommand extends Subcommand {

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
    public Integer call() throws IOException {
        try (Application app = open(data.existing())) {
            Corrections corrections = app.corrections();
            out().println(write(corrections, corrections.get(number), ReplyFolder.create(replies)));
        }
        return ExitStatus.CLEAN;
    }

    static Path write(Corrections corrections, Correction correction, ReplyFolder folder) throws IOException {

        return folder.write(FileNames.ofReply(correction), corrections.reply(correction));
    }
}
