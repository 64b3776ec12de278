package org.billwright.rules.facts;

import java.math.BigDecimal;
import org.billwright.facts.Entry;

/** What an entry adds to the balance that the account owes on the supplier's charges. A payment is negative. */
public record Movement(Entry entry, BigDecimal amount) {}
