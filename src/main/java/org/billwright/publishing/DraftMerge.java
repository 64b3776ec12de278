package org.billwright.publishing;

import static org.billwright.publishing.RowPairing.NONE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.billwright.publishing.RowChange.CellChange;
import org.billwright.publishing.RowChange.Change;
import org.billwright.tables.Grid;
import org.billwright.tables.TableCatalog;
import org.billwright.tables.Tables;
import org.billwright.tables.schema.Table;

/**
 * The tables in force, with changes that somebody else made to an ancestor of theirs. The result is not yet checked:
 * two changes that are each sound may not fit together.
 *
 * @param basedOn the version in force
 * @param taken the changes that were carried over
 * @param declined those that were not, because the tables in force changed the same cell or row in another way
 */
public record DraftMerge(int basedOn, List<Grid> grids, List<RowChange> taken, List<RowChange> declined) {
    static DraftMerge of(Tables ancestor, PublishedTables inForce, Tables other) {
        List<Grid> grids = new ArrayList<>();
        List<RowChange> taken = new ArrayList<>();
        List<RowChange> declined = new ArrayList<>();
        for (Table<?> table : TableCatalog.ALL) {
            Grid ours = inForce.tables().grid(table);
            Grid merged = new TableMerge(ancestor.grid(table), ours, other.grid(table), declined).merged();
            grids.add(merged);
            taken.addAll(Difference.changes(ours, merged, new RowPairing(ours, merged)));
        }
        return new DraftMerge(inForce.version(), List.copyOf(grids), List.copyOf(taken), List.copyOf(declined));
    }

    private static final class TableMerge {
        private final Grid base;
        private final Grid ours;
        private final Grid theirs;
        private final List<RowChange> declined;
        private final List<String> columns;
        private final RowPairing baseToOurs;
        private final RowPairing baseToTheirs;

        /** Their new rows, by the index of the row of ours that they follow. */
        private final Map<Integer, List<List<String>>> added = new HashMap<>();

        private final List<List<String>> kept = new ArrayList<>();

        TableMerge(Grid base, Grid ours, Grid theirs, List<RowChange> declined) {
            this.base = base;
            this.ours = ours;
            this.theirs = theirs;
            this.declined = declined;
            this.columns = Stream.concat(ours.columns().stream(), theirs.columns().stream())
                    .distinct()
                    .toList();
            this.baseToOurs = new RowPairing(base, ours);
            this.baseToTheirs = new RowPairing(base, theirs);
            for (int index = 0; index < ours.rows().size(); index++) {
                kept.add(row(ours, index));
            }
        }

        Grid merged() {
            takeAdditionsAndChanges();
            List<List<String>> rows = new ArrayList<>(added.getOrDefault(NONE, List.of()));
            for (int index = 0; index < kept.size(); index++) {
                if (!removedByThem(index)) {
                    rows.add(kept.get(index));
                }
                rows.addAll(added.getOrDefault(index, List.of()));
            }
            return new Grid(ours.table(), columns, rows);
        }

        private void takeAdditionsAndChanges() {
            RowPairing oursToTheirs = new RowPairing(ours, theirs);
            int follows = NONE;
            for (int index = 0; index < theirs.rows().size(); index++) {
                int inBase = baseToTheirs.before(index);
                int inOurs = inBase == NONE ? oursToTheirs.before(index) : baseToOurs.after(inBase);
                List<CellChange> cells = Difference.cells(base, inBase, theirs, index);
                if (inOurs != NONE) {
                    follows = inOurs;
                    takeCells(inOurs, cells);
                } else if (inBase == NONE) {
                    added.computeIfAbsent(follows, none -> new ArrayList<>()).add(row(theirs, index));
                } else {
                    decline(Change.CHANGED, theirs, index, cells);
                }
            }
        }

        private void takeCells(int inOurs, List<CellChange> changes) {
            List<CellChange> clashes = new ArrayList<>();
            for (CellChange change : changes) {
                String now = ours.cell(inOurs, change.column());
                if (now.equals(change.before()) && columns.contains(change.column())) {
                    kept.get(inOurs).set(columns.indexOf(change.column()), change.after());
                } else if (!now.equals(change.after())) {
                    clashes.add(new CellChange(change.column(), now, change.after()));
                }
            }
            decline(Change.CHANGED, ours, inOurs, clashes);
        }

        private boolean removedByThem(int inOurs) {
            int inBase = baseToOurs.before(inOurs);
            if (inBase == NONE || baseToTheirs.after(inBase) != NONE) {
                return false;
            }
            boolean untouched = Difference.cells(base, inBase, ours, inOurs).isEmpty();
            if (!untouched) {
                decline(Change.REMOVED, ours, inOurs, Difference.cells(ours, inOurs, theirs, NONE));
            }
            return untouched;
        }

        private void decline(Change change, Grid grid, int index, List<CellChange> cells) {
            if (!cells.isEmpty()) {
                declined.add(new RowChange(
                        grid.table(), change, Grid.rowNumber(index), RowChange.subject(grid, index), cells));
            }
        }

        private List<String> row(Grid grid, int index) {
            return new ArrayList<>(
                    columns.stream().map(column -> grid.cell(index, column)).toList());
        }
    }
}
