package org.billwright.output.csv;

import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.commons.lang3.function.Failable;
import org.billwright.tables.sheets.CsvWriter;
import org.jspecify.annotations.Nullable;

/**
 * The columns of one CSV output, each declared once with its header and its cell. Immutable. Other programs read these
 * files by position, so a new column goes last.
 */
public final class CsvTable<T> {
    private record CsvColumn<T>(String header, Function<? super T, @Nullable Object> cell) {}

    private final List<CsvColumn<T>> columns;

    private CsvTable(List<CsvColumn<T>> columns) {
        this.columns = columns;
    }

    static <T> CsvTable<T> of(String header, Function<T, @Nullable Object> cell) {
        return new CsvTable<T>(List.of(new CsvColumn<>(header, cell)));
    }

    static <T, P> CsvTable<T> of(Function<T, @Nullable P> part, CsvTable<P> ofPart) {
        return new CsvTable<T>(List.of()).and(part, ofPart);
    }

    /** A column for each component, in snake case. One that is itself a record gives its own columns. */
    static <T> CsvTable<T> of(Class<T> record) {
        CsvTable<T> table = new CsvTable<>(List.of());
        for (RecordComponent component : record.getRecordComponents()) {
            table = table.and(component, component.getType());
        }
        return table;
    }

    private <P> CsvTable<T> and(RecordComponent component, Class<P> type) {
        Function<T, @Nullable Object> cell = Failable.asFunction(component.getAccessor()::invoke);
        return type.isRecord()
                ? and(row -> type.cast(cell.apply(row)), of(type))
                : and(component.getName().replaceAll("[A-Z]", "_$0").toLowerCase(Locale.ROOT), cell);
    }

    static <T> CsvTable<T> ofEach(List<String> headers, BiFunction<T, String, Object> cell) {
        return new CsvTable<>(headers.stream()
                .map(header -> new CsvColumn<T>(header, row -> cell.apply(row, header)))
                .toList());
    }

    /** {@link CsvWriter#row} says how a cell is written. */
    CsvTable<T> and(String header, Function<T, @Nullable Object> cell) {
        List<CsvColumn<T>> more = new ArrayList<>(columns);
        more.add(new CsvColumn<>(header, cell));
        return new CsvTable<>(more);
    }

    /** Adds the columns of a part of the row. They are blank where the row has no such part. */
    <P> CsvTable<T> and(Function<T, @Nullable P> part, CsvTable<P> ofPart) {
        CsvTable<T> table = this;
        for (CsvColumn<P> column : ofPart.columns) {
            table = table.and(column.header(), row -> {
                P value = part.apply(row);
                return value == null ? null : column.cell().apply(value);
            });
        }
        return table;
    }

    public void write(Iterable<? extends T> rows, Appendable out) {
        rows.forEach(open(out));
    }

    /** Writes the header now, and each row as it is given, so there may be any number of them. */
    public Consumer<T> open(Appendable out) {
        CsvWriter csv = new CsvWriter(out);
        csv.row(columns.stream().map(CsvColumn::header).toList());
        return row -> {
            List<@Nullable Object> cells = new ArrayList<>(columns.size());
            columns.forEach(column -> cells.add(column.cell().apply(row)));
            csv.row(cells);
        };
    }

    public void writeOne(T row, Appendable out) {
        open(out).accept(row);
    }
}
