package org.billwright.acceptance.cases;

import static org.billwright.kit.Cycle.FEBRUARY;
import static org.billwright.kit.Cycle.JANUARY;

import org.billwright.kit.Advisements;
import org.billwright.kit.Assignments;
import org.billwright.kit.Customer;
import org.billwright.kit.Document;
import org.billwright.kit.Guide;
import org.billwright.kit.Invoices;
import org.billwright.kit.Remittances;
import org.billwright.kit.Usages;

/** The checks of a 248 and of a 568. */
final class ReceivablesCases extends Cases {
    ReceivablesCases(Guide guide) {
        super(guide);
    }

    @Override
    void define() {
        assignment();
        advisement();
    }

    private void assignment() {
        String owed = Invoices.total(customer, JANUARY).toPlainString();
        Document writeOff = Assignments.writeOff(customer, JANUARY, owed);
        Document aged = writeOff.plus("DTP*003*D8*20260203", "AMT*5*" + owed, "REF*IK*" + invoice.id(), "REF*22*20");
        Document misdirected = aged.with("REF*IK", 2, "NOSUCHINVOICE");
        check("assignment-invoice");
        when("the invoice is unknown", billed.complete(), misdirected)
                .rejects("I76")
                .at("REF*IK", "REF02")
                .saying("NOSUCHINVOICE");
        when("history is partial", billed, misdirected).isNotChecked();
        when("the invoice is the account's", billed.complete(), aged).passes();

        check("assignment-balance");
        Situation unpaid = billed.set("payment_method=pay-as-you-get-paid").complete();
        Situation partlyPaid =
                unpaid.then(Remittances.of(Remittances.payment(customer, JANUARY, market.choose("64.00", "66.00"))));
        when("the balance is not the ledger's", unpaid, Assignments.writeOff(customer, JANUARY, "75.00"))
                .warns()
                .at("BAL", "BAL03")
                .saying("75.00", owed);
        when(
                        "the ledger did not see the account begin",
                        Situation.NOTHING.then(usage, invoice),
                        Assignments.writeOff(customer, JANUARY, "75.00"))
                .isNotChecked();
        when("the balance is the unpaid invoice", unpaid, writeOff).passes();
        when("the balance is what a payment left", partlyPaid, Assignments.writeOff(customer, JANUARY, "40.00"))
                .passes();
        Situation inCredit = metered.complete()
                .then(Invoices.plusCharge(customer, invoice, "ADJ002", market.choose("-124.00", "-126.00")));
        when("the balance is a credit", inCredit, Assignments.writeOff(customer, JANUARY, "-20.00"))
                .passes();
        if (newYork) {
            when(
                            "one of two unpaid invoices is handed back",
                            unpaid.then(Usages.monthly(customer, FEBRUARY), Invoices.original(customer, FEBRUARY)),
                            Assignments.agedInvoice(customer, JANUARY))
                    .passes();
        } else {
            when("the balance was already written off", unpaid.then(writeOff), writeOff.withId("W2"))
                    .warns()
                    .saying("0.00");
            when(
                            "a reinstated balance is written off again",
                            unpaid.then(writeOff, Assignments.reinstatement(writeOff)),
                            writeOff.withId("W2"))
                    .passes();
            when("a write-off is reinstated", unpaid.then(writeOff), Assignments.reinstatement(writeOff))
                    .passes();
        }

        check("assignment-method");
        Situation madeWhole = billed.set("payment_method=purchase-receivables");
        if (newYork) {
            when("New York hands back purchased receivables too", madeWhole, writeOff)
                    .passes();
        } else {
            Document bought = Remittances.of(Remittances.purchase(customer, FEBRUARY));
            when("the supplier is made whole", madeWhole, writeOff.sentAt("2026-02-20T09:00"))
                    .rejects("A13");
            when(
                            "the account's receivables are bought, as few at this utility are",
                            billed.set("payment_method=").then(bought).set("payment_method=pay-as-you-get-paid"),
                            writeOff.with("BHT", 6, "NO"))
                    .rejects("A13");
            when("the utility has left this account's invoice unbought", madeWhole, writeOff)
                    .passes();
            when(
                            "the account is paid as the customer pays, as few at this utility are",
                            billed.then(Remittances.of(Remittances.payment(customer, JANUARY, "6.00")))
                                    .set("payment_method=purchase-receivables"),
                            writeOff.with("BAL", 3, "100.00").sentAt("2026-02-25T09:00"))
                    .passes();
            when("the supplier is paid as the customer pays", billed, writeOff).passes();
            when("the method is not known", billed.set("payment_method="), writeOff)
                    .isNotChecked();
        }
    }

    private void advisement() {
        Customer rateReady = customer.rateReady();
        Situation owing = billed(rateReady);
        Document payments = Advisements.payments(JANUARY, "50.00", rateReady);
        check("advisement-total");
        when("the heading is not the lines' sum", owing, payments.with("AMT", 2, "50.01"))
                .rejects("SUM")
                .at("AMT", "AMT02")
                .saying("50.01", "50.00");
        when(
                        "the heading is the lines' sum",
                        owing,
                        Advisements.payments(JANUARY, "25.00", rateReady, stranger.rateReady()))
                .passes();
        when("a payment is taken back", owing, Advisements.payments(JANUARY, "-50.00", rateReady))
                .passes();

        check("advisement-cancel");
        Document cancel = Advisements.cancel(payments);
        when("nothing matches", owing.complete(), cancel).rejects("CRI");
        when(
                        "the amount matches nothing",
                        owing.then(payments).complete(),
                        Advisements.cancel(Advisements.payments(JANUARY, "45.00", rateReady)))
                .rejects("CRI")
                .saying("45.00");
        when("what matched is already cancelled", owing.then(payments, cancel).complete(), cancel.withId("X2"))
                .rejects("CRI");
        when("history is partial", owing, cancel).isNotChecked();
        when("a live advisement matches", owing.then(payments).complete(), cancel)
                .passes();

        check("advisement-method");
        Situation asPaid = owing.set("payment_method=pay-as-you-get-paid");
        if (newYork) {
            Document receivables = Advisements.receivables(JANUARY, "50.00", rateReady);
            check("assignment-balance");
            when(
                            "an opening balance is handed back too",
                            asPaid.then(receivables),
                            Assignments.writeOff(rateReady, JANUARY, "154.00"))
                    .passes();
            when(
                            "the customer's payment was only advised",
                            owing.then(payments),
                            Assignments.writeOff(rateReady, JANUARY, "54.00"))
                    .passes();
            check("not-offered");
            when("the 568 is neither supported nor of the right kind", asPaid.set("unsupported=568"), payments)
                    .rejects("A13");
            check("advisement-method");
            when("payments are advised without purchased receivables", asPaid, payments)
                    .rejects("A13");
            when("payments are advised with purchased receivables", owing, payments)
                    .passes();
            when("receivables are advised with purchased receivables", owing, receivables)
                    .rejects("A13");
            when("receivables are advised under pay as you get paid", asPaid, receivables)
                    .passes();
            when("only the sender shows that it is about receivables", asPaid, receivables.with("BGN", 7, ""))
                    .passes();
            when("the method is not known", owing.set("payment_method="), payments)
                    .isNotChecked();
        } else {
            when("Pennsylvania reports collections under either method", asPaid, payments)
                    .passes();
        }
    }
}
