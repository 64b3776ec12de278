package org.billwright.certification.scenarios.facts;

import org.billwright.tables.plans.Setting;

/** Where the two parties stand on one setting. It is not asked if the supplier's own choices leave it out. */
public record Option(Setting setting, Offer offer, boolean asked) {
    /** What the utility's row says of it. */
    public enum Offer {
        YES,
        NO,
        UNKNOWN
    }
}
