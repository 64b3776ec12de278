package org.billwright.facts;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * One quantity of an 867 other than an interval.
 *
 * @param uom the unit of measure (DRL reserves the word unit): X12's code, such as KH for kilowatt hours
 * @param register the time-of-use code of MEA07
 * @param received whether the customer sent this energy to the grid
 */
public record Reading(
        UsageLevel level,
        @Nullable String meter,
        @Nullable Period period,
        String uom,
        BigDecimal quantity,
        @Nullable String register,
        boolean received,
        Place place) {}
