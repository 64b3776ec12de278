package org.billwright.output;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.billwright.facts.Labelled;
import org.billwright.facts.MarketTime;
import org.billwright.facts.Period;
import org.billwright.ledger.evaluations.Counts;
import org.jspecify.annotations.Nullable;

/** How values are written for people, on a page or in a terminal. What is not known is written as nothing. */
public final class Formats {

    private static final DateTimeFormatter DATE = DateTimeFormatter.ofPattern("MMM d, uuuu", Locale.US);
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("MMM d, uuuu HH:mm", Locale.US).withZone(MarketTime.ZONE);

    private static final DateTimeFormatter TIME_WITH_ZONE =
            DateTimeFormatter.ofPattern("yyyy-MM-dd 'at' HH:mm z", Locale.US).withZone(MarketTime.ZONE);

    private Formats() {}

    /** Fractions of a cent are kept, since they may be the fault. */
    public static String money(@Nullable BigDecimal amount) {
        if (amount == null) {
            return "";
        }
        int places = Math.max(2, amount.stripTrailingZeros().scale());
        return (amount.signum() < 0 ? "-$" : "$") + number(amount.abs().setScale(places, RoundingMode.UNNECESSARY));
    }

    public static String number(@Nullable BigDecimal number) {
        return number == null ? "" : String.format(Locale.US, "%,." + Math.max(0, number.scale()) + "f", number);
    }

    public static String number(long number) {
        return String.format(Locale.US, "%,d", number);
    }

    /** As in "1 file" and "1,200 files". */
    public static String count(long number, String noun) {
        return number(number) + " " + noun + (number == 1 ? "" : "s");
    }

    public static String date(@Nullable LocalDate date) {
        return date == null ? "" : DATE.format(date);
    }

    /** In the markets' own time. */
    public static String time(@Nullable Instant time) {
        return time == null ? "" : TIME.format(time);
    }

    /** For a terminal, which may be anywhere. */
    public static String timeWithZone(Instant time) {
        return TIME_WITH_ZONE.format(time);
    }

    public static String period(@Nullable Period period) {
        return period == null ? "" : date(period.start()) + " to " + date(period.end());
    }

    /** As in "Bill ready". */
    public static String title(@Nullable Labelled constant) {
        return constant == null ? "" : capital(constant.words());
    }

    public static String capital(String text) {
        return StringUtils.capitalize(text);
    }

    /** For instance: 4 transactions, 1 rejected, 3 accepted. The worst comes first. */
    public static String verdicts(Counts counts) {
        Map<String, Integer> parts = new LinkedHashMap<>();
        parts.put("rejected", counts.rejected());
        parts.put("partly rejected", counts.partial());
        parts.put("held", counts.held());
        parts.put("unchecked", counts.unchecked());
        parts.put("accepted", counts.accepted());
        return counts.total() == 0
                ? "no transactions"
                : parts.entrySet().stream()
                        .filter(part -> part.getValue() > 0)
                        .map(part -> number(part.getValue()) + " " + part.getKey())
                        .collect(Collectors.joining(", ", count(counts.total(), "transaction") + ", ", ""));
    }

    /** Such as ", with 2 remarks"; empty for none. */
    public static String withRemarks(int remarks) {
        return remarks == 0 ? "" : ", with " + count(remarks, "remark");
    }
}
