package org.billwright.acceptance.cases;

import static org.billwright.acceptance.cases.Situation.NOTHING;
import static org.billwright.kit.Cycle.FEBRUARY;
import static org.billwright.kit.Cycle.JANUARY;

import java.time.LocalDate;
import org.billwright.facts.BillOption;
import org.billwright.kit.Advisements;
import org.billwright.kit.Customer;
import org.billwright.kit.Cycle;
import org.billwright.kit.Document;
import org.billwright.kit.Enrollments;
import org.billwright.kit.Guide;
import org.billwright.kit.Invoices;
import org.billwright.kit.Remittances;
import org.billwright.kit.Usages;

/** Ways of writing an 810, 820, 568 or 814 that the guides allow or may allow. */
final class BillingFormCases extends Cases {
    BillingFormCases(Guide guide) {
        super(guide);
    }

    @Override
    void define() {
        invoices();
        remittances();
        advisements();
        enrollments();
    }

    private void invoices() {
        Situation complete = metered.complete();
        String tax = invoice.segment("TXI");
        String energy = Invoices.energyCharge(customer);
        check("invoice-total");
        when("the charges have no SLN", complete, invoice.without("SLN")).passes();
        when("the tax follows a charge", complete, invoice.without("TXI").before("TDS", tax))
                .passes();
        when("the tax follows the total", complete, invoice.without("TXI").after("TDS", tax))
                .passes();
        when("a tax does not say that it counts, and does", complete, invoice.with("TXI", 7, ""))
                .passes();
        when(
                        "a tax does not say that it counts, and does not",
                        complete,
                        invoice.with("TXI", 7, "").with("TDS", 1, "10000"))
                .passes();
        when("a line is only text", complete, invoice.before("TDS", "SLN*3**A", "SAC*N**EU*TPI002***********THANK YOU"))
                .passes();
        when(
                        "there is nothing to pay",
                        complete,
                        invoice.without("TXI", "SLN", "SAC").with("TDS", 1, "0"))
                .passes();
        when(
                        "the amounts have leading zeros",
                        complete,
                        invoice.with("TDS", 1, "000" + invoice.element("TDS", 1))
                                .with(energy, 5, "009500"))
                .passes();

        when(
                        "messages are printed on the bill",
                        complete,
                        invoice.after("BIG", "NTE*ADD*THANK YOU").before("IT1", "PID*F*GEN***SEE OUR NEW PLANS*R1"))
                .passes();
        check("unknown-code");
        when(
                        "the commodity is spelled as in the other state",
                        complete,
                        invoice.with("IT1", 7, market.choose("ELECTRIC", "EL")))
                .warns();
        check("invoice-period");
        when("a charge has a date of its own", complete, invoice.after("SLN*2", "DTM*150*20260110"))
                .passes();
        check("tax-arithmetic");
        when("the rate is a percentage", complete, invoice.with("TXI", 3, market.choose("4", "6")))
                .passes();
        check("charge-arithmetic");
        when(
                        "a credit has a positive rate",
                        complete,
                        Invoices.plusCharge(customer, invoice, "ADJ002", "-20.00")
                                .replacing("***-20.00*", "***20.00*"))
                .passes();
        check("billed-quantity");
        when(
                        "demand is billed too",
                        complete,
                        invoice.before(
                                "TDS",
                                "SLN*3**A",
                                "SAC*N**EU*" + market.choose("DMD001", "GEN001") + "*2900***1*K1*29"))
                .passes();
        when("the net of net metering is billed", enrolled.then(Usages.netMetered(customer, JANUARY)), invoice)
                .passes();
        if (!newYork) {
            when(
                            "the billed total is billed",
                            enrolled.then(
                                    Usages.monthly(customer, JANUARY.using(950)).with("QTY*D1", 2, "1000")),
                            invoice)
                    .passes();
            Customer consolidated = customer.billed(BillOption.SUPPLIER_CONSOLIDATED);
            Situation offered = NOTHING.set("bill_options=supplier-consolidated")
                    .complete()
                    .then(Enrollments.enrolled(consolidated))
                    .then(Usages.monthly(consolidated, JANUARY));
            Document wires = Invoices.original(consolidated, JANUARY);
            Document payment = Remittances.paying(consolidated, JANUARY)
                    .replacing("N1*PR", "N1*XX")
                    .replacing("N1*PE", "N1*PR")
                    .replacing("N1*XX", "N1*PE")
                    .between(customer.supplier(), customer.utility());
            check("bill-presenter");
            when("the supplier presents the bill", offered, wires).passes();
            check("account-unknown");
            when("the supplier pays the utility", offered.then(wires), payment).passes();
        }
    }

    private void remittances() {
        Situation paying = billed.set("payment_method=pay-as-you-get-paid").complete();
        Remittances.Line twenty = Remittances.payment(customer, JANUARY, "20.00");
        Document one = Remittances.of(twenty);
        check("duplicate");
        when("a customer pays the same amount twice in one remittance", paying, Remittances.of(twenty, twenty))
                .passes();
        when(
                        "the same amount is paid again a week later",
                        paying.then(one),
                        one.replacing("2026022", "2026032").withId("T2"))
                .passes();
        when(
                        "the same total is paid for another account on the same day",
                        paying.then(one).set("history=partial"),
                        Remittances.of(Remittances.payment(stranger, JANUARY, "20.00")))
                .passes();
        check("remittance-total");
        Document fee = Remittances.of(twenty).after("ENT", "ADX*-5.00*CS");
        when("the total counts an adjustment before the lines", paying, fee.with("BPR", 2, "15"))
                .passes();
        when(
                        "the total counts an adjustment after the lines",
                        paying,
                        Remittances.of(twenty).plus("ADX*-5.00*CS").with("BPR", 2, "15"))
                .passes();
        when(
                        "a line's amount includes its adjustment",
                        paying,
                        Remittances.of(twenty).plus("ADX*-5.00*CS"))
                .passes();
        when("the total is a cent off its lines and adjustments", paying, fee.with("BPR", 2, "15.01"))
                .rejects("SUM")
                .saying("20.00", "15.00");
        when(
                        "an adjustment takes the sum below zero",
                        paying,
                        fee.with("ADX", 1, "-25").with("BPR", 2, market.choose("-5", "0")))
                .passes();
        when(
                        "each line has its own ENT",
                        paying,
                        Remittances.of(twenty)
                                .with("BPR", 2, "25")
                                .plus("ENT*2", "RMR*12*" + customer.account() + "*PO*5"))
                .passes();
        when("a payment cites no usage", paying, one.without("REF*6O")).passes();
        when(
                        "a zero remittance has no lines",
                        paying,
                        new Document(
                                        "820",
                                        one.from(),
                                        one.to(),
                                        one.sentAt(),
                                        one.body().subList(0, one.position("ENT") - 2))
                                .with("BPR", 2, "0"))
                .passes();
        check("commodity");
        if (newYork) {
            when("a payment is for both commodities", paying, one.with("REF*QY", 2, "BOTH"))
                    .passes();
        }
    }

    private void advisements() {
        Customer rateReady = customer.rateReady();
        Situation owing = billed(rateReady).complete();
        Document payments = Advisements.payments(JANUARY, "50.00", rateReady);
        Document twoItems = payments.with("AMT", 2, "45.00")
                .plus("LX*2", market.choose("N9*PHC*CS", "N9*TN*C2*CS*20260223"), "AMT*BM*-5.00");
        check("advisement-total");
        when("one account has two items", owing, newYork ? twoItems : twoItems.with("CS", 11, "45.00"))
                .passes();
        if (!newYork) {
            when("an account's amount is not its items'", owing, twoItems.with("AMT", 2, "50.00"))
                    .rejects("SUM");
        }
    }

    private void enrollments() {
        Document request = Enrollments.request(customer);
        Document change = Enrollments.renumber(customer, customer.account(), FEBRUARY.start())
                .without("REF*45");
        Document february = Usages.monthly(customer, FEBRUARY);
        check("account-unknown");
        when(
                        "the request was only acknowledged",
                        NOTHING.then(
                                        request,
                                        Enrollments.accept(request)
                                                .with("ASI", 1, newYork ? "AC" : "U")
                                                .plus("REF*7G*A13*OFF LINE"))
                                .complete(),
                        usage)
                .rejects("A76");
        when(
                        "the acceptance came before its request",
                        NOTHING.then(Enrollments.accept(request).plus("DTM*150*20260101"), request)
                                .complete(),
                        usage)
                .passes();
        check("bill-presenter");
        when(
                        "the bill cycle changed",
                        metered.then(change.with("REF*TD", "REF*TD*REFBF", "REF*BF*09"))
                                .complete(),
                        february)
                .passes();
        Document toDual = change.with("REF*TD", "REF*TD*REFBLT", "REF*TD*REFPC", "REF*BLT*DUAL", "REF*PC*DUAL");
        when("the utility itself changed the bill option", metered.then(toDual).complete(), february)
                .rejects("FRF");
        when(
                        "the supplier refused the utility's change",
                        metered.then(toDual, Enrollments.refuse(toDual, "A13")).complete(),
                        Usages.monthly(customer.billed(BillOption.DUAL), FEBRUARY))
                .passes();
        Document asked = Enrollments.changeBillOption(customer.billed(BillOption.DUAL), FEBRUARY.start());
        when(
                        "a change was loaded after its acceptance",
                        metered.then(Enrollments.accept(asked), asked),
                        Usages.monthly(customer.billed(BillOption.DUAL), FEBRUARY))
                .passes();
        check("bill-calculator");
        Document calculatorOnly = change.with("REF*TD", "REF*TD*REFPC", "REF*PC*LDC");
        when(
                        "a change names only the calculator",
                        metered.then(calculatorOnly).complete(),
                        Usages.monthly(customer.rateReady(), FEBRUARY))
                .passes();
        check("supplier-of-record");
        Document earlierStart = change.with("REF*TD", 2, "DTM150").with("DTM*007", "DTM*150*20251101");
        when(
                        "the utility moved the start back",
                        enrolled.then(earlierStart).complete(),
                        Usages.monthly(customer, Cycle.month(-1)))
                .passes();
        Document laterStart = earlierStart.with("DTM*150", 2, "20260201");
        when("the utility moved the start on", enrolled.then(laterStart).complete(), usage)
                .rejects("A84");
        when("usage lies after the moved start", enrolled.then(laterStart).complete(), february)
                .passes();
        Document drop = Enrollments.dropByUtility(customer, JANUARY.end());
        when(
                        "a drop is accepted only after it was withdrawn",
                        metered.then(
                                        drop,
                                        Enrollments.reinstate(customer, JANUARY.end()),
                                        Enrollments.accept(drop).sentAt("2026-01-30T09:00"))
                                .complete(),
                        february)
                .passes();
        Document laterEnd = change.with("REF*TD", 2, "DTM151").with("DTM*007", "DTM*151*20260228");
        Situation extended = metered.then(Enrollments.dropByUtility(customer, JANUARY.end()), laterEnd)
                .complete();
        when("the utility moved the end on", extended, february).passes();
        when("usage lies after the moved end", extended, Usages.monthly(customer, Cycle.month(4)))
                .rejects("A84");
        when(
                        "the reinstatement is dated before the drop it withdraws",
                        metered.then(
                                        Enrollments.dropByUtility(customer, FEBRUARY.end()),
                                        Enrollments.reinstate(customer, LocalDate.parse("2026-02-20"))
                                                .sentAt("2026-02-20T09:00"))
                                .complete(),
                        Usages.monthly(customer, Cycle.month(4)))
                .passes();
    }
}
