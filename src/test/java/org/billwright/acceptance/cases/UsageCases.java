package org.billwright.acceptance.cases;

import static org.billwright.kit.Cycle.JANUARY;

import java.util.ArrayList;
import java.util.List;
import org.billwright.kit.Cycle;
import org.billwright.kit.Document;
import org.billwright.kit.Guide;
import org.billwright.kit.Usages;

/** The checks of an 867. */
final class UsageCases extends Cases {
    UsageCases(Guide guide) {
        super(guide);
    }

    @Override
    void define() {
        cancel();
        overlap();
        total();
        intervals();
    }

    private void cancel() {
        check("usage-cancel");
        Document cancel = Usages.cancel(usage);
        when("the original is unknown", enrolled.complete(), cancel)
                .rejects("CRI")
                .at("BPT", "BPT09")
                .saying(usage.id());
        when("the original is already cancelled", metered.then(cancel), cancel.withId("X2"))
                .rejects("CRI")
                .at("BPT", "BPT09");
        when("history is partial", enrolled, cancel).isNotChecked();
        when("the original is live", metered.complete(), cancel).passes();

        when("the quantities differ", metered, Usages.cancel(Usages.monthly(customer, JANUARY.using(990))))
                .warns()
                .saying("990", "1000");
        when("the quantities are spelled another way", metered, cancel.replacing("*1000*", "*1000.00*"))
                .passes();
    }

    private void overlap() {
        check("usage-overlap");
        Document restated = Usages.monthly(customer, JANUARY.restated(900));
        when("a period is restated with no cancel", metered, restated)
                .warnsInNewYorkAndElseRejects("ABO")
                .saying(usage.id(), "2026-01-01", "2026-01-31");
        when("the restatement was loaded first", enrolled.then(restated), usage).isNotChecked();
        when("the cancel came first", metered.then(Usages.cancel(usage)), restated)
                .passes();
        when("the cancel came even before the original", enrolled.then(Usages.cancel(usage), usage), restated)
                .passes();
        when(
                        "periods share only a boundary date",
                        metered,
                        Usages.monthly(customer, Cycle.of("2026-01-31", "2026-02-28")))
                .passes();
        when("the same period is for another meter", metered, restated.replacing(customer.meter(), "M2"))
                .passes();
        when("unmetered service has the same period", metered, Usages.unmetered(customer, JANUARY.restated(80)))
                .passes();
        when(
                        "history covers a live period",
                        enrolled.then(Usages.monthly(customer, Cycle.month(-1))),
                        Usages.history(customer))
                .passes();
        when(
                        "a period was in the history",
                        enrolled.then(Usages.history(customer)),
                        Usages.monthly(customer, Cycle.month(-1)))
                .passes();
        if (newYork) {
            when("an interim notice had the period", enrolled.then(Usages.interimNotice(customer, JANUARY)), restated)
                    .passes();
            when("an interim notice repeats the period", metered, Usages.interimNotice(customer, JANUARY.restated(0)))
                    .passes();
        }
    }

    private void total() {
        check("usage-total");
        Document twoMeters = Usages.twoMeters(customer, JANUARY, "A");
        Document intervals =
                Usages.interval(customer, Cycle.of("2026-01-01", "2026-01-02").using(4800));
        when("the meters fall short of the summary", enrolled, twoMeters.replacing("900*", "850*"))
                .warnsInNewYorkAndElseRejects("SUM")
                .saying("1000", "950");
        when("the intervals exceed the summary", enrolled, intervals.replacing("*4800*", "*4000*"))
                .warnsInNewYorkAndElseRejects("SUM")
                .saying("4000", "4800");
        when("two meters add up", enrolled, twoMeters).passes();
        when("rounding leaves a fraction", enrolled, twoMeters.replacing("*900*", "*900.4*"))
                .passes();
        when("a meter is subtractive", enrolled, Usages.twoMeters(customer, JANUARY, "S"))
                .passes();
        when(
                        "a meter is to be ignored",
                        enrolled,
                        Usages.twoMeters(customer, JANUARY.using(1100), "I").replacing("*1100*", "*1000*"))
                .passes();
        when("a meter has time-of-use registers beside its total", enrolled, Usages.timeOfUse(customer, JANUARY))
                .passes();
        when("the customer generated power", enrolled, Usages.netMetered(customer, JANUARY))
                .passes();
        when("the intervals add up", enrolled, intervals).passes();
        when("the service is unmetered", enrolled, Usages.unmetered(customer, JANUARY))
                .passes();
        if (!newYork) {
            when("the billed total differs from the metered", enrolled, usage.with("QTY*D1", 2, "1200"))
                    .passes();
            when("a meter also reports demand", enrolled, usage.plus("QTY*QD*29*K1", "MEA*AA*PRQ*29*K1***51"))
                    .passes();
        }
    }

    private void intervals() {
        check("interval-gaps");
        Document day = Usages.interval(customer, Cycle.of("2026-01-05", "2026-01-06"));
        String noon = "DTM*582*20260105*1200";
        when("an interval is repeated and the next is missing", enrolled, day.with("DTM*582*20260105*1300", 3, "1200"))
                .warns()
                .saying("12:00");
        when(
                        "an interval is missing",
                        enrolled,
                        withoutInterval(
                                Usages.interval(
                                        customer,
                                        Cycle.of("2026-01-05", "2026-01-06").using(1)),
                                noon))
                .warns()
                .saying("2026-01-05");
        when("every interval is there", enrolled, day).passes();
        when("a day has 23 hours", enrolled, Usages.interval(customer, Cycle.of("2026-03-07", "2026-03-09")))
                .passes();
        when("a day has 25 hours", enrolled, Usages.interval(customer, Cycle.of("2026-10-31", "2026-11-02")))
                .passes();
    }

    private Document withoutInterval(Document intervals, String stamp) {
        int end = intervals.body().indexOf(intervals.segment(stamp)) + 1;
        List<String> body = new ArrayList<>(intervals.body());
        body.subList(end - (newYork ? 3 : 2), end).clear();
        return new Document("867", intervals.from(), intervals.to(), intervals.sentAt(), body);
    }
}
