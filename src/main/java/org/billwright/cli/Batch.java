package org.billwright.cli;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.billwright.evaluation.Evaluated;
import org.billwright.evaluation.Evaluator;
import org.billwright.evaluation.IncomingFile;
import org.billwright.evaluation.SendingOrder;
import org.billwright.evaluation.Submission;
import org.billwright.facts.Refusal;
import org.billwright.ledger.EvaluationOptions;
import org.billwright.ledger.EvaluationRecord;
import org.billwright.ledger.Ledger;
import org.billwright.rules.RuleSet;
import org.billwright.web.EvaluationJson;
import org.billwright.web.ReplyJson;
import org.jspecify.annotations.Nullable;

/** The files of one {@code evaluate}, which share a ledger and so see each other. */
final class Batch {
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

    Batch(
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
    int judge(List<PathArguments.Input> inputs, FileOrder order, Report report) throws IOException {
        List<List<PathArguments.Input>> groups = order == FileOrder.SENT
                ? List.of(inputs)
                : inputs.stream().map(List::of).toList();
        int status = Exit.CLEAN;
        for (List<PathArguments.Input> group : groups) {
            try (UnzippedInputs unzipped = new UnzippedInputs()) {
                status = Math.max(status, judgeAsSent(unzipped.filesOf(group), report));
            }
        }
        report.finish();
        return status;
    }

    /** Reports each as soon as those that were given before it are done. */
    private int judgeAsSent(List<IncomingFile> files, Report report) throws IOException {
        Map<Integer, FileResult> unreported = new HashMap<>();
        int reported = 0;
        int status = Exit.CLEAN;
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
            return new FileResult(failed.place(), json, Exit.UNABLE, failed.reason());
        }
        Submission submission = new Submission(input.name(), ((IncomingFile.OnDisk) input).file(), options);
        Evaluated evaluated = evaluator.evaluate(ledger, submission, new Progress(terminal, input.name()));
        terminal.status("");
        EvaluationRecord record = evaluated.record();
        EvaluationJson json = EvaluationJson.of(evaluated, ledger.kept(), replies(input, record));
        return record.evaluation().unreadable()
                ? new FileResult(input.place(), json, Exit.UNABLE, input.place() + " cannot be read as X12.")
                : new FileResult(input.place(), json, failOn.metBy(record) ? Exit.FAULTS : Exit.CLEAN, null);
    }

    private void print(FileResult result, Report report) throws IOException {
        report.add(result.shown(), result.json());
        terminal.flush();
        if (result.complaint() != null) {
            terminal.warn(InertWriter.oneLine(result.complaint()));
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
            throw new Refusal(
                    Refusal.Reason.UNAVAILABLE,
                    "The replies to " + input.place() + " cannot be written: " + Failures.reason(e) + "."
                            + (ledger.kept() ? " The file is recorded; the same command will write them." : ""),
                    e);
        }
    }
}
