package org.billwright.app;

import java.time.Clock;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.billwright.facts.BillwrightException;
import org.billwright.facts.MarketTime;
import org.jspecify.annotations.Nullable;

/** Dates and times as a person gives them to a command or a route. A time with no offset is the markets' own. */
public final class DateArguments {
    private static final Pattern FORM = Pattern.compile(
            "(?i)(\\d{4}-\\d\\d-\\d\\d)(?:[T ](\\d\\d:\\d\\d(?::\\d\\d(?:\\.\\d{1,9})?)?)(Z|[-+ ]\\d\\d(?::?\\d\\d)?)?)?");

    private DateArguments() {}

    /** An error cites {@code name}, the option or parameter. */
    public static Instant instant(String name, String text, Clock clock) {
        if (text.equalsIgnoreCase("now")) {
            return clock.instant();
        }
        Matcher parts = FORM.matcher(text);
        if (!parts.matches()) {
            throw notATime(name, text, null);
        }
        try {
            LocalDateTime local = LocalDateTime.parse(parts.group(1) + "T" + Objects.toString(parts.group(2), "00:00"));
            String offset = parts.group(3);
            // A plus sign that was not escaped in a URL arrives as a blank.
            return offset == null
                    ? MarketTime.at(local)
                    : local.toInstant(ZoneOffset.of(offset.replace(' ', '+').toUpperCase(Locale.ROOT)));
        } catch (DateTimeException e) {
            throw notATime(name, text, e);
        }
    }

    /** As {@link #instant}, except that a date alone means the end of that day. */
    public static Instant asOf(String name, String text, Clock clock) {
        Instant given = instant(name, text, clock);
        return text.matches("[\\d-]+") ? MarketTime.endOf(MarketTime.dateOf(given)) : given;
    }

    public static LocalDate date(String name, String text) {
        try {
            return LocalDate.parse(text);
        } catch (DateTimeParseException e) {
            throw BillwrightException.invalid(name + " must be a date such as 2026-02-03, not \"" + text + "\".", e);
        }
    }

    private static BillwrightException notATime(String name, String text, @Nullable Throwable cause) {
        return BillwrightException.invalid(
                name + " must be a time such as 2026-02-03T09:30 (in " + MarketTime.ZONE
                        + "), 2026-02-03T14:30Z, 2026-02-03 or now, not \"" + text + "\".",
                cause);
    }
}
