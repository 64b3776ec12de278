package org.billwright.facts;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;

/** The clock by which deadlines are set and files are dated. */
public final class MarketTime {
    public static final ZoneId ZONE = ZoneId.of("America/New_York");

    private MarketTime() {}

    public static Instant at(LocalDateTime local) {
        return local.atZone(ZONE).toInstant();
    }

    public static LocalDate dateOf(Instant instant) {
        return LocalDate.ofInstant(instant, ZONE);
    }

    public static Instant startOf(LocalDate day) {
        return day.atStartOfDay(ZONE).toInstant();
    }

    /** The day's last second. */
    public static Instant endOf(LocalDate day) {
        return startOf(day.plusDays(1)).minusSeconds(1);
    }
}
