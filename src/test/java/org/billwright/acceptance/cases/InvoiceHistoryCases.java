package org.billwright.acceptance.cases;

import static org.billwright.acceptance.cases.Situation.NOTHING;
import static org.billwright.kit.Cycle.FEBRUARY;
import static org.billwright.kit.Cycle.JANUARY;

import org.billwright.kit.Customer;
import org.billwright.kit.Cycle;
import org.billwright.kit.Document;
import org.billwright.kit.Enrollments;
import org.billwright.kit.Guide;
import org.billwright.kit.Invoices;
import org.billwright.kit.Usages;

/** The checks of an 810 against the usage and the invoices before it. */
final class InvoiceHistoryCases extends Cases {
    InvoiceHistoryCases(Guide guide) {
        super(guide);
    }

    @Override
    void define() {
        usageReference();
        period();
        cancel();
        reissue();
    }

    private void usageReference() {
        check("usage-reference");
        Document misdirected = invoice.with("BIG", 5, "NOSUCHUSAGE");
        when("the usage is unknown", metered.complete(), misdirected)
                .rejects("CRI")
                .at("BIG", "BIG05")
                .saying("NOSUCHUSAGE");
        when(
                        "the usage is another account's",
                        metered.then(Enrollments.enrolled(stranger))
                                .then(Usages.monthly(stranger, JANUARY))
                                .complete(),
                        invoice.with("BIG", 5, Usages.id(stranger, JANUARY)))
                .rejects("CRI");
        when("the usage was cancelled", metered.then(Usages.cancel(usage).sentAt("2026-02-02T15:00")), invoice)
                .rejects("CRI")
                .at("BIG", "BIG05")
                .saying(usage.id(), "cancel");
        when("history is partial", metered, misdirected).isNotChecked();
        when(
                        "only the usage's cancel is known",
                        enrolled.then(Usages.cancel(usage).sentAt("2026-02-02T15:00")),
                        invoice)
                .rejects("CRI")
                .saying("cancelled");
        when("a later cancel was loaded first", metered.then(Usages.cancel(usage)), invoice)
                .isNotChecked();
        when(
                        "a later cancel came first in a complete history",
                        metered.then(Usages.cancel(usage)).complete(),
                        invoice)
                .rejects("CRI");
        when("the usage is live", metered.complete(), invoice).passes();
        Customer rateReady = customer.rateReady();
        when(
                        "a cancel cites the cancelled usage",
                        billed(rateReady)
                                .then(Usages.cancel(Usages.monthly(rateReady, JANUARY)))
                                .complete(),
                        Invoices.cancel(Invoices.original(rateReady, JANUARY)))
                .passes();
        Document usageCancel = Usages.cancel(Usages.monthly(rateReady, JANUARY));
        when(
                        "a cancel cites the usage's cancel",
                        billed(rateReady).then(usageCancel).complete(),
                        Invoices.cancel(Invoices.original(rateReady, JANUARY)).with("BIG", 5, usageCancel.id()))
                .passes();
        if (newYork) {
            when(
                            "an interim notice stands in for usage",
                            enrolled.then(Usages.interimNotice(customer, JANUARY))
                                    .complete(),
                            invoice)
                    .passes();
        }
    }

    private void period() {
        check("invoice-period");
        when("it ends a day early", metered, invoice.with("DTM*151", 2, "20260130"))
                .warnsInNewYorkAndElseRejects("DIV")
                .at("DTM*151", "DTM02")
                .saying("2026-01-30", "2026-01-31");
        when("it starts a day late", metered, invoice.with("DTM*150", 2, "20260102"))
                .warnsInNewYorkAndElseRejects("DIV")
                .at("DTM*150", "DTM02");
        when("the dates are the usage's", metered, invoice).passes();
        if (!newYork) {
            Document lighting = Usages.unmetered(customer, JANUARY)
                    .plus("PTD*BC", "DTM*150*20251228", "DTM*151*20260127", "QTY*QD*0*KH");
            when("the usage has no summary, and the dates are those that it billed", enrolled.then(lighting), invoice)
                    .passes();
        }
        String line =
                invoice.segment("IT1").replace("IT1*1", "IT1*2").replace("ACCOUNT", market.choose("UNMET", "RATE"));
        when(
                        "a later line covers part of the period",
                        metered,
                        invoice.before("TDS", line, "DTM*150*20260115", "DTM*151*20260131")
                                .with("CTT", 1, "2"))
                .passes();
    }

    private void cancel() {
        Customer rateReady = customer.rateReady();
        Document original = Invoices.original(rateReady, JANUARY);
        Document cancel = Invoices.cancel(original);
        check("invoice-cancel");
        when("the invoice is unknown", metered(rateReady).complete(), cancel)
                .rejects("CRI")
                .at("REF*OI", "REF02")
                .saying(original.id());
        when("the invoice is already cancelled", billed(rateReady).then(cancel), cancel.withId("X2"))
                .rejects("CRI");
        when("history is partial", metered(rateReady), cancel).isNotChecked();
        when("the invoice is live", billed(rateReady).complete(), cancel).passes();
        if (!newYork) {
            when("a reversal names an unknown invoice", metered.complete(), Invoices.reversal(invoice))
                    .rejects("CRI");
            when("a reversal names a live invoice", billed.complete(), Invoices.reversal(invoice))
                    .passes();
        }

        when(
                        "the amount differs",
                        billed(rateReady),
                        Invoices.cancel(Invoices.plusCharge(rateReady, original, "ADJ002", "10.00")))
                .rejects("SUM")
                .at("TDS", "TDS01")
                .saying(market.choose("114.00", "116.00"), market.choose("104.00", "106.00"));
        Document negated = cancel.replacing("*500***5*", "*-500***-5*")
                .replacing("*9500***", "*-9500***-")
                .replacing("TDS*", "TDS*-")
                .with("TXI", 2, "-" + cancel.element("TXI", 2))
                .with("TXI", 8, "-100.00");
        when("the amount has the other sign", billed(rateReady), negated).passes();
    }

    private void reissue() {
        check("reissue-order");
        Customer rateReady = customer.rateReady();
        Cycle restated = JANUARY.restated(900);
        Situation rateReadyRestated = billed(rateReady)
                .then(Usages.cancel(Usages.monthly(rateReady, JANUARY)), Usages.monthly(rateReady, restated));
        Document first = Invoices.original(rateReady, JANUARY);
        when("rate ready restates without a cancel", rateReadyRestated, Invoices.original(rateReady, restated))
                .rejects("ABO")
                .saying(first.id());
        when(
                        "rate ready cancels and then restates",
                        rateReadyRestated.then(Invoices.cancel(first)),
                        Invoices.original(rateReady, restated))
                .passes();
        when("rate ready bills the same usage again", billed(rateReady), first.withId("AGAIN"))
                .rejects("ABO")
                .saying(first.id());
        Situation billReadyRestated = billed.then(Usages.cancel(usage), Usages.monthly(customer, restated));
        Document rebill = Invoices.original(customer, restated);
        when("bill ready only restates", billReadyRestated, rebill).passes();
        when(
                        "the next period is billed",
                        billed(rateReady).then(Usages.monthly(rateReady, FEBRUARY)),
                        Invoices.original(rateReady, FEBRUARY))
                .passes();
        if (!newYork) {
            Situation strict = new Situation(
                    NOTHING.set("cancel_rebill=cancel-then-restate").setUp().andThen(billReadyRestated.setUp()));
            when("bill ready skips the cancel that the utility requires", strict, rebill)
                    .rejects("ABO")
                    .saying(invoice.id());
            when("bill ready sends the cancel that the utility requires", strict.then(Invoices.cancel(invoice)), rebill)
                    .passes();
            when(
                            "the cancel cites the restated usage",
                            strict.then(Invoices.cancel(invoice).with("BIG", 5, Usages.id(customer, restated))),
                            rebill)
                    .passes();
            when("a reissue comes while the invoice is live", billed, Invoices.reissue(invoice))
                    .rejects("ABO")
                    .at("BIG", "BIG08")
                    .saying(invoice.id());
            when("the utility's practice is not known", billReadyRestated.set("cancel_rebill="), rebill)
                    .isNotChecked();
            when("a reissue follows the reversal", billed.then(Invoices.reversal(invoice)), Invoices.reissue(invoice))
                    .passes();
        }
    }
}
