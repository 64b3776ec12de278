package org.billwright.kit;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;

/** 568s, with one line of the same amount for each customer, between the parties of the first. */
public final class Advisements {
    private Advisements() {}

    /** The utility reports payments: New York's payment advisement, or Pennsylvania's collections report. */
    public static Document payments(Cycle cycle, String dollarsEach, Customer... customers) {
        Customer first = customers[0];
        return body(cycle, "P", dollarsEach, List.of(customers))
                .send("568", first.utility(), first.supplier(), cycle.paymentDay());
    }

    /** New York's receivables advisement: the supplier reports opening balances. */
    public static Document receivables(Cycle cycle, String dollarsEach, Customer... customers) {
        Customer first = customers[0];
        return body(cycle, "A", dollarsEach, List.of(customers))
                .send("568", first.supplier(), first.utility(), cycle.paymentDay())
                .with("BGN", 7, "BT")
                .replacing("N9*PHC*PT", "N9*PHC*FB")
                .replacing("AMT*KL", "AMT*BM");
    }

    /** BGN01 01, with the original's lines, a day later. */
    public static Document cancel(Document original) {
        return original.with("BGN", 1, "01")
                .withId("X" + original.id())
                .sentAt(original.sentAt().plusDays(1));
    }

    private static SegmentsBuilder body(Cycle cycle, String prefix, String dollars, List<Customer> customers) {
        Customer first = customers.get(0);
        boolean newYork = first.market() == Guide.NY;
        LocalDate day = cycle.paymentDay();
        SegmentsBuilder body = new SegmentsBuilder()
                .add("BGN*00*???*?" + (newYork ? "****U9" : ""), prefix, cycle.tag(), first.tag(), day)
                .add(
                        "AMT*?*?",
                        newYork ? "TT" : "AT",
                        new BigDecimal(dollars).multiply(BigDecimal.valueOf(customers.size())))
                .add(first.utility().n1("8S"))
                .add(first.supplier().n1("SJ"));
        for (Customer customer : customers) {
            body.add("CS****12*?" + (newYork ? "" : "******" + dollars), customer.account())
                    .add("N9*11*S?", customer.tag())
                    .add("REF*QY*?", customer.commodityCode())
                    .add("LX*1")
                    .addIf(newYork, "N9*PHC*PT")
                    .addIf(!newYork, "N9*TN*C??**?", cycle.tag(), customer.tag(), day.minusDays(1))
                    .add("AMT*KL*?", dollars)
                    .add("N1*8R*?", customer.name());
        }
        return body;
    }
}
