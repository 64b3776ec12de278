package org.billwright.output.text;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.billwright.facts.Outcome;
import org.billwright.ledger.evaluations.Counts;
import org.billwright.output.EvaluationReport;
import org.billwright.output.Formats;
import org.billwright.output.json.EvaluationJson;
import org.billwright.output.json.RemedyJson;
import org.billwright.output.json.ReplyJson;

/** The report for an analyst: for each file a summary, then its findings, the worst first. */
public final class EvaluationText implements EvaluationReport {

    private final PrintWriter out;
    private final boolean dryRun;
    private final List<String> needAttention = new ArrayList<>();
    private final Set<RemedyJson> advised = new HashSet<>();
    private Counts total = Counts.NONE;
    private int files;
    private boolean repliesUnwritten;
    private boolean gapDue;

    public EvaluationText(PrintWriter out, boolean dryRun) {
        this.out = out;
        this.dryRun = dryRun;
    }

    @Override
    public void add(String shown, EvaluationJson result) {
        Counts counts = result.counts();
        boolean envelopeRejected = result.findings().stream().anyMatch(finding -> finding.outcome() == Outcome.REJECT);
        String summary = ControlEscapingWriter.oneLine(shown) + ": "
                + (result.unreadable()
                        ? "cannot be read"
                        : Formats.verdicts(counts) + (envelopeRejected ? "; the file itself is faulty" : ""));
        out.println((gapDue ? "\n" : "") + summary);
        details(result).forEach(detail -> out.println("  " + ControlEscapingWriter.oneLine(detail)));
        FindingsText findings = new FindingsText(out, advised);
        gapDue = findings.print(result);

        files++;
        total = total.plus(counts);
        if (!findings.warned().isEmpty()) {
            needAttention.add(
                    summary + "; warnings: " + ControlEscapingWriter.oneLine(String.join(", ", findings.warned())));
        } else if (envelopeRejected || counts.accepted() < counts.total()) {
            needAttention.add(summary);
        }
        repliesUnwritten |= result.replies().stream()
                .anyMatch(reply -> reply.path() == null && !reply.set().equals("997"));
    }

    @Override
    public void finish() {
        if (files > 1) {
            out.println("\n" + Formats.count(files, "file") + ": " + Formats.verdicts(total));
            needAttention.forEach(summary -> out.println("  " + summary));
        }
        if (dryRun || repliesUnwritten) {
            out.println();
        }
        if (dryRun) {
            out.println("This was a dry run: nothing was recorded.");
        }
        if (repliesUnwritten) {
            out.println("To write the replies, add --replies DIR.");
        }
    }

    private static List<String> details(EvaluationJson result) {
        List<String> details = new ArrayList<>();
        if (result.repeat()) {
            details.add("A repeat: this is the result that the same file got on "
                    + Formats.timeWithZone(result.evaluatedAt()) + ", as " + result.file()
                    + ". Nothing new was recorded.");
            details.add("To evaluate again what was not posted then, add --again.");
        } else if (result.recorded()) {
            details.add("Recorded as evaluation " + result.id());
        }
        for (ReplyJson reply : result.replies()) {
            if (reply.path() != null) {
                details.add(reply.set() + " for " + reply.receiver() + ": " + reply.path());
            }
        }
        return details;
    }
}
