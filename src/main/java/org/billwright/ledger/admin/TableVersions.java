package org.billwright.ledger.admin;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.billwright.facts.Fingerprint;
import org.billwright.ledger.Ledger;
import org.billwright.ledger.db.Database;
import org.billwright.ledger.db.JdbcSession;
import org.billwright.tables.Tables;

/** The decision tables that have been published in a ledger. */
public final class TableVersions {
    private final Database database;

    public TableVersions(Ledger ledger) {
        this.database = ledger.database();
    }

    /** 0 while nothing is published. */
    public int latest() {
        return database.read(TableVersions::latest);
    }

    /** The latest first. Empty while nothing is published. */
    public List<TableVersion> all() {
        return database.list(
                TableVersion.class,
                "select number, author, published_at, comment, fingerprint, restored_from from table_version order by number desc");
    }

    public Tables tables(int number) {
        return Tables.readStored(texts("content", number), number);
    }

    /** The shipped tables, of whichever release, whose rows that version has taken in. */
    public Tables shippedBase(int number) {
        return Tables.readStored(texts("shipped", number), 0);
    }

    /** Adds the next version, and with the first also version 0. False if somebody else has taken that number. */
    public boolean append(TableVersion version, Tables tables, Tables shippedBase) {
        return database.writeOutsideHistory(sql -> {
            if (latest(sql) != version.number() - 1) {
                return false;
            }
            if (version.number() == 1) {
                insert(sql, TableVersion.shipped(shippedBase.fingerprint()), shippedBase, shippedBase);
            }
            insert(sql, version, tables, shippedBase);
            return true;
        });
    }

    private Map<String, String> texts(String contentColumn, int number) {
        String query = "select table_name, csv from table_text t join table_version v on t.content = v." + contentColumn
                + " where v.number = ?";
        return database
                .read(sql -> sql.query(query, row -> Map.entry(row.text("table_name"), row.text("csv")), number))
                .stream()
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    private static int latest(JdbcSession sql) {
        return Math.toIntExact(sql.number("select max(number) from table_version"));
    }

    private static void insert(JdbcSession sql, TableVersion version, Tables tables, Tables shipped) {
        sql.update(
                "insert into table_version (number, author, published_at, comment, fingerprint, restored_from, content, shipped) values (?, ?, ?, ?, ?, ?, ?, ?)",
                version.number(),
                version.author(),
                version.publishedAt(),
                version.comment(),
                version.fingerprint(),
                version.restoredFrom(),
                storeTexts(sql, tables),
                storeTexts(sql, shipped));
    }

    private static String storeTexts(JdbcSession sql, Tables tables) {
        Map<String, String> texts = tables.csv();
        Fingerprint digest = new Fingerprint();
        texts.forEach((table, csv) -> digest.add(table).add(csv));
        String content = digest.hex(32);
        texts.forEach((table, csv) -> sql.update(
                "insert into table_text (content, table_name, csv) values (?, ?, ?) on conflict do nothing",
                content,
                table,
                csv));
        return content;
    }
}
