package org.billwright.cli.corrections;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.billwright.app.Application;
import org.billwright.app.Configuration;
import org.billwright.cli.options.DataOption;
import org.billwright.cli.terminal.ExitStatus;
import org.billwright.cli.terminal.ReplyFolder;
import org.billwright.cli.terminal.Terminal;
import org.billwright.ledger.accounts.Correction;
import org.billwright.ledger.accounts.CorrectionLog;
import org.billwright.output.FileNames;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "reply", description = "Write the reply that tells the sender of a correction.")
final class CorrectionReplyCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "NUMBER", description = "The correction's number.")
    private long number;

    @Option(
            names = "--replies",
            paramLabel = "DIR",
            description = "Where to write it. The default is the current folder.")
    private Path replies = Path.of(".");

    @Mixin
    private DataOption data;

    CorrectionReplyCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        try (Application app = Application.open(data.existing(), Configuration.standard(terminal.clock()))) {
            CorrectionLog log = app.corrections().log();
            terminal.out().println(write(log, log.get(number), ReplyFolder.create(replies)));
        }
        return ExitStatus.CLEAN;
    }

    static Path write(CorrectionLog log, Correction correction, ReplyFolder folder) throws IOException {

        return folder.write(FileNames.ofReply(correction), log.reply(correction));
    }
}
