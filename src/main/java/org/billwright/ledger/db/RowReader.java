package org.billwright.ledger.db;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.billwright.facts.ChargeLine;
import org.billwright.facts.Figure;
import org.jspecify.annotations.Nullable;

/** Reads the current row's columns by name, as {@link ColumnValues} stored them. */
public final class RowReader {
    private final ResultSet row;
    private final Map<String, Integer> positions;

    /** @param positions is filled as columns are asked for, and may be kept for the statement's next results */
    RowReader(ResultSet row, Map<String, Integer> positions) {
        this.row = row;
        this.positions = positions;
    }

    public byte @Nullable [] bytes(String column) {
        try {
            return row.getBytes(position(column));
        } catch (SQLException e) {
            throw DatabaseFailures.of(e);
        }
    }

    public @Nullable Long numberOrNull(String column) {
        try {
            long value = row.getLong(position(column));
            return value == 0 && row.wasNull() ? null : value;
        } catch (SQLException e) {
            throw DatabaseFailures.of(e);
        }
    }

    /** Null is 0. */
    public long number(String column) {
        try {
            return row.getLong(position(column));
        } catch (SQLException e) {
            throw DatabaseFailures.of(e);
        }
    }

    public int integer(String column) {
        return Math.toIntExact(number(column));
    }

    public @Nullable Integer integerOrNull(String column) {
        Long value = numberOrNull(column);
        return value == null ? null : Math.toIntExact(value);
    }

    public boolean flag(String column) {
        return number(column) != 0;
    }

    public @Nullable Boolean flagOrNull(String column) {
        Long value = numberOrNull(column);
        return value == null ? null : value != 0;
    }

    public Instant instant(String column) {
        return Instant.ofEpochSecond(number(column));
    }

    public @Nullable Instant instantOrNull(String column) {
        Long value = numberOrNull(column);
        return value == null ? null : Instant.ofEpochSecond(value);
    }

    public String text(String column) {
        return Objects.requireNonNull(textOrNull(column), column);
    }

    /** SQLite's driver hands over bytes in a fraction of the time that it takes for a string. Both databases hold UTF-8. */
    public @Nullable String textOrNull(String column) {
        byte[] bytes = bytes(column);
        return bytes == null ? null : new String(bytes, StandardCharsets.UTF_8);
    }

    public @Nullable LocalDate dateOrNull(String column) {
        String iso = textOrNull(column);
        if (iso == null) {
            return null;
        }
        // The general parser costs as much as the rest of a row.
        return iso.length() == "yyyy-mm-dd".length()
                ? LocalDate.of(
                        Integer.parseInt(iso, 0, 4, 10),
                        Integer.parseInt(iso, 5, 7, 10),
                        Integer.parseInt(iso, 8, 10, 10))
                : LocalDate.parse(iso);
    }

    public @Nullable BigDecimal moneyOrNull(String column) {
        String text = textOrNull(column);
        return text == null ? null : new BigDecimal(text);
    }

    public <E extends Enum<E>> E constant(String column, Class<E> type) {
        return Enum.valueOf(type, text(column));
    }

    public <E extends Enum<E>> @Nullable E constantOrNull(String column, Class<E> type) {
        String name = textOrNull(column);
        return name == null ? null : Enum.valueOf(type, name);
    }

    public List<String> texts(String column) {
        String text = textOrNull(column);
        return text == null || text.isEmpty() ? List.of() : List.of(text.split(ColumnValues.LIST_SEPARATOR, -1));
    }

    public <E extends Enum<E>> List<E> constants(String column, Class<E> type) {
        return texts(column).stream().map(name -> Enum.valueOf(type, name)).toList();
    }

    public List<Figure> figures(String column) {
        List<Figure> figures = new ArrayList<>();
        for (String figure : texts(column)) {
            int end = figure.lastIndexOf(ColumnValues.FIGURE_SEPARATOR);
            figures.add(new Figure(figure.substring(0, end), new BigDecimal(figure.substring(end + 1))));
        }
        return figures;
    }

    public List<ChargeLine> charges(String column) {
        return texts(column).stream().map(ColumnValues::decodeCharge).toList();
    }

    private int position(String column) throws SQLException {
        Integer position = positions.get(column);
        if (position == null) {
            position = row.findColumn(column);
            positions.put(column, position);
        }
        return position;
    }
}
