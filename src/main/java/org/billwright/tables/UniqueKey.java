package org.billwright.tables;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** No two rows speak of the same thing. With a scope in the key, those would be two equally specific rows. */
record UniqueKey(List<Column<?>> key) implements TableCheck {
    @Override
    public List<TableProblem> problems(List<Row> rows, Tables tables) {
        List<TableProblem> problems = new ArrayList<>();
        Map<List<String>, Row> seen = new HashMap<>();
        for (Row row : rows) {
            Row earlier = seen.putIfAbsent(identity(row), row);
            if (earlier != null) {
                problems.add(row.problem(
                        key.get(0),
                        "Row %d is also for %s. Keep one of the two."
                                .formatted(earlier.ref().row(), subject(row))));
            }
        }
        return problems;
    }

    @Override
    public boolean needsEveryRow() {
        return false;
    }

    private List<String> identity(Row row) {
        return key.stream()
                .map(column -> row.text(column.name()).toLowerCase(Locale.ROOT))
                .toList();
    }

    private String subject(Row row) {
        return key.stream()
                .filter(column -> row.find(column) != null)
                .map(column -> column.name() + " " + row.text(column.name()))
                .collect(Collectors.joining(", "));
    }
}
