package org.billwright.ledger.admin;

import java.util.List;
import java.util.Optional;
import org.billwright.ledger.Ledger;
import org.billwright.ledger.db.Database;
import org.billwright.ledger.db.JdbcSession;
import org.billwright.tables.Grid;

/** The drafts that are open in a ledger. */
public final class TableDrafts {
    private static final String SELECT = "select id, based_on, revision, author, changed_at from table_draft ";

    private final Database database;

    public TableDrafts(Ledger ledger) {
        this.database = ledger.database();
    }

    /** The most recently changed first. */
    public List<TableDraft> all() {
        return database.list(TableDraft.class, SELECT + "order by changed_at desc, id");
    }

    public Optional<TableDraft> find(String id) {
        return database.list(TableDraft.class, SELECT + "where id = ?", id).stream()
                .findFirst();
    }

    public List<Grid> grids(TableDraft draft) {
        return database.read(sql -> sql.query(
                "select table_name, csv from table_draft_text where draft_id = ?",
                row -> Grid.ofCsv(row.text("table_name"), row.text("csv")),
                draft.id()));
    }

    /** Stores revision 1, or a later one in place of the one before. False if the ledger has some other revision. */
    public boolean save(TableDraft draft, List<Grid> grids) {
        return database.writeOutsideHistory(sql -> {
            if (sql.number("select revision from table_draft where id = ?", draft.id()) != draft.revision() - 1) {
                return false;
            }
            delete(sql, draft);
            sql.update(
                    "insert into table_draft (id, based_on, revision, author, changed_at) values (?, ?, ?, ?, ?)",
                    draft.id(),
                    draft.basedOn(),
                    draft.revision(),
                    draft.author(),
                    draft.changedAt());
            grids.forEach(grid -> sql.update(
                    "insert into table_draft_text (draft_id, table_name, csv) values (?, ?, ?)",
                    draft.id(),
                    grid.table(),
                    grid.csv()));
            return true;
        });
    }

    public void delete(TableDraft draft) {
        database.writeOutsideHistory(sql -> delete(sql, draft));
    }

    private static int delete(JdbcSession sql, TableDraft draft) {
        sql.update("delete from table_draft_text where draft_id = ?", draft.id());
        return sql.update("delete from table_draft where id = ?", draft.id());
    }
}
