package org.billwright.output.csv;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.function.Consumer;
import org.billwright.evaluation.EvaluationListener;
import org.billwright.publishing.impact.FindingChange;
import org.billwright.publishing.impact.FindingChange.Answer;
import org.billwright.publishing.impact.ImpactPreview;
import org.billwright.publishing.impact.TransactionChange;
import org.billwright.tables.sheets.CsvWriter;

/** Writes a line for each changed finding as it is found, so the list may be of any length. */
public final class ImpactCsv implements Consumer<TransactionChange> {
    private final CsvWriter csv;

    public ImpactCsv(Appendable out) {
        this.csv = new CsvWriter(out);
        csv.row(
                "evaluation",
                "file",
                "transaction",
                "received",
                "test",
                "set",
                "kind",
                "reference",
                "utility",
                "account",
                "amount",
                "verdict_before",
                "verdict_after",
                "check",
                "before",
                "after",
                "message");
    }

    /** Runs the preview into a stream, which is left open. */
    public static void write(ImpactPreview preview, OutputStream bytes) throws IOException {
        Writer out = new OutputStreamWriter(bytes, UTF_8);
        preview.run(EvaluationListener.NONE, new ImpactCsv(out));
        out.flush();
    }

    @Override
    public void accept(TransactionChange change) {
        for (FindingChange finding : change.findings()) {
            csv.row(
                    change.evaluation(),
                    change.file(),
                    change.transaction(),
                    change.received(),
                    change.test(),
                    change.set(),
                    change.kind(),
                    change.reference(),
                    change.utility(),
                    change.account(),
                    change.amount(),
                    change.before(),
                    change.after(),
                    finding.check(),
                    Answer.brief(finding.before()),
                    Answer.brief(finding.after()),
                    finding.message());
        }
    }
}
