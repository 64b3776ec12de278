package org.billwright.ledger.admin;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import org.billwright.ledger.Ledger;
import org.billwright.ledger.db.Database;
import org.billwright.ledger.db.JdbcSession;
import org.billwright.ledger.db.RowReader;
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
        return database.query(sql -> sql.query(SELECT + "order by changed_at desc, id", TableDrafts::read));
    }

    public Optional<TableDraft> find(String id) {
        return database.query(sql -> sql.query(SELECT + "where id = ?", TableDrafts::read, id)).stream()
                .findFirst();
    }

    public List<Grid> grids(TableDraft draft) {
        return database.query(sql -> sql.query(
                "select table_name, csv from table_draft_text where draft_id = ?",
                row -> Grid.ofCsv(row.getString(1), row.getString(2)),
                draft.id()));
    }

    /**
     * Keeps revision 1 of a draft, or puts a later one in the place of the one before.
     *
     * @return false, with nothing kept, if the ledger has some other revision
     */
    public boolean save(TableDraft draft, List<Grid> grids) {
        return database.writeAside(handle -> {
            try (JdbcSession sql = new JdbcSession(handle)) {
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
            }
        });
    }

    public void delete(TableDraft draft) {
        database.writeAside(handle -> {
            try (JdbcSession sql = new JdbcSession(handle)) {
                delete(sql, draft);
                return draft;
            }
        });
    }

    private static void delete(JdbcSession sql, TableDraft draft) {
        sql.update("delete from table_draft_text where draft_id = ?", draft.id());
        sql.update("delete from table_draft where id = ?", draft.id());
    }

    private static TableDraft read(ResultSet row) throws SQLException {
        RowReader rowReader = new RowReader(row);
        return new TableDraft(
                rowReader.requiredText(),
                rowReader.count(),
                rowReader.count(),
                rowReader.requiredText(),
                rowReader.instant());
    }
}
