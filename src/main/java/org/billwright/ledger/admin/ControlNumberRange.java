package org.billwright.ledger.admin;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.billwright.facts.BillwrightException;

/** Control numbers from the first to the last, both included. */
public record ControlNumberRange(long first, long last) {
    /** ISA13 has nine digits. */
    public static final long MAX = 999_999_999;

    public static final ControlNumberRange ALL = new ControlNumberRange(1, MAX);

    private static final Pattern TYPED = Pattern.compile("\\s*(\\d{1,18})\\s*\\p{Pd}\\s*(\\d{1,18})\\s*");

    public ControlNumberRange {
        if (first < 1 || last > MAX) {
            throw BillwrightException.invalid(
                    "Control numbers run from 1 to " + MAX + ", so " + first + "-" + last + " cannot be used.");
        }
        if (first > last) {
            throw BillwrightException.invalid(
                    "The range " + first + "-" + last + " ends before it starts. Give the lower number first.");
        }
    }

    /** Reads what {@link #toString} writes. */
    public static ControlNumberRange parse(String typed) {
        Matcher range = TYPED.matcher(typed);
        if (!range.matches()) {
            throw BillwrightException.invalid(
                    "\"" + typed
                            + "\" is not a range of control numbers. Give the first and the last, such as 900000000-999999999.");
        }
        return new ControlNumberRange(Long.parseLong(range.group(1)), Long.parseLong(range.group(2)));
    }

    @Override
    public String toString() {
        return first + "-" + last;
    }

    public long size() {
        return last - first + 1;
    }
}
