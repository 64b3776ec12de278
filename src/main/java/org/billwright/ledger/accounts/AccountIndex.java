package org.billwright.ledger.accounts;

import java.util.List;
import org.billwright.ledger.LedgerPartition;
import org.billwright.ledger.db.Database;
import org.billwright.ledger.db.WhereClause;
import org.jspecify.annotations.Nullable;

/** The account numbers that the ledger knows, from transactions and from rosters. */
public final class AccountIndex {
    public record Listed(String utility, boolean test, String account) {}

    /** Which accounts to list. Null asks nothing. */
    public record Filter(
            @Nullable String utility,
            @Nullable Boolean test,
            @Nullable String startingWith) {}

    private final Database database;

    public AccountIndex(Database database) {
        this.database = database;
    }

    /** One page, by number. */
    public List<Listed> list(Filter filter, int offset, int limit) {
        return read(conditions(filter), offset, limit);
    }

    public long count(Filter filter) {
        WhereClause where = conditions(filter);
        return database.number("select count(*) from (" + union(where) + ") known", where.values(where.values()));
    }

    /** The partitions that know this very number. */
    public List<LedgerPartition> partitionsOf(String account) {
        return read(new WhereClause().and("account = ?", account), 0, Integer.MAX_VALUE).stream()
                .map(listed -> new LedgerPartition(listed.utility, listed.test))
                .toList();
    }

    /** The first few accounts whose rows in the partition's latest roster give different bill options for the same time. */
    public List<String> contradictedInLatestRoster(LedgerPartition partition, int limit) {
        return database.list(String.class, """
                select distinct a.account from roster_account a join roster_account b
                on b.account = a.account and b.roster_id = a.roster_id
                where a.roster_id = (select max(id) from roster where utility = ? and test = ?)
                and (a.presenter <> b.presenter or a.calculator <> b.calculator)
                and coalesce(a.commodity, b.commodity, '') = coalesce(b.commodity, a.commodity, '')
                and coalesce(a.supplier, '') = coalesce(b.supplier, '')
                and (a.starts is null or b.ends is null or a.starts < b.ends)
                and (b.starts is null or a.ends is null or b.starts < a.ends)
                order by a.account limit ?""", partition.utility(), partition.test(), limit);
    }

    private List<Listed> read(WhereClause where, int offset, int limit) {
        return database.list(
                Listed.class,
                union(where) + " order by account, utility, test limit ? offset ?",
                where.values(where.values(limit, offset)));
    }

    /** The range lets the index serve. It ends past every number that starts so, in any collation. */
    private static WhereClause conditions(Filter filter) {
        String start = filter.startingWith;
        return new WhereClause()
                .and("utility = ?", filter.utility)
                .and("test = ?", filter.test)
                .and("account >= ?", start)
                .and("account <= ?", start == null ? null : start + "z".repeat(30))
                .and("account like ? escape '!'", start == null ? null : start.replaceAll("[!%_]", "!$0") + "%");
    }

    private static String union(WhereClause where) {
        return """
                select account, utility, test from entry where account is not null and utility is not null
                and (id >> 32) not in (select seq from voided_evaluation) and %1$s
                union select account, utility, test from roster_account join roster on roster.id = roster_id where %1$s""".formatted(where.sql());
    }
}
