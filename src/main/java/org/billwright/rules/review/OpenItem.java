package org.billwright.rules.review;

import java.math.BigDecimal;
import org.billwright.facts.Entry;

/** What is left of an entry when payments and credits have been set against what is owed. A credit is negative. */
public record OpenItem(Entry entry, BigDecimal amount) {}
