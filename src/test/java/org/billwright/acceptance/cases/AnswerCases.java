package org.billwright.acceptance.cases;

import org.billwright.kit.Advices;
import org.billwright.kit.Document;
import org.billwright.kit.EdiFile;
import org.billwright.kit.Market;

/** The checks of an 824 and of a 997, which answer another transaction. */
final class AnswerCases extends Cases {
    AnswerCases(Market market) {
        super(market);
    }

    @Override
    void define() {
        check("advice-unmatched");
        Document reject = Advices.reject(customer, invoice, "SUM");
        when("it answers nothing known", metered.complete(), reject)
                .warns()
                .at("OTI", "OTI03")
                .saying(invoice.id());
        when("history is partial", metered, reject).isNotChecked();
        when("it answers a known invoice", billed.complete(), reject).passes();
        when("it does not name the set", billed.complete(), reject.with("OTI", 10, ""))
                .passes();
        when("it answers known usage", metered.complete(), Advices.reject(customer, usage, "A13"))
                .passes();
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
        Situation sent = new Situation(metered.complete().setUp().andThen(desk -> desk.receive(file)));
        when("it answers no known group", sent, acknowledgment.with("AK1", 2, "78"))
                .warns()
                .at("AK1", "AK102")
                .saying("78");
        when("history is partial", metered, acknowledgment).isNotChecked();
        when("it answers a known group", sent, acknowledgment).passes();
        when("it pads the group's number", sent, acknowledgment.with("AK1", 2, "000000077"))
                .passes();
    }
}
