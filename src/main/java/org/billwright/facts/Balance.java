package org.billwright.facts;

import java.math.BigDecimal;

/** One BAL segment of an invoice. Its code joins BAL01 and BAL02, as in {@code Y*46}. */
public record Balance(String code, BigDecimal amount, Place place) {}
