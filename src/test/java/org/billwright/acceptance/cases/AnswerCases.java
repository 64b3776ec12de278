package org.billwright.acceptance.cases;

import static org.billwright.kit.Cycle.FEBRUARY;

import org.billwright.kit.Advices;
import org.billwright.kit.Document;
import org.billwright.kit.EdiFile;
import org.billwright.kit.Guide;
import org.billwright.kit.Invoices;
import org.billwright.kit.Usages;

/** The checks of an 824 and of a 997, which answer another transaction. */
final class AnswerCases extends Cases {
    AnswerCases(Guide guide) {
        super(guide);
    }

    @Override
    void define() {
        check("advice-unmatched");
        Document reject = Advices.reject(customer, invoice, "SUM");
        Document notice = Advices.notBilled(customer, usage);
        when(
                        "it answers nothing known",
                        metered.complete(),
                        reject.with("OTI", 1, "TA").without("TED", "NTE"))
                .warns()
                .at("OTI", "OTI03")
                .saying(invoice.id());
        when("history is partial", metered, reject.with("OTI", 1, "TA").without("TED", "NTE"))
                .isNotChecked();
        when("it answers a known invoice", billed.complete(), reject).passesAsAReject();
        when("it does not name the set", billed.complete(), reject.with("OTI", 10, ""))
                .passesAsAReject();
        when("it answers known usage", metered.complete(), Advices.reject(customer, usage, "A13"))
                .passesAsAReject();
        when(
                        "a dispute names the invoice only by its usage",
                        billed.complete(),
                        Advices.reject(customer, invoice, "DIS").with("OTI", 3, "77001"))
                .passesAsAReject();
        if (newYork) {
            when(
                            "a positive notification answers nothing known",
                            metered.complete(),
                            Advices.positive(customer, invoice))
                    .warns();
            when(
                            "a positive notification answers a known invoice",
                            billed.complete(),
                            Advices.positive(customer, invoice))
                    .passes();
        }

        check("acknowledgment-unmatched");
        EdiFile file = EdiFile.of(invoice).control(77);
        Document acknowledgment = file.acknowledgment().documents().get(0);
        Situation sent = new Situation(metered.complete().setUp().andThen(product -> product.receive(file)));
        when("it answers no known group", sent, acknowledgment.with("AK1", 2, "78"))
                .warns()
                .at("AK1", "AK102")
                .saying("78");
        when("history is partial", metered, acknowledgment).isNotChecked();
        when("it answers a known group", sent, acknowledgment).passes();
        when("it pads the group's number", sent, acknowledgment.with("AK1", 2, "000000077"))
                .passes();
        when(
                        "the group had its 997 a month before",
                        sent.then(acknowledgment),
                        acknowledgment.sentAt("2026-03-03T10:00"))
                .warns();

        check("partner-reject");
        when("a 997 accepts", sent, acknowledgment).passes();
        when(
                        "a 997 accepts with errors noted",
                        sent,
                        file.answer("AK2*810*0001", "AK3*SAC*15**8", "AK5*E*5", "AK9*E*1*1*1"))
                .passes();
        when(
                        "a 997 rejects a transaction",
                        sent,
                        file.answer("AK2*810*0001", "AK3*SAC*15**8", "AK4*4*1301*7*BAS001", "AK5*R*5", "AK9*R*1*1*0"))
                .warns()
                .at("AK5", "AK501")
                .saying(invoice.id(), customer.account(), "segment 15", "SAC04", "BAS001", "Invalid code");
        when("a 997 rejects the group", sent, file.answer("AK9*R*1*1*0*5"))
                .warns()
                .at("AK9", "AK901")
                .saying(invoice.id(), "Wrong count of transactions");
        when("a 997 rejects a group that the ledger lacks", metered, file.answer("AK9*R*1*1*0*5"))
                .warns()
                .saying("group 77", "cannot be told");
        when("an 824 rejects", billed, reject)
                .warns()
                .at("OTI", "OTI01")
                .saying(invoice.id(), "SUM", "SEE REASON CODE");
        when("an 824 rejects what the ledger lacks", metered, reject)
                .warns()
                .saying(invoice.id(), "not posted in the ledger");
        when("an 824 rejects a second time", billed.then(reject), reject.withId("AGAIN"))
                .warns()
                .saying("once more");
        when("an 824 rejects a second copy", billed, Advices.reject(customer, invoice, "ABN"))
                .warns()
                .saying("the first stands");
        when("an 824 withholds payment", billed, Advices.reject(customer, invoice, "DIS"))
                .warns()
                .saying(invoice.id(), "The invoice stands");
        when("an 824 holds a late invoice", billed.set("late_invoice=hold"), Advices.held(customer, invoice))
                .warns()
                .saying("held for the next bill");

        check("strict-syntax");
        Document splitName = invoice.with("N1*8R", 2, "BELL>ISAAC");
        when("our own invoice has the component separator in a name", metered.as(invoice.from()), splitName)
                .warns()
                .at("N1*8R", "N102")
                .saying("N102", "component separator");
        when("our own invoice is well formed", metered.as(invoice.from()), invoice)
                .passes();
        when("the partner's invoice has it", metered.as(invoice.to()), splitName)
                .passes();
        when("nobody has said who we are", metered, splitName).passes();

        check("duplicate-interchange");
        Document february = Invoices.original(customer, FEBRUARY);
        Situation next = sent.then(Usages.monthly(customer, FEBRUARY));
        when("other content has had the number", next, february)
                .numbered(77)
                .warns()
                .saying("000000077");
        when("the number is new", next, february).numbered(78).passes();
        when("the number was used the other way", sent, Usages.monthly(customer, FEBRUARY))
                .numbered(77)
                .passes();
        when(
                        "what had the number was rejected",
                        sent.then(file.answer("AK9*R*1*1*0")),
                        invoice.sentAt("2026-02-03T15:00"))
                .numbered(77)
                .passes();

        check("charges-not-billed");
        when("the bill went out without the charges", metered.complete(), notice)
                .warns()
                .at("OTI", "OTI01")
                .saying(usage.id());
        when("it gives the invoice's set beside the usage's id", metered.complete(), notice.with("OTI", 10, "810"))
                .warns();
        when("the invoice is rejected", billed, reject).passesAsAReject();
    }
}
