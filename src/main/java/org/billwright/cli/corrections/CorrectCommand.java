package org.billwright.cli.corrections;

import java.io.IOException;
import java.nio.file.Path;
import org.billwright.accounts.corrections.CorrectionTarget;
import org.billwright.accounts.corrections.Corrections;
import org.billwright.accounts.corrections.RejectReason;
import org.billwright.app.Application;
import org.billwright.cli.corrections.CorrectionsCommand.WriteReply;
import org.billwright.cli.options.AuthorOption;
import org.billwright.cli.options.RuleSetCommand;
import org.billwright.cli.terminal.ReplyFolder;
import org.billwright.ledger.accounts.Attribution;
import org.billwright.ledger.accounts.Correction;
import org.billwright.output.csv.AccountCsv;
import org.billwright.output.text.CorrectionText;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What the four corrections have in common. */
abstract class CorrectCommand extends RuleSetCommand {

    @Parameters(index = "0", paramLabel = "EVALUATION", description = "The id of the recorded file.")
    String evaluation = "";

    @Option(names = "--reason", required = true, paramLabel = "TEXT", description = "Why, for the ledger.")
    private String reason = "";

    @Mixin
    private AuthorOption author;

    abstract Correction make(Corrections corrections, Attribution by);

    @Nullable
    Path replies() {
        return null;
    }

    @Override
    protected void run() throws IOException {
        Attribution by = new Attribution(author.get(), reason);
        try (Application app = open(data.existing())) {
            Path replies = replies();
            ReplyFolder folder = replies == null ? null : ReplyFolder.create(replies);
            Correction correction = make(app.corrections(), by);
            print(correction, AccountCsv.CORRECTIONS::writeOne, CorrectionText::print);
            if (correction.reply() != null) {
                terminal().flush();
                warn(
                        folder == null
                                ? "An " + correction.reply()
                                        + " for the sender is ready. Get it with: billwright corrections reply "
                                        + correction.number() + " --replies DIR"
                                : "The " + correction.reply() + " for the sender is "
                                        + WriteReply.write(app.corrections(), correction, folder));
            }
        }
    }

    private abstract static class OfTransaction extends CorrectCommand {
        @Parameters(index = "1", paramLabel = "TRANSACTION", description = "Its position in the file, from 1.")
        int transaction;

        @Option(names = "--replies", paramLabel = "DIR", description = "Write the reply for the sender there.")
        private @Nullable Path replies;

        @Override
        @Nullable
        Path replies() {
            return replies;
        }
    }

    private abstract static class OfTransactionOrLine extends OfTransaction {
        @Option(names = "--line", paramLabel = "N", description = "Only this line of an 820 or 568, from 1.")
        private @Nullable Integer line;

        CorrectionTarget target() {
            return new CorrectionTarget(evaluation, transaction, line);
        }
    }

    @Command(name = "release", description = "End a transaction's hold, and accept it.")
    static final class Release extends OfTransaction {

        @Override
        Correction make(Corrections corrections, Attribution by) {
            return corrections.release(CorrectionTarget.of(evaluation, transaction), by);
        }
    }

    @Command(name = "reject", description = "Reject a transaction that is held or was accepted, and write its 824.")
    static final class Reject extends OfTransactionOrLine {
        @Option(
                names = "--code",
                paramLabel = "CODE",
                description = "The 824's reason code. The default is the hold's, or A13.")
        private @Nullable String code;

        @Option(
                names = "--note",
                paramLabel = "TEXT",
                description = "What the sender reads in the 824. The default is your reason.")
        private @Nullable String note;

        @Option(names = "--no-resend", description = "Tell the sender not to send it again.")
        private boolean noResend;

        @Override
        Correction make(Corrections corrections, Attribution by) {
            return corrections.reject(target(), new RejectReason(code, note, !noResend), by);
        }
    }

    @Command(
            name = "accept",
            description = "Override a reject: accept the transaction and post it, unless it would post twice.")
    static final class Accept extends OfTransactionOrLine {

        @Override
        Correction make(Corrections corrections, Attribution by) {
            return corrections.accept(target(), by);
        }
    }

    @Command(
            name = "void",
            description = "Take a file that was recorded by mistake out of every account. It can be sent again.")
    static final class VoidFile extends CorrectCommand {

        @Override
        Correction make(Corrections corrections, Attribution by) {
            return corrections.voidFile(evaluation, by);
        }
    }
}
