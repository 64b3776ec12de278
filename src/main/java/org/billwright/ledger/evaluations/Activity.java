package org.billwright.ledger.evaluations;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.billwright.facts.MarketTime;
import org.billwright.facts.Verdict;
import org.billwright.ledger.Ledger;
import org.billwright.ledger.db.Database;
import org.billwright.ledger.db.RowReader;
import org.billwright.ledger.db.WhereClause;
import org.jspecify.annotations.Nullable;

/** What arrived over time, and how it was judged. Voided files and repeats of what was posted are left out. */
public final class Activity {

    /** A number of transactions that are alike. The supplier is null where they name none. */
    public record DailyCount(LocalDate day, @Nullable String supplier, Verdict verdict, long transactions) {}

    record AmountCount(BigDecimal amount, long transactions) {}

    private static final String COUNTED =
            "standing <> 'REPEATED' and evaluation_seq not in (select seq from voided_evaluation) and ";

    private final Database database;
    private final @Nullable String utility;
    private final boolean test;

    /** @param utility null for all */
    public Activity(Ledger ledger, @Nullable String utility, boolean test) {
        this.database = ledger.database();
        this.utility = utility;
        this.test = test;
    }

    /** The last day, up to this one, on which anything was received. */
    public Optional<LocalDate> latestDay(LocalDate upTo) {
        WhereClause where =
                ofPartition().and("received_hour < ?", TallyTable.hour(MarketTime.startOf(upTo.plusDays(1))));
        String query = "select received_hour from tally where " + COUNTED + where.sql()
                + " order by received_hour desc limit 1";
        return database.read(sql -> sql.first(query, Activity::day, where.values()));
    }

    /** Both days are included. A day may have several tallies that are alike. */
    public List<DailyCount> dailyCounts(LocalDate from, LocalDate to) {
        WhereClause where = ofPartition()
                .and("received_hour >= ?", TallyTable.hour(MarketTime.startOf(from)))
                .and("received_hour <= ?", TallyTable.hour(MarketTime.endOf(to)));
        String query = "select received_hour, supplier, verdict, sum(transactions) as total from tally where " + COUNTED
                + where.sql() + " group by received_hour, supplier, verdict";
        Function<RowReader, DailyCount> mapper = row -> new DailyCount(
                day(row), row.textOrNull("supplier"), row.constant("verdict", Verdict.class), row.number("total"));
        return database.read(sql -> sql.query(query, mapper, where.values()));
    }

    /** Why transactions were rejected or held, the commonest first. */
    public List<FindingCount> causes(LocalDate from, LocalDate to) {
        WhereClause where = ofPartition()
                .and("e.received_at >= ?", MarketTime.startOf(from))
                .and("e.received_at <= ?", MarketTime.endOf(to));
        String query = "select " + FindingCount.COLUMNS + " from entry e cross join finding f"
                + " where f.entry_id = e.id and e.line = 0 and e.verdict <> 'ACCEPTED' and e.standing <> 'REPEATED' and f.outcome in ('REJECT', 'HOLD')"
                + " and (e.id >> 32) not in (select seq from voided_evaluation) and " + where.sql()
                + FindingCount.GROUPED;
        return database.read(sql -> sql.query(query, FindingCount::read, where.values())).stream()
                .sorted(Comparator.comparingLong(FindingCount::transactions)
                        .reversed()
                        .thenComparing(FindingCount.ORDER))
                .toList();
    }

    /** The amounts, each without its sign, of the transactions that were given this verdict, which is not "accepted". */
    public BigDecimal dollarsWith(Verdict verdict, LocalDate from, LocalDate to) {
        WhereClause where = ofPartition()
                .and("verdict = ?", verdict)
                .and("received_at >= ?", MarketTime.startOf(from))
                .and("received_at <= ?", MarketTime.endOf(to));
        String query =
                "select amount, count(*) as transactions from entry where line = 0 and verdict <> 'ACCEPTED' and standing <> 'REPEATED'"
                        + " and amount is not null and (id >> 32) not in (select seq from voided_evaluation) and "
                        + where.sql() + " group by amount";
        return database.list(AmountCount.class, query, where.values()).stream()
                .map(same -> same.amount.abs().multiply(BigDecimal.valueOf(same.transactions)))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    private WhereClause ofPartition() {
        return new WhereClause().and("test = ?", test).and("utility = ?", utility);
    }

    private static LocalDate day(RowReader row) {
        return MarketTime.dateOf(Instant.ofEpochSecond(row.number("received_hour") * TallyTable.SECONDS_IN_HOUR));
    }
}
