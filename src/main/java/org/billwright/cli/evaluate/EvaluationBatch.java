package org.billwright.cli.evaluate;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.billwright.cli.FailureHandler;
import org.billwright.cli.options.PathArguments;
import org.billwright.cli.terminal.ExitStatus;
import org.billwright.cli.terminal.ProgressLine;
import org.billwright.cli.terminal.ReplyFolder;
import org.billwright.cli.terminal.Terminal;
import org.billwright.evaluation.Evaluator;
import org.billwright.evaluation.Submission;
import org.billwright.evaluation.SubmissionResult;
import org.billwright.evaluation.files.IncomingFile;
import org.billwright.evaluation.files.SendingOrder;
import org.billwright.facts.BillwrightException;
import org.billwright.ledger.Ledger;
import org.billwright.ledger.evaluations.EvaluationOptions;
import org.billwright.ledger.evaluations.EvaluationRecord;
import org.billwright.output.EvaluationReport;
import org.billwright.output.json.EvaluationJson;
import org.billwright.output.json.ReplyJson;
import org.billwright.output.text.ControlEscapingWriter;
import org.billwright.rules.RuleSet;
import org.jspecify.annotations.Nullable;

/** The files of one {@code evaluate}, which share a ledger and so see each other. */
final class EvaluationBatch {
    /** The complaint goes to standard error too, since the report may be on its way to a file. */
    private record FileResult(
            String shown,
            EvaluationJson json,
            int status,
            @Nullable String complaint) {}

    private final Terminal terminal;
    private final Supplier<RuleSet> ruleSet;
    private final Evaluator evaluator;
    private final Ledger ledger;
    private final EvaluationOptions options;
    private final @Nullable ReplyFolder replyFolder;
    private final FailOn failOn;

    EvaluationBatch(
            Terminal terminal,
            Supplier<RuleSet> ruleSet,
            Ledger ledger,
            EvaluationOptions options,
            @Nullable ReplyFolder replyFolder,
            FailOn failOn) {
        this.terminal = terminal;
        this.ruleSet = ruleSet;
        this.evaluator = new Evaluator(ruleSet, terminal.clock());
        this.ledger = ledger;
        this.options = options;
        this.replyFolder = replyFolder;
        this.failOn = failOn;
    }

    /** Returns the exit status. */
    int judge(List<PathArguments.Input> inputs, FileOrder order, EvaluationReport report) throws IOException {
        List<List<PathArguments.Input>> groups = order == FileOrder.SENT
                ? List.of(inputs)
                : inputs.stream().map(List::of).toList();
        int status = ExitStatus.CLEAN;
        for (List<PathArguments.Input> group : groups) {
            try (UnzippedInputs unzipped = new UnzippedInputs()) {
                status = Math.max(status, judgeAsSent(unzipped.filesOf(group), report));
            }
        }
        report.finish();
        return status;
    }

    /** Reports each as soon as those that were given before it are done. */
    private int judgeAsSent(List<IncomingFile> files, EvaluationReport report) throws IOException {
        Map<Integer, FileResult> unreported = new HashMap<>();
        int reported = 0;
        int status = ExitStatus.CLEAN;
        for (int position : SendingOrder.of(files, ruleSet.get(), options)) {
            FileResult result = judge(files.get(position));
            status = Math.max(status, result.status());
            unreported.put(position, result);
            for (FileResult due = unreported.remove(reported); due != null; due = unreported.remove(++reported)) {
                print(due, report);
            }
        }
        return status;
    }

    private FileResult judge(IncomingFile input) {
        if (input instanceof IncomingFile.Unreadable failed) {
            EvaluationJson json = EvaluationJson.unopened(
                    failed.name(), ruleSet.get().version(), terminal.clock().instant(), failed.reason());
            return new FileResult(failed.place(), json, ExitStatus.UNABLE, failed.reason());
        }
        Submission submission = new Submission(input.name(), ((IncomingFile.OnDisk) input).file(), options);
        SubmissionResult submissionResult =
                evaluator.evaluate(ledger, submission, new ProgressLine(terminal, input.name()));
        terminal.status("");
        EvaluationRecord record = submissionResult.record();
        EvaluationJson json = EvaluationJson.of(submissionResult, ledger.kept(), replies(input, record));
        return record.evaluation().unreadable()
                ? new FileResult(input.place(), json, ExitStatus.UNABLE, input.place() + " cannot be read as X12.")
                : new FileResult(
                        input.place(), json, failOn.metBy(record) ? ExitStatus.FAULTS : ExitStatus.CLEAN, null);
    }

    private void print(FileResult result, EvaluationReport report) throws IOException {
        report.add(result.shown(), result.json());
        terminal.flush();
        if (result.complaint() != null) {
            terminal.warn(ControlEscapingWriter.oneLine(result.complaint()));
            terminal.flush();
        }
    }

    private List<ReplyJson> replies(IncomingFile input, EvaluationRecord record) {
        if (replyFolder == null) {
            return record.replies().stream()
                    .map(reply -> ReplyJson.writtenTo(null, reply))
                    .toList();
        }
        try {
            return replyFolder.write(input.name(), record);
        } catch (IOException e) {
            throw new BillwrightException(
                    BillwrightException.Reason.UNAVAILABLE,
                    "The replies to " + input.place() + " cannot be written: " + FailureHandler.reason(e) + "."
                            + (ledger.kept() ? " The file is recorded; the same command will write them." : ""),
                    e);
        }
    }
}
