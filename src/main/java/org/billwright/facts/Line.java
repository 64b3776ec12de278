package org.billwright.facts;

import org.billwright.x12.Loop;

/** A part of a transaction that is judged on its own. */
public sealed interface Line permits AccountAction.Request, Remittance.Payment, Advisement.Amount, Advice.Answer {
    Item item();

    Loop loop();
}
