package org.billwright.kit;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The body of a transaction while it is being written. */
final class SegmentsBuilder {
    private final List<String> lines = new ArrayList<>();

    /** Each {@code ?} takes the next value; dates and numbers are spelled as X12 has them. */
    SegmentsBuilder add(String template, Object... values) {
        String[] parts = template.split("\\?", -1);
        if (parts.length != values.length + 1) {
            throw new IllegalArgumentException(template + " does not take " + Arrays.toString(values));
        }
        StringBuilder line = new StringBuilder(parts[0]);
        for (int i = 0; i < values.length; i++) {
            line.append(spell(values[i])).append(parts[i + 1]);
        }
        lines.add(line.toString());
        return this;
    }

    SegmentsBuilder addIf(boolean wanted, String template, Object... values) {
        return wanted ? add(template, values) : this;
    }

    SegmentsBuilder addAll(List<String> segments) {
        lines.addAll(segments);
        return this;
    }

    SegmentsBuilder period(Cycle cycle) {
        return add("DTM*150*?", cycle.start()).add("DTM*151*?", cycle.end());
    }

    List<String> lines() {
        return List.copyOf(lines);
    }

    /** Sent at 09:00. */
    Document send(String set, Party from, Party to, LocalDate day) {
        return new Document(set, from, to, day.atTime(9, 0), lines);
    }

    static String spell(Object value) {
        if (value instanceof LocalDate date) {
            return date.format(DateTimeFormatter.BASIC_ISO_DATE);
        }
        return value instanceof BigDecimal number ? number.toPlainString() : value.toString();
    }
}
