package org.billwright.cli.evaluate;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.billwright.app.Application;
import org.billwright.app.EvaluationService;
import org.billwright.cli.FailureHandler;
import org.billwright.cli.options.PathArguments;
import org.billwright.cli.terminal.ExitStatus;
import org.billwright.cli.terminal.ProgressLine;
import org.billwright.cli.terminal.ReplyFolder;
import org.billwright.cli.terminal.Terminal;
import org.billwright.evaluation.Submission;
import org.billwright.evaluation.SubmissionResult;
import org.billwright.evaluation.files.IncomingFile;
import org.billwright.facts.BillwrightException;
import org.billwright.facts.Labelled;
import org.billwright.facts.Outcome;
import org.billwright.ledger.evaluations.Evaluation;
import org.billwright.ledger.evaluations.EvaluationOptions;
import org.billwright.ledger.evaluations.EvaluationRecord;
import org.billwright.output.EvaluationReport;
import org.billwright.output.json.EvaluationJson;
import org.billwright.output.json.ReplyJson;
import org.billwright.output.text.ControlEscapingWriter;
import org.jspecify.annotations.Nullable;

/** The files of one {@code evaluate}, which share a ledger and so see each other. */
record EvaluationBatch(
        Terminal terminal,
        Application app,
        EvaluationService evaluations,
        EvaluationOptions options,
        @Nullable ReplyFolder replyFolder,
        FailOn failOn) {
    /** {@code --order}. */
    enum FileOrder implements Labelled {
        GIVEN,
        SENT
    }

    /** The error goes to standard error too, since the report may be on its way to a file. */
    private record FileResult(
            String shown,
            EvaluationJson json,
            int status,
            @Nullable String error) {}

    /** Returns the exit status. */
    int evaluate(List<PathArguments.Input> inputs, FileOrder order, EvaluationReport report) throws IOException {
        List<List<PathArguments.Input>> groups = order == FileOrder.SENT
                ? List.of(inputs)
                : inputs.stream().map(List::of).toList();
        AtomicInteger status = new AtomicInteger(ExitStatus.CLEAN);
        for (List<PathArguments.Input> group : groups) {
            try (UnzippedInputs unzipped = new UnzippedInputs()) {
                evaluations.inSendingOrder(unzipped.filesOf(group), options, this::evaluate, result -> {
                    status.accumulateAndGet(result.status(), Math::max);
                    print(result, report);
                });
            }
        }
        report.finish();
        return status.get();
    }

    private FileResult evaluate(IncomingFile input) {
        if (input instanceof IncomingFile.Unreadable failed) {
            EvaluationJson json = EvaluationJson.unopened(
                    failed.name(), app.ruleSet().version(), app.clock().instant(), failed.reason());
            return new FileResult(failed.place(), json, ExitStatus.UNABLE, failed.reason());
        }
        Submission submission = new Submission(input.name(), ((IncomingFile.OnDisk) input).file(), options);
        SubmissionResult result = evaluations.evaluate(submission, new ProgressLine(terminal, input.name()));
        terminal.status("");
        EvaluationRecord record = result.record();
        EvaluationJson json = EvaluationJson.of(result, evaluations.records(), replies(input, record));
        return record.evaluation().unreadable()
                ? new FileResult(input.place(), json, ExitStatus.UNABLE, input.place() + " cannot be read as X12.")
                : new FileResult(
                        input.place(), json, failOn.metBy(record) ? ExitStatus.FAULTS : ExitStatus.CLEAN, null);
    }

    private void print(FileResult result, EvaluationReport report) throws IOException {
        report.add(result.shown(), result.json());
        terminal.flush();
        if (result.error() != null) {
            terminal.warn(ControlEscapingWriter.oneLine(result.error()));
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
            throw BillwrightException.unavailable(
                    "The replies to " + input.place() + " cannot be written: " + FailureHandler.reason(e) + "."
                            + (evaluations.records() ? " The file is recorded; the same command will write them." : ""),
                    e);
        }
    }

    /** {@code --fail-on}: what gives exit status 1. Each level includes those before it. */
    enum FailOn implements Labelled {
        REJECT,
        UNCHECKED,
        WARN;

        boolean metBy(EvaluationRecord record) {
            Evaluation evaluation = record.evaluation();
            return switch (this) {
                case REJECT -> evaluation.hasRejectOrHold();
                case UNCHECKED -> REJECT.metBy(record) || evaluation.counts().unchecked() > 0;
                case WARN ->
                    UNCHECKED.metBy(record)
                            || evaluation.findings().stream().anyMatch(finding -> finding.outcome() == Outcome.WARN)
                            || record.findingCounts().stream().anyMatch(count -> count.outcome() == Outcome.WARN);
            };
        }
    }
}
