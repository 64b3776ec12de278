package org.billwright.output.text;

import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.billwright.facts.MarketTime;
import org.billwright.ledger.evaluations.Counts;

/** Numbers and times as the text reports say them. */
public final class TextFormats {
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("yyyy-MM-dd 'at' HH:mm z", Locale.US).withZone(MarketTime.ZONE);

    private TextFormats() {}

    public static String time(Instant instant) {
        return TIME.format(instant);
    }

    public static String number(long number) {
        return String.format(Locale.ROOT, "%,d", number);
    }

    public static String count(long number, String noun) {
        return number(number) + " " + noun + (number == 1 ? "" : "s");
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
}
