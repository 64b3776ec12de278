package org.billwright.ledger.db;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import org.billwright.facts.Figure;
import org.jspecify.annotations.Nullable;

/** How Java values are stored, the same in both databases. An enum is stored by its constant's name. */
public final class ColumnValues {
    /** The ASCII record separator, which is no character of any text. */
    static final String LIST_SEPARATOR = "\u001e";

    static final char FIGURE_SEPARATOR = '=';

    private static final int MAX_KEY_LENGTH = 255;

    private ColumnValues() {}

    static @Nullable Object encode(@Nullable Object value) {
        if (value == null || value instanceof Long || value instanceof Integer) {
            return value;
        } else if (value instanceof String text) {
            // PostgreSQL's text cannot hold a NUL.
            return text.replace('\0', '\uFFFD');
        } else if (value instanceof Enum<?> constant) {
            return constant.name();
        } else if (value instanceof Boolean flag) {
            return flag ? 1 : 0;
        } else if (value instanceof Instant instant) {
            return instant.getEpochSecond();
        } else if (value instanceof BigDecimal number) {
            return number.toPlainString();
        } else if (value instanceof Figure figure) {
            return String.valueOf(encode(figure.code()))
                    + FIGURE_SEPARATOR
                    + figure.value().toPlainString();
        } else if (value instanceof List<?> list) {
            return list.isEmpty()
                    ? null
                    : list.stream()
                            .map(each -> String.valueOf(encode(each)).replace(LIST_SEPARATOR, " "))
                            .collect(Collectors.joining(LIST_SEPARATOR));
        }
        return value instanceof LocalDate ? value.toString() : value;
    }

    /** For an indexed column. PostgreSQL refuses an index row past 2,700 bytes, and only a broken file has such a value. */
    public static @Nullable String key(@Nullable String text) {
        return text == null || text.length() <= MAX_KEY_LENGTH ? text : text.substring(0, MAX_KEY_LENGTH);
    }
}
