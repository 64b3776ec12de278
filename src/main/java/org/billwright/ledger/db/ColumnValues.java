package org.billwright.ledger.db;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.billwright.facts.ChargeLine;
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
        } else if (value instanceof ChargeLine charge) {
            return encodeCharge(charge);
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

    /** As in C=95.00=1000=KH=ENC001, where N stands for a charge that is not counted. The code is last, as it may hold anything. */
    private static String encodeCharge(ChargeLine charge) {
        BigDecimal quantity = charge.quantity();
        return (charge.counted() ? "C=" : "N=")
                + charge.amount().toPlainString()
                + FIGURE_SEPARATOR
                + (quantity == null ? "" : quantity.toPlainString())
                + FIGURE_SEPARATOR
                + (Objects.toString(charge.uom(), "").replace(FIGURE_SEPARATOR, ' ') + FIGURE_SEPARATOR + charge.code())
                        .replace('\0', '\uFFFD');
    }

    static ChargeLine decodeCharge(String text) {
        String[] parts = text.split(String.valueOf(FIGURE_SEPARATOR), 5);
        return new ChargeLine(
                parts[4],
                parts[0].equals("C"),
                new BigDecimal(parts[1]),
                parts[3].isEmpty() ? null : parts[3],
                parts[2].isEmpty() ? null : new BigDecimal(parts[2]));
    }
}
