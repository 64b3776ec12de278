package org.billwright.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.function.Supplier;
import org.billwright.evaluation.Evaluated;
import org.billwright.evaluation.Evaluator;
import org.billwright.evaluation.Submission;
import org.billwright.facts.Refusal;
import org.billwright.ledger.Evaluation;
import org.billwright.ledger.EvaluationOptions;
import org.billwright.ledger.EvaluationRecord;
import org.billwright.ledger.Ledger;
import org.billwright.rules.RuleSet;
import org.billwright.web.EvaluationJson;
import org.billwright.web.ReplyJson;
import org.jspecify.annotations.Nullable;

/** The files of one {@code evaluate}, which share a ledger and so see each other. */
final class Batch {
    private final Terminal terminal;
    private final Supplier<RuleSet> ruleSet;
    private final Evaluator evaluator;
    private final Ledger ledger;
    private final EvaluationOptions options;
    private final @Nullable ReplyFolder replyFolder;

    Batch(
            Terminal terminal,
            Supplier<RuleSet> ruleSet,
            Ledger ledger,
            EvaluationOptions options,
            @Nullable ReplyFolder replyFolder) {
        this.terminal = terminal;
        this.ruleSet = ruleSet;
        this.evaluator = new Evaluator(ruleSet, terminal.clock());
        this.ledger = ledger;
        this.options = options;
        this.replyFolder = replyFolder;
    }

    /** Returns the exit status. */
    int judge(List<PathArguments.Input> inputs, Report report) throws IOException {
        int status = Exit.CLEAN;
        for (PathArguments.Input input : inputs) {
            status = Math.max(status, judge(input, report));
            terminal.flush();
        }
        report.finish();
        return status;
    }

    private int judge(PathArguments.Input input, Report report) throws IOException {
        try {
            Files.newByteChannel(input.file()).close();
        } catch (IOException e) {
            String message = input.shown() + " cannot be opened: " + Failures.reason(e) + ".";
            report.add(
                    input.shown(),
                    EvaluationJson.unopened(
                            input.name(),
                            ruleSet.get().version(),
                            terminal.clock().instant(),
                            message));
            return unreadable(message);
        }
        Evaluated evaluated = evaluator.evaluate(
                ledger, new Submission(input.name(), input.file(), options), new Progress(terminal, input.name()));
        terminal.status("");
        report.add(input.shown(), EvaluationJson.of(evaluated, ledger.kept(), replies(input, evaluated.record())));
        Evaluation evaluation = evaluated.record().evaluation();
        if (evaluation.unreadable()) {
            return unreadable(input.shown() + " cannot be read as X12.");
        }
        return evaluation.faulty() ? Exit.FAULTS : Exit.CLEAN;
    }

    /** Standard error is told too, since the report may be on its way to a file. */
    private int unreadable(String message) {
        terminal.flush();
        terminal.warn(InertWriter.oneLine(message));
        return Exit.UNABLE;
    }

    private List<ReplyJson> replies(PathArguments.Input input, EvaluationRecord record) {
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
                    "The replies to " + input.shown() + " cannot be written: " + Failures.reason(e) + "."
                            + (ledger.kept() ? " The file is recorded; the same command will write them." : ""),
                    e);
        }
    }
}
