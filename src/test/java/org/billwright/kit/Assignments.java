package org.billwright.kit;

import java.time.LocalDate;

/** 248s, by which the utility hands a balance back to the supplier six weeks after a cycle's payment was due. */
public final class Assignments {
    private Assignments() {}

    /** New York's final assignment or Pennsylvania's write-off. A minus marks a credit. */
    public static Document writeOff(Customer customer, Cycle cycle, String dollars) {
        LocalDate day = cycle.paymentDay().plusWeeks(6);
        boolean newYork = customer.market() == Guide.NY;
        return new SegmentsBuilder()
                .add("BHT*0057*22*W??*?" + (newYork ? "**FL" : ""), cycle.tag(), customer.tag(), day)
                .add(customer.utility().nm1("8S"))
                .add(customer.supplier().nm1("SJ"))
                .add("HL*1**24")
                .add("NM1*D4*3*?", customer.name())
                .addAll(customer.accountReferences())
                .addIf(newYork, "REF*QY*?", customer.commodityCode())
                .add("BAL*CD*BD*?", dollars)
                .add("DTP*630*D8*?", day)
                .send("248", customer.utility(), customer.supplier(), day);
    }

    /** New York's notice while service goes on (BHT06 NO): one unpaid invoice, named in a DTP*003 loop. */
    public static Document agedInvoice(Customer customer, Cycle cycle) {
        String total = Invoices.total(customer, cycle).toPlainString();
        return writeOff(customer, cycle, total)
                .with("BHT", 6, "NO")
                .plus("DTP*003*D8*" + SegmentsBuilder.spell(cycle.invoiceDay()), "AMT*5*" + total)
                .plus("REF*IK*" + Invoices.id(customer, cycle), "REF*22*20");
    }

    /** Pennsylvania's reinstatement of a balance that was written off. */
    public static Document reinstatement(Document writeOff) {
        return writeOff.with("BHT", 2, "01")
                .withId("X" + writeOff.id())
                .with("DTP*630", 1, "584")
                .sentAt(writeOff.sentAt().plusWeeks(1));
    }
}
