package org.billwright.ledger.accounts;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.billwright.facts.AccountHistory;
import org.billwright.facts.Entry;
import org.billwright.ledger.LedgerPartition;
import org.billwright.ledger.db.JdbcSession;
import org.billwright.ledger.db.KeysetPages;
import org.billwright.ledger.db.RowReader;
import org.billwright.ledger.history.History;
import org.billwright.ledger.history.HistoryLayer;
import org.billwright.ledger.history.Source;
import org.billwright.ledger.history.SourceLookup;

/** The ledger as it stood at one moment of market time, read from one snapshot and a page at a time. */
public final class LedgerSnapshot {
    /** A stopped transaction or line that belongs to no account, such as a whole 820. */
    public record EntryWithoutAccount(LedgerPartition partition, Entry entry) {}

    private static final int PAGE = History.BATCH_SIZE;

    private final JdbcSession sql;
    private final Instant asOf;
    private final History history;

    public LedgerSnapshot(JdbcSession sql, Instant asOf) {
        this.sql = sql;
        this.asOf = asOf;
        this.history = new History(List.of(new HistoryLayer(sql, Long.MAX_VALUE, asOf)));
    }

    public Instant asOf() {
        return asOf;
    }

    public History history() {
        return history;
    }

    public RejectionLookup rejections() {
        return new RejectionLookup(sql, history);
    }

    public PartnerTraffic partnerTraffic() {
        return new PartnerTraffic(sql, asOf);
    }

    /** Changes whenever history does. */
    public List<Long> revision() {
        return List.of(
                sql.number("select count(*) from evaluation"),
                sql.number("select count(*) from roster"),
                sql.number("select max(number) from correction"),
                sql.number("select count(*) from entry_revision"),
                sql.number("select max(id) from amendment"));
    }

    /** Passes on each account that has entries or a dated row of a roster, with its number. A renumbered one comes only once. */
    public void accounts(LedgerPartition partition, BiConsumer<String, AccountHistory> each) {
        KeysetPages.of(PAGE, "", after -> accountsAfter(partition, after), Function.<String>identity())
                .forEach(page -> {
                    history.prefetchAccounts(partition, page);
                    for (String number : page) {
                        AccountHistory account = history.account(partition, number, null);
                        if (account.entries().isEmpty()
                                || number.equals(account.entries().get(0).item().account())) {
                            each.accept(number, account);
                        }
                    }
                });
    }

    /** Passes on each entry of no account that is held, or is not posted. */
    public void entriesWithoutAccount(boolean test, Consumer<EntryWithoutAccount> each) {
        record Found(long id, LedgerPartition partition) {}
        String query = """
                select id, utility, test from entry
                where id > ? and account is null and utility is not null and test = ?
                and (standing in ('HELD', 'REJECTED') or book_standing is not null)
                order by id limit ?""";
        Function<RowReader, Found> mapper = row -> new Found(row.number("id"), LedgerPartition.read(row));
        KeysetPages.of(PAGE, 0L, after -> sql.query(query, mapper, after, test, PAGE), Found::id)
                .flatMap(List::stream)
                .forEach(found -> history.entries("id = ?", found.id)
                        .forEach(entry -> each.accept(new EntryWithoutAccount(found.partition, entry))));
    }

    /** Passes on each remittance line that is for no customer's account. */
    public void masterAccountLines(LedgerPartition partition, Consumer<Entry> each) {
        String query =
                "select id from entry where id > ? and account is null and line > 0 and kind = 'REMITTANCE' and utility = ? and test = ? order by id limit ?";
        KeysetPages.of(
                        PAGE,
                        0L,
                        after -> sql.query(
                                query, row -> row.number("id"), after, partition.utility(), partition.test(), PAGE),
                        Function.<Long>identity())
                .flatMap(List::stream)
                .forEach(id -> history.entry(id).ifPresent(each));
    }

    /** By entry id. */
    public Map<Long, Source> sources(List<Long> entries) {
        return SourceLookup.of(sql, entries);
    }

    /** The decisions that people had made on this entry by then, oldest first. */
    public List<Correction> corrections(Entry entry) {
        return CorrectionLog.read(
                        sql, "c.entry_id = ? and c.made_at <= ? order by c.number", entry.transactionId(), asOf)
                .stream()
                .filter(correction -> correction.line() == null
                        || correction.line() == entry.item().line())
                .toList();
    }

    private List<String> accountsAfter(LedgerPartition partition, String passed) {
        String query = """
                select account from (select distinct account from entry where account > ? and utility = ? and test = ? order by account limit ?) seen
                union
                select account from (select distinct account from roster_account where account > ? and starts is not null and supplier is not null
                    and roster_id in (select id from roster where utility = ? and test = ?) order by account limit ?) listed
                order by account limit ?""";
        return sql.query(
                query,
                row -> row.text("account"),
                passed,
                partition.utility(),
                partition.test(),
                PAGE,
                passed,
                partition.utility(),
                partition.test(),
                PAGE,
                PAGE);
    }
}
