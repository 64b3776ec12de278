package org.billwright.cli.corrections;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.billwright.cli.options.DataOption;
import org.billwright.cli.terminal.ExitStatus;
import org.billwright.cli.terminal.ReplyFolder;
import org.billwright.cli.terminal.Terminal;
import org.billwright.ledger.Ledger;
import org.billwright.ledger.accounts.Correction;
import org.billwright.web.FileNames;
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
        try (Ledger ledger = data.openExisting()) {
            terminal.out().println(write(ledger, ledger.corrections().get(number), ReplyFolder.create(replies)));
        }
        return ExitStatus.CLEAN;
    }

    static Path write(Ledger ledger, Correction correction, ReplyFolder folder) throws IOException {
        byte[] reply = ledger.corrections().reply(correction);
        return folder.write(FileNames.ofReply(correction), reply);
    }
}
