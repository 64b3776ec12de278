package org.billwright.certification.rehearsal;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import org.billwright.facts.BillOption;
import org.billwright.facts.Kind;
import org.billwright.facts.Period;
import org.billwright.tables.plans.Condition;
import org.billwright.tables.plans.FrameRow.Action;
import org.billwright.tables.plans.Layout;

/** Writes 867s: monthly and interval usage with their cancels, interim notices, and history. */
final class UsageReports {
    private static final int MONTHS_OF_HISTORY = 12;

    private UsageReports() {}

    static Document usage(Cue cue, Kind kind) {
        Document cancelled = cue.action() == Action.CANCEL ? cue.original() : null;
        Document.Metered metered =
                cancelled != null && cancelled.content() instanceof Document.Metered before ? before : metered(cue);
        String id = cue.newId("MU");
        Body body = new Body()
                .add(
                        "BPT*?*?*?*?***?**?",
                        cancelled == null ? "00" : "01",
                        id,
                        cue.today(),
                        kind == Kind.INTERVAL_USAGE ? "C1" : "DD",
                        cue.asks(Condition.FINAL_USAGE) ? "F" : "",
                        cancelled == null ? "" : cancelled.id())
                .addIf(
                        cancelled == null
                                && cue.billOption() == BillOption.BILL_READY
                                && cue.layout().get(Layout.INVOICE_DEADLINE),
                        "DTM*649*?*1700",
                        cue.timetable().invoiceDue(cue.today()))
                .add(Headings.partiesAndCustomer(cue))
                .add(Headings.account(cue))
                .add(Headings.billOption(cue));
        UsageLoops loops = UsageLoops.of(cue);
        body.add(
                kind == Kind.INTERIM_NOTICE
                        ? loops.notice(metered.period())
                        : loops.usage(metered, kind == Kind.INTERVAL_USAGE));
        return cue.document(kind, id, body, metered);
    }

    /** What the frame's meters show: an estimate, where a later frame has to restate it. */
    static Document.Metered metered(Cue cue) {
        boolean estimated = cue.stage().plot().undergoes(cue.frame(), Action.RESTATE);
        return new Document.Metered(cue.period(), cue.readings(cue.period(), estimated), estimated);
    }

    /** The year up to the last reading before service starts, latest month first. */
    static Document history(Cue cue) {
        LocalDate lastReading = cue.timetable().serviceStart().minusMonths(1);
        List<Document.Metered> months = IntStream.range(0, MONTHS_OF_HISTORY)
                .mapToObj(back -> new Period(
                        lastReading.minusMonths(back + 1),
                        lastReading.minusMonths(back).minusDays(1)))
                .map(period -> new Document.Metered(period, cue.readings(period, false), false))
                .toList();
        String id = cue.newId("HU");
        Body body = new Body()
                .add("BPT*52*?*?*DD", id, cue.today())
                .add(Headings.partiesAndCustomer(cue))
                .add(Headings.account(cue))
                .add(UsageLoops.of(cue).history(months));
        return cue.document(Kind.HISTORICAL_USAGE, id, body, new Document.Plain());
    }
}
