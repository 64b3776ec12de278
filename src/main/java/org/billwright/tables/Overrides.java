package org.billwright.tables;

import static org.billwright.tables.sheets.MisreadCellException.quote;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.billwright.facts.BillwrightException;
import org.billwright.tables.schema.Column;
import org.billwright.tables.schema.NameSuggestions;
import org.billwright.tables.schema.Row;
import org.billwright.tables.schema.ValidValues;
import org.billwright.tables.sheets.Cell;
import org.billwright.tables.sheets.MisreadCellException;

/** Cells of a utility's row that one call replaces. An empty value makes the cell unknown. */
public record Overrides(SortedMap<String, String> cells) {
    public static final Overrides NONE = new Overrides(new TreeMap<>());

    public Overrides {
        SortedMap<String, String> byColumn = new TreeMap<>();
        cells.forEach((column, value) -> byColumn.put(column(column), value));
        cells = Collections.unmodifiableSortedMap(byColumn);
    }

    /** From {@code column=value} pairs, of which the last for a column counts. */
    public static Overrides parse(List<String> pairs) {
        SortedMap<String, String> cells = new TreeMap<>();
        for (String pair : pairs) {
            int equals = pair.indexOf('=');
            if (equals < 0) {
                throw BillwrightException.invalid(
                        quote(pair) + " sets nothing. Write column=value, such as budget_plan=no.");
            }
            cells.put(column(pair.substring(0, equals)), pair.substring(equals + 1));
        }
        return new Overrides(cells);
    }

    public static Overrides of(Map<String, String> cells) {
        return new Overrides(new TreeMap<>(cells));
    }

    public boolean isEmpty() {
        return cells.isEmpty();
    }

    /** The form that {@link #parse} reads. */
    public List<String> pairs() {
        return cells.entrySet().stream()
                .map(cell -> cell.getKey() + "=" + cell.getValue())
                .toList();
    }

    UtilityProfile applyTo(Row row, Tables tables) {
        ValidValues valid = ValidValues.in(tables);
        Row changed = row;
        for (Column<?> column : UtilityColumns.ALL) {
            String value = cells.get(column.name());
            try {
                changed = value == null
                        ? changed
                        : changed.with(column.name(), column.read(Cell.of(value), Set::of, valid));
            } catch (MisreadCellException e) {
                throw BillwrightException.invalid("Cannot set " + column.name() + ". " + e.getMessage());
            }
        }
        try {
            return UtilityProfile.of(changed);
        } catch (InvalidTablesException e) {
            TableProblem problem = e.problems().get(0);
            throw BillwrightException.invalid("Cannot set " + problem.column() + ". " + problem.message());
        }
    }

    private static String column(String given) {
        List<String> names = UtilityProfile.TABLE.columnNames();
        return NameSuggestions.find(given, names)
                .orElseThrow(() -> BillwrightException.invalid(
                        NameSuggestions.unknown("column of the utilities table", given, names)));
    }
}
