package org.billwright.web.console.tables;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.billwright.tables.Grid;

/** The fields of an edited grid. Only changed cells are sent; a row past the table's end is a new one. */
final class GridForm {
    static final String DELETE = "delete";

    private static final Pattern CELL = Pattern.compile("cell-(\\d{1,9})-(\\d{1,4})");

    private GridForm() {}

    static String cell(int index, int position) {
        return "cell-" + index + "-" + position;
    }

    static Grid apply(Map<String, List<String>> fields, Grid grid) {
        int width = grid.columns().size();
        SortedMap<Integer, List<String>> rows = new TreeMap<>();
        for (List<String> row : grid.rows()) {
            rows.put(rows.size(), new ArrayList<>(row));
        }
        fields.forEach((name, values) -> {
            Matcher cell = CELL.matcher(name);
            if (cell.matches() && Integer.parseInt(cell.group(2)) < width) {
                rows.computeIfAbsent(
                                Integer.valueOf(cell.group(1)),
                                added -> new ArrayList<>(Collections.nCopies(width, "")))
                        .set(Integer.parseInt(cell.group(2)), values.get(0).strip());
            }
        });
        List<String> deleted = fields.getOrDefault(DELETE, List.of());
        rows.entrySet()
                .removeIf(row -> deleted.contains(row.getKey().toString())
                        || row.getValue().stream().allMatch(String::isEmpty));
        return new Grid(grid.table(), grid.columns(), List.copyOf(rows.values()));
    }
}
