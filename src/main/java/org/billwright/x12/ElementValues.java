package org.billwright.x12;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** X12's numbers, dates and times. The syntax check and {@link Segment} both ask here, so they cannot disagree. */
public final class ElementValues {
    /** Longer than any numeric element, and short enough that no arithmetic on it is slow. */
    private static final int MAX_NUMBER_LENGTH = 40;

    private ElementValues() {}

    /** Type R without an exponent, which no amount needs and which would let ten characters fill the heap. */
    public static boolean isDecimal(String text) {
        int point = text.indexOf('.');
        return isNumber(text, point < 0 ? 0 : 1);
    }

    /** Types N0 and N2. */
    public static boolean isInteger(String text) {
        return isNumber(text, 0);
    }

    private static boolean isNumber(String text, int points) {
        int sign = text.startsWith("-") || text.startsWith("+") ? 1 : 0;
        int digits = digits(text);
        return digits > 0 && digits <= MAX_NUMBER_LENGTH && sign + points + digits == text.length();
    }

    /** The length of a number, in which X12 counts neither the sign nor the point. */
    public static int digits(String text) {
        int digits = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c >= '0' && c <= '9') {
                digits++;
            }
        }
        return digits;
    }

    public static boolean isDigits(String text) {
        return !text.isEmpty() && digits(text) == text.length();
    }

    /** ISA13 or GS06. */
    public static OptionalLong controlNumber(String text) {
        return isDigits(text) && text.length() <= 9 ? OptionalLong.of(Long.parseLong(text)) : OptionalLong.empty();
    }

    /** CCYYMMDD. */
    public static @Nullable LocalDate date(String text) {
        if (text.length() != 8 || !isDigits(text)) {
            return null;
        }
        int year = pair(text, 0) * 100 + pair(text, 2);
        try {
            return year == 0 ? null : LocalDate.of(year, pair(text, 4), pair(text, 6));
        } catch (DateTimeException noSuchDay) {
            return null;
        }
    }

    /** HHMM, HHMMSS, HHMMSSD or HHMMSSDD. */
    public static @Nullable LocalTime time(String text) {
        int length = text.length();
        if (length < 4 || length == 5 || length > 8 || !isDigits(text)) {
            return null;
        }
        int hour = pair(text, 0);
        int minute = pair(text, 2);
        int second = length >= 6 ? pair(text, 4) : 0;
        int hundredths = length > 6 ? pair(text + "0", 6) : 0;
        return hour < 24 && minute < 60 && second < 60
                ? LocalTime.of(hour, minute, second, hundredths * 10_000_000)
                : null;
    }

    private static int pair(String digits, int at) {
        return (digits.charAt(at) - '0') * 10 + digits.charAt(at + 1) - '0';
    }
}
