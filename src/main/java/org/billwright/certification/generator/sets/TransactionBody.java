package org.billwright.certification.generator.sets;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.billwright.facts.Money;
import org.billwright.facts.Period;
import org.billwright.x12.Segment;

/** The segments of one transaction, written the way the guides print them. */
public final class TransactionBody {
    private final List<Segment> segments = new ArrayList<>();

    /** Each element of the pattern that is a question mark takes the next value, which may hold any character. */
    public TransactionBody add(String pattern, Object... values) {
        String[] parts = pattern.split("\\*", -1);
        int used = 0;
        for (int i = 1; i < parts.length; i++) {
            parts[i] = parts[i].equals("?") ? format(values[used++]) : parts[i];
        }
        if (used != values.length) {
            throw new IllegalArgumentException(pattern + " has no place for " + values.length + " values");
        }
        segments.add(Segment.of(parts[0], Arrays.copyOfRange(parts, 1, parts.length)));
        return this;
    }

    TransactionBody addIf(boolean wanted, String pattern, Object... values) {
        return wanted ? add(pattern, values) : this;
    }

    TransactionBody add(TransactionBody more) {
        segments.addAll(more.segments);
        return this;
    }

    TransactionBody dates(Period period) {
        return add("DTM*150*?", period.start()).add("DTM*151*?", period.end());
    }

    public List<Segment> segments() {
        return List.copyOf(segments);
    }

    /** For SAC05 and TDS01, whose decimal point is implied. */
    static BigDecimal cents(BigDecimal dollars) {
        return Money.cents(dollars).movePointRight(2);
    }

    private static String format(Object value) {
        if (value instanceof LocalDate date) {
            return DateTimeFormatter.BASIC_ISO_DATE.format(date);
        }
        return value instanceof BigDecimal number ? number.toPlainString() : value.toString();
    }
}
