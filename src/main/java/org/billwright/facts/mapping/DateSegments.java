package org.billwright.facts.mapping;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.billwright.facts.MarketTime;
import org.billwright.facts.Period;
import org.billwright.facts.Place;
import org.billwright.facts.StatedPeriod;
import org.billwright.x12.Loop;
import org.billwright.x12.Segment;
import org.jspecify.annotations.Nullable;

/** Dates, times and periods as DTM segments state them. */
final class DateSegments {
    private DateSegments() {}

    static @Nullable LocalDate of(Loop loop, String qualifier) {
        return of(loop.segment("DTM", qualifier));
    }

    /** From DTM02, or from DTM06 where DTM05 says that it holds a date. */
    static @Nullable LocalDate of(Segment dtm) {
        return dtm.get(5).equals("D8") && dtm.get(2).isEmpty() ? dtm.date(6) : dtm.date(2);
    }

    /** A deadline without a time runs to the end of its day. The guides set deadlines in prevailing time. */
    static @Nullable Instant deadline(Segment dtm) {
        LocalDate day = of(dtm);
        LocalTime time = dtm.time(3);
        if (day == null) {
            return null;
        }
        if (time == null) {
            return MarketTime.endOf(day);
        }
        return universal(dtm) ? day.atTime(time).toInstant(ZoneOffset.UTC) : MarketTime.at(day.atTime(time));
    }

    static boolean universal(Segment dtm) {
        return dtm.get(4).equals("UT") || dtm.get(4).equals("GM");
    }

    /**
     * The first pair of DTM*150 and DTM*151 among these segments. DTM*514, a meter exchange, stands for either, and so
     * does DTM*328, a change of the intervals' length.
     */
    static @Nullable StatedPeriod period(List<Segment> segments) {
        Segment start = Segment.ABSENT;
        Segment end = Segment.ABSENT;
        Segment exchange = Segment.ABSENT;
        for (Segment segment : segments) {
            if (segment.id().equals("DTM")) {
                switch (segment.qualifier()) {
                    case "150" -> start = start.id().isEmpty() ? segment : start;
                    case "151" -> end = end.id().isEmpty() ? segment : end;
                    case "514", "328" -> exchange = segment;
                    default -> {}
                }
            }
        }
        if (start.id().isEmpty() && end.id().isEmpty()) {
            return null;
        }
        LocalDate from = of(start.id().isEmpty() ? exchange : start);
        Segment last = end.id().isEmpty() ? exchange : end;
        LocalDate to = of(last);
        return from == null || to == null ? null : new StatedPeriod(new Period(from, to), Place.of(last, 2));
    }

    /** From the earliest start to the latest end; null if there is none, or if one runs backwards. */
    static @Nullable Period span(List<StatedPeriod> periods) {
        if (periods.isEmpty()
                || periods.stream().anyMatch(stated -> stated.period().days() < 0)) {
            return null;
        }
        return new Period(
                Collections.min(
                        periods.stream().map(stated -> stated.period().start()).toList()),
                Collections.max(
                        periods.stream().map(stated -> stated.period().end()).toList()));
    }

    /** Each different period at its first place. */
    static List<StatedPeriod> distinct(List<StatedPeriod> periods) {
        Set<Period> seen = new HashSet<>();
        return periods.stream().filter(stated -> seen.add(stated.period())).toList();
    }
}
