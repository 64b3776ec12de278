package org.billwright.kit;

import java.time.LocalDate;

/** 850s. No guide gives the layout of a gas delivery requirement, so this is plain base X12. */
public final class DeliveryRequirements {
    private DeliveryRequirements() {}

    public static Document daily(Customer customer, LocalDate day, int dekatherms) {
        return new SegmentsBuilder()
                .add("BEG*00*SA*DDR?**?", day, day)
                .addAll(customer.parties())
                .add("PO1*1*?*BZ", dekatherms)
                .add("CTT*1")
                .send("850", customer.utility(), customer.supplier(), day);
    }
}
