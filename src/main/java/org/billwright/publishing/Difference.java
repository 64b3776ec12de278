package org.billwright.publishing;

import static org.billwright.publishing.RowPairing.NONE;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.billwright.publishing.RowChange.CellChange;
import org.billwright.publishing.RowChange.Change;
import org.billwright.tables.Grid;
import org.billwright.tables.TableCatalog;
import org.billwright.tables.Tables;
import org.billwright.tables.schema.Table;

/** How two sets of tables differ, cell by cell with the user's own notes, and in which tables rows changed places. */
public record Difference(List<RowChange> rows, List<String> reordered) {
    public static Difference between(Tables before, Tables after) {
        List<RowChange> rows = new ArrayList<>();
        List<String> reordered = new ArrayList<>();
        for (Table<?> table : TableCatalog.ALL) {
            Grid old = before.grid(table);
            Grid now = after.grid(table);
            RowPairing pairing = new RowPairing(old, now);
            rows.addAll(changes(old, now, pairing));
            if (pairing.reordered()) {
                reordered.add(table.name());
            }
        }
        return new Difference(List.copyOf(rows), List.copyOf(reordered));
    }

    public boolean none() {
        return rows.isEmpty() && reordered.isEmpty();
    }

    static List<RowChange> changes(Grid before, Grid after, RowPairing pairing) {
        List<RowChange> changes = new ArrayList<>();
        for (int index = 0; index < after.rows().size(); index++) {
            int old = pairing.before(index);
            List<CellChange> cells = cells(before, old, after, index);
            if (!cells.isEmpty()) {
                changes.add(change(old == NONE ? Change.ADDED : Change.CHANGED, after, index, cells));
            }
        }
        for (int index = 0; index < before.rows().size(); index++) {
            if (pairing.after(index) == NONE) {
                changes.add(change(Change.REMOVED, before, index, cells(before, index, after, NONE)));
            }
        }
        return changes;
    }

    static List<CellChange> cells(Grid before, int indexBefore, Grid after, int indexAfter) {
        return Stream.concat(after.columns().stream(), before.columns().stream())
                .distinct()
                .map(column -> new CellChange(
                        column,
                        indexBefore == NONE ? "" : before.cell(indexBefore, column),
                        indexAfter == NONE ? "" : after.cell(indexAfter, column)))
                .filter(cell -> !cell.before().equals(cell.after()))
                .toList();
    }

    private static RowChange change(Change change, Grid grid, int index, List<CellChange> cells) {
        return new RowChange(grid.table(), change, Grid.rowNumber(index), RowChange.subject(grid, index), cells);
    }
}
