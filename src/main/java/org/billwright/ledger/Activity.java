package org.billwright.ledger;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.billwright.facts.MarketTime;
import org.billwright.facts.Verdict;
import org.jspecify.annotations.Nullable;

/** What arrived over time, and how it was judged. Voided files and repeats of what was posted are left out. */
public final class Activity {

    /** A number of transactions that are alike. The supplier is null where they name none. */
    public record Tally(LocalDate day, @Nullable String supplier, Verdict verdict, long transactions) {}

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
        Conditions conditions = ofBook().and("received_hour < ?", Tallies.hour(MarketTime.startOf(upTo.plusDays(1))));
        return database
                .query(sql -> sql.query(
                        "select received_hour from tally where " + COUNTED + conditions.sql()
                                + " order by received_hour desc limit 1",
                        row -> day(row.getLong(1)),
                        conditions.values()))
                .stream()
                .findFirst();
    }

    /** Both days are included. A day may have several tallies that are alike. */
    public List<Tally> tallies(LocalDate from, LocalDate to) {
        Conditions conditions = ofBook().and("received_hour >= ?", Tallies.hour(MarketTime.startOf(from)))
                .and("received_hour <= ?", Tallies.hour(MarketTime.endOf(to)));
        return database.query(sql -> sql.query(
                "select received_hour, supplier, verdict, sum(transactions) from tally where " + COUNTED
                        + conditions.sql() + " group by received_hour, supplier, verdict",
                row -> {
                    Cells cells = new Cells(row);
                    return new Tally(day(cells.number()), cells.text(), cells.constant(Verdict.class), cells.number());
                },
                conditions.values()));
    }

    /** Why transactions were rejected or held, the commonest first. */
    public List<FindingCount> causes(LocalDate from, LocalDate to) {
        Conditions conditions = ofBook().and("e.received_at >= ?", MarketTime.startOf(from))
                .and("e.received_at <= ?", MarketTime.endOf(to));
        String query = "select " + FindingCount.COLUMNS + " from entry e cross join finding f"
                + " where f.entry_id = e.id and e.line = 0 and e.verdict <> 'ACCEPTED' and e.standing <> 'REPEATED' and f.outcome in ('REJECT', 'HOLD')"
                + " and (e.id >> 32) not in (select seq from voided_evaluation) and " + conditions.sql()
                + FindingCount.GROUPED;
        return database.query(sql -> sql.query(query, FindingCount::read, conditions.values())).stream()
                .sorted(Comparator.comparingLong(FindingCount::transactions)
                        .reversed()
                        .thenComparing(FindingCount.ORDER))
                .toList();
    }

    /** The amounts, each without its sign, of the transactions that were given this verdict, which is not "accepted". */
    public BigDecimal stopped(Verdict verdict, LocalDate from, LocalDate to) {
        Conditions conditions = ofBook().and("verdict = ?", verdict)
                .and("received_at >= ?", MarketTime.startOf(from))
                .and("received_at <= ?", MarketTime.endOf(to));
        return database
                .query(sql -> sql.query(
                        "select amount, count(*) from entry where line = 0 and verdict <> 'ACCEPTED' and standing <> 'REPEATED'"
                                + " and amount is not null and (id >> 32) not in (select seq from voided_evaluation) and "
                                + conditions.sql() + " group by amount",
                        row -> new BigDecimal(row.getString(1)).abs().multiply(BigDecimal.valueOf(row.getLong(2))),
                        conditions.values()))
                .stream()
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    private Conditions ofBook() {
        return new Conditions().and("test = ?", test).and("utility = ?", utility);
    }

    private static LocalDate day(long hour) {
        return MarketTime.dateOf(Instant.ofEpochSecond(hour * Tallies.SECONDS_IN_HOUR));
    }
}
