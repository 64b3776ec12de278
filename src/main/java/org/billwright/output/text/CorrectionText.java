package org.billwright.output.text;

import java.io.PrintWriter;
import java.util.List;
import java.util.Objects;
import org.billwright.facts.MarketTime;
import org.billwright.ledger.accounts.Correction;
import org.billwright.ledger.history.Source;

/** Corrections as text. */
public final class CorrectionText {
    private CorrectionText() {}

    /** As in "Rejected 810 INV1001 (SUM), in.x12, transaction 2 (evaluation ...)." */
    private static String describe(Correction correction) {
        String source = new Source(
                        correction.evaluation(), correction.file(), correction.transaction(), correction.line())
                .words();
        String what = correction.set() == null
                ? ""
                : correction.set() + " " + Objects.toString(correction.reference(), "with no id")
                        + (correction.code() == null ? "" : " with code " + correction.code()) + ", in ";
        return correction.action().done() + " " + what + source + ".";
    }

    public static void print(Correction correction, PrintWriter out) {
        out.println("Correction " + correction.number() + ": " + describe(correction));
    }

    public static void print(List<Correction> corrections, PrintWriter out) {
        if (corrections.isEmpty()) {
            out.println("No corrections.");
            return;
        }
        TextTable table = new TextTable(">No.", "Date", "Author", "What");
        corrections.forEach(
                each -> table.row(each.number(), MarketTime.dateOf(each.madeAt()), each.author(), describe(each))
                        .remark(each.reason()));
        out.print(table);
    }
}
