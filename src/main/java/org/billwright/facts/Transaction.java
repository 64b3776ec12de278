package org.billwright.facts;

import java.util.List;

/** A transaction as the business document that it is. */
public sealed interface Transaction
        permits AccountAction,
                Usage,
                Invoice,
                Remittance,
                Assignment,
                Advisement,
                Advice,
                Acknowledgment,
                DeliveryRequirement {
    Item item();

    Parties parties();

    /** The parts that are judged one by one, each against its own account. */
    default List<? extends Line> lines() {
        return List.of();
    }

    /** The parts that rules see as facts of their own beside the transaction. */
    default List<?> details() {
        return List.of();
    }
}
