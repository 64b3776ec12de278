package org.billwright.ledger.db;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.billwright.facts.Figure;
import org.jspecify.annotations.Nullable;

/** Reads a row's columns in order, and says how values are stored. An enum is stored by its constant's name. */
public final class RowReader {
    /** The ASCII record separator, which is no character of any text. */
    private static final String BETWEEN_VALUES = "\u001e";

    private static final char AFTER_CODE = '=';

    private static final int LONGEST_KEY = 255;

    private final ResultSet row;
    private int column;

    public RowReader(ResultSet row) {
        this.row = row;
    }

    static @Nullable Object stored(@Nullable Object value) {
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
            return String.valueOf(stored(figure.code()))
                    + AFTER_CODE
                    + figure.value().toPlainString();
        } else if (value instanceof List<?> list) {
            return list.isEmpty()
                    ? null
                    : list.stream()
                            .map(each -> String.valueOf(stored(each)).replace(BETWEEN_VALUES, " "))
                            .collect(Collectors.joining(BETWEEN_VALUES));
        }
        return value instanceof LocalDate ? value.toString() : value;
    }

    /** For an indexed column. PostgreSQL refuses an index row past 2,700 bytes, and only a broken file has such a value. */
    public static @Nullable String key(@Nullable String text) {
        return text == null || text.length() <= LONGEST_KEY ? text : text.substring(0, LONGEST_KEY);
    }

    /** SQLite's driver hands over bytes in a fraction of the time that it takes for a string. Both databases hold UTF-8. */
    public @Nullable String text() throws SQLException {
        byte[] bytes = row.getBytes(++column);
        return bytes == null ? null : new String(bytes, StandardCharsets.UTF_8);
    }

    public String requiredText() throws SQLException {
        return Objects.requireNonNull(text());
    }

    public long number() throws SQLException {
        return row.getLong(++column);
    }

    public int count() throws SQLException {
        return row.getInt(++column);
    }

    public @Nullable Integer countOrNull() throws SQLException {
        int value = count();
        return row.wasNull() ? null : value;
    }

    public boolean flag() throws SQLException {
        return count() != 0;
    }

    public @Nullable Boolean flagOrNull() throws SQLException {
        Integer value = countOrNull();
        return value == null ? null : value != 0;
    }

    public Instant instant() throws SQLException {
        return Instant.ofEpochSecond(number());
    }

    public @Nullable Instant instantOrNull() throws SQLException {
        Instant value = instant();
        return row.wasNull() ? null : value;
    }

    public @Nullable LocalDate date() throws SQLException {
        String text = text();
        return text == null ? null : date(text);
    }

    /** The general parser costs as much as the rest of a row. */
    private static LocalDate date(String iso) {
        return iso.length() == "yyyy-mm-dd".length()
                ? LocalDate.of(
                        Integer.parseInt(iso, 0, 4, 10),
                        Integer.parseInt(iso, 5, 7, 10),
                        Integer.parseInt(iso, 8, 10, 10))
                : LocalDate.parse(iso);
    }

    public @Nullable BigDecimal money() throws SQLException {
        String text = text();
        return text == null ? null : new BigDecimal(text);
    }

    public <E extends Enum<E>> E constant(Class<E> type) throws SQLException {
        return Enum.valueOf(type, requiredText());
    }

    public <E extends Enum<E>> @Nullable E constantOrNull(Class<E> type) throws SQLException {
        String name = text();
        return name == null ? null : Enum.valueOf(type, name);
    }

    public List<String> texts() throws SQLException {
        String text = text();
        return text == null || text.isEmpty() ? List.of() : List.of(text.split(BETWEEN_VALUES, -1));
    }

    public List<Figure> figures() throws SQLException {
        List<Figure> figures = new ArrayList<>();
        for (String figure : texts()) {
            int end = figure.lastIndexOf(AFTER_CODE);
            figures.add(new Figure(figure.substring(0, end), new BigDecimal(figure.substring(end + 1))));
        }
        return figures;
    }
}
