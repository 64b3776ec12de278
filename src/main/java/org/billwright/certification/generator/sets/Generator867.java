package org.billwright.certification.generator.sets;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import org.billwright.certification.generator.model.FrameContext;
import org.billwright.certification.generator.model.GeneratedTransaction;
import org.billwright.facts.BillOption;
import org.billwright.facts.Kind;
import org.billwright.facts.Period;
import org.billwright.tables.plans.Condition;
import org.billwright.tables.plans.FrameRow.Action;
import org.billwright.tables.plans.RehearsalLayout;

/** Writes 867s: monthly and interval usage with their cancels, interim notices, and history. */
final class Generator867 {
    private static final int MONTHS_OF_HISTORY = 12;

    private Generator867() {}

    static GeneratedTransaction usage(FrameContext frame, Kind kind) {
        GeneratedTransaction cancelled = frame.action() == Action.CANCEL ? frame.original() : null;
        GeneratedTransaction.Metered metered =
                cancelled != null && cancelled.content() instanceof GeneratedTransaction.Metered before
                        ? before
                        : metered(frame);
        String id = frame.newId("MU");
        TransactionBody body = new TransactionBody()
                .add(
                        "BPT*?*?*?*?***?**?",
                        cancelled == null ? "00" : "01",
                        id,
                        frame.today(),
                        kind == Kind.INTERVAL_USAGE ? "C1" : "DD",
                        frame.asks(Condition.FINAL_USAGE) ? "F" : "",
                        cancelled == null ? "" : cancelled.id())
                .addIf(
                        cancelled == null
                                && frame.billOption() == BillOption.BILL_READY
                                && frame.layout().get(RehearsalLayout.INVOICE_DEADLINE),
                        "DTM*649*?*1700",
                        frame.calendar().invoiceDue(frame.today()))
                .add(HeadingSegments.partiesAndCustomer(frame))
                .add(HeadingSegments.account(frame))
                .add(HeadingSegments.billOption(frame));
        UsageLoops loops = UsageLoops.of(frame);
        body.add(
                kind == Kind.INTERIM_NOTICE
                        ? loops.notice(metered.period())
                        : loops.usage(metered, kind == Kind.INTERVAL_USAGE));
        return frame.transaction(kind, id, body, metered);
    }

    /** What the frame's meters show: an estimate, where a later frame has to restate it. */
    static GeneratedTransaction.Metered metered(FrameContext frame) {
        boolean estimated = frame.scenario().sequence().isTargetOf(frame.frame(), Action.RESTATE);
        return new GeneratedTransaction.Metered(frame.period(), frame.readings(frame.period(), estimated), estimated);
    }

    /** The year up to the last reading before service starts, latest month first. */
    static GeneratedTransaction history(FrameContext frame) {
        LocalDate lastReading = frame.calendar().serviceStart().minusMonths(1);
        List<GeneratedTransaction.Metered> months = IntStream.range(0, MONTHS_OF_HISTORY)
                .mapToObj(back -> new Period(
                        lastReading.minusMonths(back + 1),
                        lastReading.minusMonths(back).minusDays(1)))
                .map(period -> new GeneratedTransaction.Metered(period, frame.readings(period, false), false))
                .toList();
        String id = frame.newId("HU");
        TransactionBody body = new TransactionBody()
                .add("BPT*52*?*?*DD", id, frame.today())
                .add(HeadingSegments.partiesAndCustomer(frame))
                .add(HeadingSegments.account(frame))
                .add(UsageLoops.of(frame).history(months));
        return frame.transaction(Kind.HISTORICAL_USAGE, id, body, new GeneratedTransaction.Plain());
    }
}
