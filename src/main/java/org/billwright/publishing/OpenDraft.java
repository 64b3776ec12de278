package org.billwright.publishing;

import java.util.List;
import org.billwright.ledger.admin.TableDraft;
import org.billwright.tables.Grid;
import org.billwright.tables.schema.Table;

/** A stored draft, with the tables in which it differs from its base. Their cells are as they were typed. */
public record OpenDraft(TableDraft stored, PublishedTables base, List<Grid> edited) {
    public Grid grid(Table<?> table) {
        return edited.stream()
                .filter(grid -> grid.table().equals(table.name()))
                .findFirst()
                .orElseGet(() -> base.tables().grid(table));
    }

    /** The rows of one table that were added, changed or removed, whether or not they are valid. */
    public List<RowChange> changes(Table<?> table) {
        Grid before = base.tables().grid(table);
        Grid after = grid(table);
        return Difference.changes(before, after, new RowPairing(before, after));
    }

    /**
     * Reads and checks the cells.
     *
     * @throws InvalidTablesException with every problem
     */
    public Draft checked() {
        return new Draft(
                base.tables().with(edited),
                base,
                edited.stream().map(Grid::table).toList());
    }
}
