package org.billwright.tables.schema;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.billwright.tables.Scope;
import org.billwright.tables.TableProblem;
import org.billwright.tables.Tables;
import org.billwright.tables.sheets.MisreadCellException;

/** No two rows speak of the same thing. With a scope in the key, those would be two equally specific rows. */
record UniqueKey(List<Column<?>> key) implements TableCheck {
    @Override
    public List<TableProblem> problems(List<Row> rows, Tables tables) {
        List<TableProblem> problems = new ArrayList<>();
        Map<List<String>, Row> seen = new HashMap<>();
        for (Row row : rows) {
            Row earlier = seen.putIfAbsent(identity(row, key), row);
            if (earlier != null) {
                problems.add(clash(row, earlier, key));
            }
        }
        return problems;
    }

    @Override
    public boolean needsEveryRow() {
        return false;
    }

    static List<String> identity(Row row, List<Column<?>> key) {
        return key.stream()
                .map(column -> row.text(column.name()).toLowerCase(Locale.ROOT))
                .toList();
    }

    static TableProblem clash(Row row, Row earlier, List<Column<?>> same) {
        String subject = same.stream()
                .filter(column -> row.find(column) != null && earlier.find(column) != null)
                .map(column -> column.name() + " " + row.text(column.name()))
                .collect(Collectors.joining(", "));
        String both = "Rows %d and %d are both for %s%s"
                .formatted(
                        earlier.ref().row(),
                        row.ref().row(),
                        subject.isEmpty() ? "every case" : subject,
                        row.table().has(Scope.UTILITY) ? ", are equally specific," : ",");
        return row.table().columns().stream()
                .filter(column -> same.stream().noneMatch(other -> other.name().equals(column.name())))
                .filter(column -> !row.text(column.name()).equals(earlier.text(column.name())))
                .findFirst()
                .map(column -> row.problem(
                        column,
                        "%s and disagree on %s: %s against %s. Keep one of the two."
                                .formatted(both, column.name(), shown(earlier, column), shown(row, column))))
                .orElseGet(() -> row.problem(same.get(0), both + " and say the same. Delete one of the two."));
    }

    private static String shown(Row row, Column<?> column) {
        return row.find(column) == null ? "blank" : MisreadCellException.quote(row.text(column.name()));
    }
}
