package org.billwright.acceptance.cases;

import static org.billwright.acceptance.cases.Situation.NOTHING;
import static org.billwright.kit.Cycle.FEBRUARY;
import static org.billwright.kit.Cycle.JANUARY;
import static org.billwright.kit.Cycle.MARCH;

import org.billwright.kit.Advisements;
import org.billwright.kit.Assignments;
import org.billwright.kit.Customer;
import org.billwright.kit.Cycle;
import org.billwright.kit.DeliveryRequirements;
import org.billwright.kit.Document;
import org.billwright.kit.Enrollments;
import org.billwright.kit.Guide;
import org.billwright.kit.Invoices;
import org.billwright.kit.Party;
import org.billwright.kit.Remittances;
import org.billwright.kit.Usages;

/** The checks of any business transaction. */
final class CommonCases extends Cases {
    CommonCases(Guide guide) {
        super(guide);
    }

    @Override
    void define() {
        requiredData();
        unknownCode();
        duplicate();
        periodOrder();
        notOffered();
    }

    private void requiredData() {
        check("required-data");
        when("an invoice has no account number", metered, invoice.without("REF*12"))
                .rejects("API")
                .saying("REF*12");
        when("usage has no account number", enrolled.complete(), usage.without("REF*12"))
                .rejects("API")
                .saying("REF*12");
        when("usage has no id", enrolled, usage.withId("")).rejects("API").at("BPT", "BPT02");
        when("an invoice names no supplier", metered, invoice.without("N1*SJ"))
                .rejects("API")
                .saying("N1*SJ");
        when(
                        "a request has no account number",
                        NOTHING,
                        Enrollments.request(customer).without("REF*12"))
                .rejects("API");
        when("an invoice does not cite its usage", metered, invoice.with("BIG", 5, ""))
                .warns()
                .at("BIG", "BIG05");
        when("an 814 has no line", NOTHING, Enrollments.historyRequest(customer).without("LIN", "ASI", "REF"))
                .warns()
                .saying("LIN");
        when(
                        "a remittance has no trace number",
                        billed,
                        Remittances.paying(customer, JANUARY).without("TRN"))
                .rejects("API");
        when("an assignment has no account number", billed, writeOff().without("REF*12"))
                .rejects("API");
        when("the supplier's own account number is left out", metered, invoice.without("REF*11"))
                .passes();
        when(
                        "the references come in another order",
                        metered,
                        invoice.without("REF*12").after("REF*PC", "REF*12*" + customer.account()))
                .passes();
        when(
                        "the account number precedes the parties",
                        enrolled.complete(),
                        usage.without("REF*12").before("N1", "REF*12*" + customer.account()))
                .passes();
        if (newYork) {
            Document aged = Assignments.agedInvoice(customer, JANUARY);
            when("usage does not state the bill option", enrolled, usage.without("REF*BLT", "REF*PC"))
                    .passes();
            when("an invoice loop does not say what is handed back", billed, aged.without("REF*22"))
                    .rejects("API")
                    .saying("REF*22");
            when(
                            "a notice of assignment has no invoice loop",
                            billed,
                            aged.without("DTP*003", "AMT", "REF*IK", "REF*22"))
                    .rejects("API");
            Customer rateReady = customer.rateReady();
            Document unpriced = Invoices.original(rateReady, JANUARY).with(Invoices.energyCharge(rateReady), 8, "");
            when("a rate-ready charge has no rate", metered(rateReady), unpriced)
                    .rejects("API")
                    .at(Invoices.energyCharge(rateReady), "SAC08");
            when(
                            "it has no rate, unit or quantity",
                            metered(rateReady),
                            unpriced.with(Invoices.energyCharge(rateReady), 9, "")
                                    .with(Invoices.energyCharge(rateReady), 10, ""))
                    .rejects("API")
                    .saying("SAC08", "SAC09", "SAC10");
            when("a rate-ready cancel has no rate", billed(rateReady), Invoices.cancel(unpriced))
                    .passes();
        } else {
            Document intervals = Usages.interval(customer, Cycle.of("2026-01-01", "2026-01-02"));
            when("bill-ready interval usage has no deadline", enrolled, intervals.without("DTM*649"))
                    .rejects("API")
                    .saying("DTM*649");
            when("a cancel has no deadline", enrolled.then(intervals), Usages.cancel(intervals))
                    .passes();
            when(
                            "a drop gives no reason",
                            enrolled,
                            Enrollments.dropBySupplier(customer, MARCH.end()).without("REF*1P"))
                    .rejects("API");
        }
    }

    private void unknownCode() {
        check("unknown-code");
        String energy = Invoices.energyCharge(customer);
        when("a tax is of an unknown type", metered, invoice.with("TXI", 1, "ZZ"))
                .warns()
                .at("TXI", "TXI01")
                .saying("ZZ");
        when("usage has an unknown report type", enrolled, usage.with("BPT", 4, "ZZ"))
                .warns()
                .at("BPT", "BPT04")
                .saying("ZZ");
        when("a tax is on gross receipts", metered, invoice.with("TXI", 1, "GR"))
                .passes();
        when("a segment is valid X12 that the guide does not use", metered, invoice.before("REF", "CUR*SE*USD"))
                .passes();
        if (newYork) {
            when("a charge has an unknown code", metered, invoice.with(energy, 4, "ZZZ999"))
                    .warns()
                    .saying("ZZZ999");
            when("a charge has a rare code", metered, invoice.with(energy, 4, "ENC043"))
                    .passes();
        }
    }

    private void duplicate() {
        check("duplicate");
        Document remittance = Remittances.paying(customer, JANUARY);
        Document advisement = Advisements.payments(JANUARY, "50.00", customer.rateReady());
        when("an invoice comes again", billed, invoice)
                .rejects("ABN")
                .at("BIG", "BIG02")
                .saying(invoice.id());
        when("an invoice comes again after its window", billed, invoice.sentAt("2026-02-20T09:00"))
                .rejects("ABN");
        when("usage comes again", metered, usage).rejects("ABN").at("BPT", "BPT02");
        when("a cancel comes again", metered.then(Usages.cancel(usage)), Usages.cancel(usage))
                .rejects("ABN");
        when("a request comes again", enrolled, Enrollments.request(customer))
                .rejects("ABN")
                .at("BGN", "BGN02");
        when("an assignment comes again", billed.then(writeOff()), writeOff())
                .rejects("ABN")
                .at("BHT", "BHT03");
        when("an advisement comes again", billed(customer.rateReady()).then(advisement), advisement)
                .rejects("ABN");
        when("a remittance comes again", billed.then(remittance), remittance)
                .rejects("ABN")
                .at("TRN", "TRN02");
        when("a remittance comes again under a new trace number", billed.then(remittance), remittance.withId("T2"))
                .rejects("ABN")
                .saying(remittance.id());
        when(
                        "next month's remittance has the same amounts",
                        billed.then(
                                remittance, Usages.monthly(customer, FEBRUARY), Invoices.original(customer, FEBRUARY)),
                        Remittances.paying(customer, FEBRUARY))
                .passes();
        when(
                        "another supplier uses the same invoice number",
                        billed,
                        Invoices.original(stranger.servedBy(Party.OTHER_SUPPLIER), JANUARY)
                                .withId(invoice.id()))
                .passes();
        Document requirement = DeliveryRequirements.daily(customer, JANUARY.start(), 120);
        when(
                        "a delivery requirement is revised under its number",
                        NOTHING.then(requirement),
                        requirement.with("PO1", 2, "130"))
                .passes();
        when("an invoice has the id of the usage", metered, invoice.withId(usage.id()))
                .passes();
        when(
                        "the other party uses the same invoice number",
                        billed,
                        Invoices.original(stranger.rateReady(), JANUARY).withId(invoice.id()))
                .passes();
    }

    private void periodOrder() {
        check("period-order");
        when("usage ends before it starts", enrolled, Usages.monthly(customer, Cycle.of("2026-01-31", "2026-01-30")))
                .rejects("DIV")
                .at("DTM*151", "DTM02")
                .saying("2026-01-31", "2026-01-30");
        when("an invoice ends before it starts", metered, invoice.with("DTM*151", 2, "20251231"))
                .rejects("DIV")
                .at("DTM*151", "DTM02");
        when("usage covers a single day", enrolled, Usages.monthly(customer, Cycle.of("2026-01-30", "2026-01-30")))
                .passes();
    }

    private void notOffered() {
        check("not-offered");
        Document request = Enrollments.request(customer);
        Document assignment = writeOff();
        when("the bill option is not offered", NOTHING.set("bill_options=dual,rate-ready"), request)
                .rejects("A13")
                .saying("bill ready");
        when("an invoice's bill option is not offered", NOTHING.set("bill_options=dual,rate-ready"), invoice)
                .rejects("A13");
        when("the commodity is not offered", NOTHING.set("commodities=gas"), request)
                .rejects("A13")
                .saying("electric");
        when("the transaction is not supported", billed.set("unsupported=248"), assignment)
                .rejects("A13")
                .saying("248");
        when("another transaction is not supported", billed.set("unsupported=568"), assignment)
                .passes();
        when("only this bill option is offered", NOTHING.set("bill_options=bill-ready"), request)
                .passes();
        when("the bill options are not known", NOTHING.set("bill_options="), request)
                .isNotChecked();
    }

    private Document writeOff() {
        return Assignments.writeOff(
                customer, JANUARY, Invoices.total(customer, JANUARY).toPlainString());
    }
}
