package org.billwright.tables.schema;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.billwright.tables.Scope;

/** The definition of a table: its name, its columns, what a row becomes, and what must hold across rows. Immutable. */
public final class Table<R> {
    private final String name;
    private final String description;
    private final List<Column<?>> columns;
    private final Function<Row, R> mapping;
    private final List<Column<?>> key;
    private final List<TableCheck> checks;
    private final Map<String, Integer> indexByName = new HashMap<>();
    private final Map<String, Integer> indexByHeader = new HashMap<>();

    /** The name is that of the sheet, and of the file without its {@code .csv}. */
    public Table(String name, String description, List<Column<?>> columns, Function<Row, R> mapping) {
        this(name, description, List.copyOf(columns), mapping, List.of(), List.of());
    }

    private Table(
            String name,
            String description,
            List<Column<?>> columns,
            Function<Row, R> mapping,
            List<Column<?>> key,
            List<TableCheck> checks) {
        this.name = name;
        this.description = description;
        this.columns = columns;
        this.mapping = mapping;
        this.key = key;
        this.checks = checks;
        for (int index = 0; index < columns.size(); index++) {
            Column<?> column = columns.get(index);
            indexByName.put(column.name(), index);
            indexByHeader.put(foldHeader(column.name()), index);
            for (String alias : column.aliases()) {
                indexByHeader.putIfAbsent(foldHeader(alias), index);
            }
        }
    }

    /**
     * The columns that tell one row from another. Two rows that agree in all of them are a problem, and the
     * difference between two versions pairs rows by them.
     */
    public Table<R> keyedBy(Column<?>... key) {
        return new Table<>(name, description, columns, mapping, List.of(key), checks)
                .checkedBy(new UniqueKey(List.of(key)));
    }

    public Table<R> checkedBy(TableCheck check) {
        List<TableCheck> more = Stream.concat(checks.stream(), Stream.of(check)).toList();
        return new Table<>(name, description, columns, mapping, key, more);
    }

    public String name() {
        return name;
    }

    public String fileName() {
        return name + ".csv";
    }

    public String description() {
        return description;
    }

    public List<Column<?>> columns() {
        return columns;
    }

    public List<String> columnNames() {
        return columns.stream().map(Column::name).toList();
    }

    /** Empty when the table has none. */
    public List<Column<?>> key() {
        return key;
    }

    @Override
    public String toString() {
        return name;
    }

    public R map(Row row) {
        return mapping.apply(row);
    }

    public List<TableCheck> checks() {
        boolean scoped = has(Scope.MARKET) && has(Scope.UTILITY);
        return scoped
                ? Stream.concat(Stream.of(ScopeChecks.CAN_APPLY), checks.stream())
                        .toList()
                : checks;
    }

    boolean has(Column<?> column) {
        return columns.stream()
                .anyMatch(
                        own -> own.name().equals(column.name()) && Objects.equals(own.reference(), column.reference()));
    }

    public int indexOf(String column) {
        Integer index = indexByName.get(column);
        if (index == null) {
            throw new IllegalArgumentException(NameSuggestions.unknown("column of " + name, column, columnNames()));
        }
        return index;
    }

    /** Negative when the header is that of no column. */
    public int indexOfHeader(String header) {
        return indexByHeader.getOrDefault(foldHeader(header), -1);
    }

    /** People end a header with a colon, or with an asterisk when the column is required. */
    public static String foldHeader(String header) {
        String folded = NameSuggestions.fold(header);
        return folded.endsWith(":") || folded.endsWith("*") ? folded.substring(0, folded.length() - 1) : folded;
    }
}
