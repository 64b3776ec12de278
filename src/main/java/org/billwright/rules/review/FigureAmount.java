package org.billwright.rules.review;

import java.math.BigDecimal;
import org.billwright.facts.Entry;

/** What an entry adds to one figure of a month's close. */
public record FigureAmount(Entry entry, MonthFigure figure, BigDecimal amount) {}
