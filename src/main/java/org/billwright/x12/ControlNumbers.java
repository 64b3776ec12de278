package org.billwright.x12;

import org.apache.commons.lang3.StringUtils;

/** The source of control numbers for what is sent. */
@FunctionalInterface
public interface ControlNumbers {
    /** A number from 1 to 999,999,999 that has not been used between these parties. */
    long next(InterchangeAddress from, InterchangeAddress to);

    /** A control number is a number, so a partner may pad it with zeros or drop them. */
    static String normal(String control) {
        String digits = StringUtils.stripStart(control, "0");
        return digits.isEmpty() ? StringUtils.right(control, 1) : digits;
    }
}
