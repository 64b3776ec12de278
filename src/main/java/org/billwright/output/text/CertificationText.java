package org.billwright.output.text;

import java.io.PrintWriter;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import org.apache.commons.lang3.StringUtils;
import org.billwright.facts.MarketTime;
import org.billwright.ledger.certifications.CertificationRecord;
import org.billwright.output.Formats;
import org.billwright.output.json.CertificationSummaryJson;
import org.billwright.output.json.EntryJson;

/** Stored certifications and their journals as text. */
public final class CertificationText {
    private static final DateTimeFormatter MINUTE =
            DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm", Locale.ROOT).withZone(MarketTime.ZONE);
    private static final int INDENT = 6;

    private CertificationText() {}

    public static void print(List<CertificationSummaryJson> all, PrintWriter out) {
        WrappedText text = new WrappedText();
        for (CertificationSummaryJson one : all) {
            String name = one.terms().supplierName();
            text.item(
                            String.valueOf(one.id()),
                            INDENT,
                            one.utility() + " and "
                                    + (name == null ? one.supplier() : name + " (" + one.supplier() + ")") + ", phase "
                                    + one.phase())
                    .item(
                            "",
                            INDENT,
                            progress(one.progress()) + " " + Formats.count(one.files(), "file")
                                    + (one.closedAt() == null ? ", last changed " : ", closed ")
                                    + MINUTE.format(one.changedAt()) + ".");
        }
        out.print(all.isEmpty() ? text.line("There are no certifications.") : text);
    }

    public static String progress(CertificationRecord.Progress progress) {
        return (progress.rehearsal() ? "Rehearsal: " : progress.complete() ? "Complete: " : "")
                + "%d passed, %d failed, %d incomplete, %d not started, %d waived."
                        .formatted(
                                progress.passed(),
                                progress.failed(),
                                progress.incomplete(),
                                progress.notStarted(),
                                progress.waived());
    }

    public static void printJournal(List<EntryJson> entries, PrintWriter out) {
        WrappedText text = new WrappedText();
        entries.forEach(entry -> text.item(
                StringUtils.leftPad(String.valueOf(entry.number()), 4) + "  " + MINUTE.format(entry.recordedAt()) + "  "
                        + entry.type().label(),
                36,
                (entry.withdrawn() ? "[withdrawn] " : "") + entry.text() + " (" + entry.author() + ")"));
        out.print(text);
    }
}
