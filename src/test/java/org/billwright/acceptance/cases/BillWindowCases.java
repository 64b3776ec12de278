package org.billwright.acceptance.cases;

import static org.billwright.kit.Cycle.FEBRUARY;
import static org.billwright.kit.Cycle.JANUARY;

import org.billwright.kit.Customer;
import org.billwright.kit.Document;
import org.billwright.kit.Guide;
import org.billwright.kit.Invoices;
import org.billwright.kit.Usages;

/** When a bill-ready invoice is late. January's usage arrives on Monday 2 February. */
final class BillWindowCases extends Cases {
    BillWindowCases(Guide guide) {
        super(guide);
    }

    @Override
    void define() {
        check("bill-window");
        String lastMinute = market.choose("2026-02-04T23:59", "2026-02-05T17:00");
        Document late = invoice.sentAt(market.choose("2026-02-05T00:00", "2026-02-05T17:01"));
        when("it arrives in the last minute", metered, invoice.sentAt(lastMinute))
                .passes();
        when("it arrives a minute later", metered, late).rejects("OBW").saying(lastMinute.substring(0, 10));
        when("the utility holds late invoices", metered.set("late_invoice=hold"), late)
                .holds("OBW");
        Situation byDefault =
                enrolled.set("bill_window_days=").then(newYork ? usage : usage.without("DTM*649", "REF*PC"));
        when(
                        "it is in time by the market's default",
                        byDefault,
                        invoice.sentAt(market.choose("2026-02-04T23:59", "2026-02-05T23:59")))
                .passes();
        when(
                        "it is late by the market's default",
                        byDefault,
                        invoice.sentAt(market.choose("2026-02-05T00:00", "2026-02-06T00:00")))
                .warns()
                .saying(market.choose("2 business days", "3 business days"));
        when(
                        "it is late by a confirmed default",
                        byDefault.row(
                                "practices",
                                "utility=" + market.choose("example-ny", "example-pa"),
                                "bill_window_days=1",
                                "basis=confirmed"),
                        invoice.sentAt("2026-02-04T09:00"))
                .rejects("OBW");
        when("the length of the window is not known", byDefault.set("market="), late)
                .isNotChecked();
        when("a late invoice is sent again only by the market's default", metered.set("late_invoice="), late)
                .warns()
                .saying("usually be sent again");
        when(
                        "what is done with a late invoice is not known",
                        metered.set("late_invoice=").set("market="),
                        late)
                .warns()
                .saying("not known");
        when(
                        "a confirmed default holds a late invoice",
                        metered.set("late_invoice=")
                                .row(
                                        "practices",
                                        "utility=" + market.choose("example-ny", "example-pa"),
                                        "late_invoice=hold",
                                        "basis=confirmed"),
                        late)
                .holds("OBW");

        Customer rateReady = customer.rateReady();
        when(
                        "rate ready has no window",
                        metered(rateReady),
                        Invoices.original(rateReady, JANUARY).sentAt("2026-02-20T09:00"))
                .passes();
        Situation february = metered.then(Usages.monthly(customer, FEBRUARY));
        if (newYork) {
            businessDays();
            when(
                            "an earlier period's invoice is inside the current window",
                            february,
                            invoice.sentAt("2026-03-03T09:00"))
                    .passes();
        } else {
            when(
                            "the stated deadline outranks the business days",
                            enrolled.then(usage.with("DTM*649", 2, "20260212")),
                            invoice.sentAt("2026-02-12T16:00"))
                    .passes();
            when(
                            "an earlier period's invoice comes without the current one",
                            february,
                            invoice.sentAt("2026-03-03T09:00"))
                    .rejects("OBW");
            when("a reversal has no window", billed, Invoices.reversal(invoice).sentAt("2026-02-20T09:00"))
                    .passes();
        }
        when("an earlier period's invoice misses the current window too", february, invoice.sentAt("2026-03-09T09:00"))
                .rejects("OBW");
    }

    private void businessDays() {
        Situation thursday = enrolled.then(usage.sentAt("2026-02-05T22:00"));
        when("a weekend does not count", thursday, invoice.sentAt("2026-02-09T23:00"))
                .passes();
        when("the day after a weekend's window is late", thursday, invoice.sentAt("2026-02-10T00:30"))
                .rejects("OBW");
        Situation saturday = enrolled.then(usage.sentAt("2026-02-07T09:00"));
        when("usage arrives on a Saturday", saturday, invoice.sentAt("2026-02-10T23:00"))
                .passes();
        when("the Wednesday after is late", saturday, invoice.sentAt("2026-02-11T08:00"))
                .rejects("OBW");
        Situation beforeMemorialDay = enrolled.then(usage.sentAt("2026-05-22T09:00"));
        when("a holiday does not count", beforeMemorialDay, invoice.sentAt("2026-05-27T16:00"))
                .passes();
        when("the day after a holiday's window is late", beforeMemorialDay, invoice.sentAt("2026-05-28T08:00"))
                .rejects("OBW");
        Situation beforeClockChange = enrolled.then(usage.sentAt("2026-03-06T09:00"));
        when("the clocks go forward inside the window", beforeClockChange, invoice.sentAt("2026-03-10T23:59"))
                .passes();
        when("the window still ends at midnight", beforeClockChange, invoice.sentAt("2026-03-11T00:01"))
                .rejects("OBW");
        when("the utility allows more days", metered.set("bill_window_days=4"), invoice.sentAt("2026-02-06T09:00"))
                .passes();
    }
}
