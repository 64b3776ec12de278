package org.billwright.kit;

import java.time.LocalDateTime;

/** 824s, sent by the receiver of the original half an hour after it. */
public final class Advices {
    private Advices() {}

    /** OTI*TR, asking for a corrected resend. */
    public static Document reject(Customer customer, Document original, String code) {
        boolean manyAccounts = original.set().equals("820") || original.set().equals("568");
        Document advice = advice(customer, original, "TR", "82").plus("TED*848*" + code, "NTE*ADD*SEE REASON CODE");
        return manyAccounts ? advice.without("N1*8R", "REF*11", "REF*12") : advice;
    }

    /** OTI*TP: this customer's line of an 820 or 568. */
    public static Document rejectLine(Customer customer, Document original, String code) {
        return advice(customer, original, "TP", "82").plus("TED*848*" + code, "NTE*ADD*SEE REASON CODE");
    }

    /** OBW with EV: the invoice missed its window and waits for the next bill. */
    public static Document held(Customer customer, Document invoice) {
        return reject(customer, invoice, "OBW").with("BGN", 8, "EV");
    }

    /** OTI*IR: the bill for this usage went out with none of the supplier's charges. */
    public static Document notBilled(Customer customer, Document usage) {
        return advice(customer, usage, "IR", "EV")
                .plus("TED*848*NCC")
                .between(usage.from(), usage.to())
                .sentAt(usage.sentAt().plusDays(4));
    }

    /** New York's positive notification that a bill-ready invoice went on the bill. */
    public static Document positive(Customer customer, Document invoice) {
        return advice(customer, invoice, "TA", "CF");
    }

    private static Document advice(Customer customer, Document original, String result, String action) {
        LocalDateTime time = original.sentAt().plusMinutes(30);
        Document advice = new SegmentsBuilder()
                .add("BGN*11*??*?*****?", result, original.id(), time.toLocalDate(), action)
                .addAll(customer.parties())
                .add("N1*8R*?", customer.name())
                .addAll(customer.accountReferences())
                .add("OTI*?*TN*?*******?", result, original.id(), original.set())
                .send("824", original.to(), original.from(), time.toLocalDate())
                .sentAt(time);
        boolean citesUsage = original.has("BIG") && !original.element("BIG", 5).isEmpty();
        return citesUsage ? advice.plus("REF*6O*" + original.element("BIG", 5)) : advice;
    }
}
