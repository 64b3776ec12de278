package org.billwright.tables.schema;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.billwright.tables.InvalidTablesException;
import org.billwright.tables.RowRef;
import org.billwright.tables.TableProblem;
import org.billwright.tables.read.TableHeader;
import org.jspecify.annotations.Nullable;

/** One row of a table, with every cell read. Two rows are equal when their table and values are. */
public final class Row {
    private final TableHeader header;
    private final int number;
    private final @Nullable Object[] values;
    private final List<String> ownNotes;

    public Row(TableHeader header, int number, @Nullable Object[] values, List<String> ownNotes) {
        this.header = header;
        this.number = number;
        this.values = values;
        this.ownNotes = ownNotes;
    }

    /** Null when the cell is blank. */
    @SuppressWarnings("unchecked") // The column of this name read the value.
    public <T> @Nullable T find(Column<T> column) {
        return (T) values[header.table().indexOf(column.name())];
    }

    /** The value of a required column, or of a list column, where blank is the empty list. */
    @SuppressWarnings("unchecked") // T is a List for a list column.
    public <T> T get(Column<T> column) {
        T value = find(column);
        if (value == null && column.isList()) {
            return (T) List.of();
        }
        return Objects.requireNonNull(value, () -> column + " is not a required column: use find");
    }

    /** The cell's values in their standard spelling: none when it is blank, and one unless the column is a list. */
    public List<String> values(String column) {
        int index = header.table().indexOf(column);
        return header.table().columns().get(index).spell(values[index]);
    }

    /** The cell as the product writes it. */
    public String text(String column) {
        return String.join(", ", values(column));
    }

    public RowRef ref() {
        return new RowRef(header.table().name(), number);
    }

    /** Whether the two agree in their table's key, which is reported as a problem of its own. */
    public boolean hasKeyOf(Row other) {
        List<Column<?>> key = table().key();
        return !key.isEmpty() && UniqueKey.identity(this, key).equals(UniqueKey.identity(other, key));
    }

    public TableProblem problem(Column<?> column, String message) {
        return header.problem(number, column, message);
    }

    public TableProblem problem(String message) {
        return header.problem(number, null, message);
    }

    /** For a table's mapping function to throw when cells that are each valid do not fit together. */
    public InvalidTablesException invalid(Column<?> column, String message) {
        return new InvalidTablesException(List.of(problem(column, message)));
    }

    public Table<?> table() {
        return header.table();
    }

    public List<String> ownNotes() {
        return ownNotes;
    }

    public Row with(String column, @Nullable Object value) {
        @Nullable Object[] changed = values.clone();
        changed[header.table().indexOf(column)] = value;
        return new Row(header, number, changed, ownNotes);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Row row
                && header.table().name().equals(row.header.table().name())
                && Arrays.equals(values, row.values);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(values);
    }

    @Override
    public String toString() {
        return ref().toString();
    }
}
