package org.billwright.ledger.accounts;

import java.time.Instant;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.billwright.facts.Role;
import org.billwright.ledger.LedgerPartition;
import org.billwright.ledger.db.JdbcSession;
import org.billwright.ledger.db.KeysetPages;
import org.billwright.ledger.db.RowReader;
import org.billwright.ledger.history.Source;
import org.billwright.ledger.history.SourceLookup;
import org.billwright.rules.review.OpenGroup;
import org.billwright.rules.review.Review;
import org.jspecify.annotations.Nullable;

/** What the ledger has of the traffic between each utility and each of its suppliers. */
public final class PartnerTraffic {
    /** A partition and one supplier in it. The supplier is null where transactions name none. */
    public record Pair(LedgerPartition partition, @Nullable String supplier) {

        /** A null utility or supplier is any. */
        public boolean isOf(boolean test, @Nullable String utility, @Nullable String duns) {
            return partition.test() == test
                    && (utility == null || utility.equals(partition.utility()))
                    && (duns == null || duns.equals(supplier));
        }
    }

    /** A group that awaits its 997. */
    public record Unacknowledged(Pair pair, OpenGroup group, Source source) {}

    private static final int PAGE = 500;
    private static final String VOIDED = "(select seq from voided_evaluation)";
    private static final String ACKNOWLEDGED =
            "exists (select 1 from acknowledgment a where a.group_id = g.id and a.made_at <= ? and a.withdrawn_seq is null and a.evaluation_seq not in "
                    + VOIDED + ")";

    /**
     * Our replies count as sent only where the user is one of the parties. One that was fed back has a second row,
     * and a 997 acknowledges that one.
     */
    private static final String OPEN_GROUPS = """
            select g.id, g.utility, g.test, g.supplier, g.first_entry, g.sender, g.functional_id, g.control, g.sent_at
            from functional_group g join evaluation v on v.seq = g.id >> 32
            where g.id > ? and g.test = ? and g.sent_at <= ? and v.seq not in %s and not %s
            and (g.first_entry is not null or (v.as_option is not null and not exists (
                select 1 from functional_group t where t.control = g.control and t.id > g.id and t.test = g.test
                and t.functional_id = g.functional_id and t.gs_sender = g.gs_sender and t.gs_receiver = g.gs_receiver)))
            order by g.id limit ?""".formatted(VOIDED, ACKNOWLEDGED);

    private record Direction(Pair pair, @Nullable Role sender, Instant first, boolean usage) {}

    private final JdbcSession sql;
    private final Instant asOf;

    PartnerTraffic(JdbcSession sql, Instant asOf) {
        this.sql = sql;
        this.asOf = asOf;
    }

    /** For every pair, test and production, which directions are loaded. Replies alone do not load one. */
    public Map<Pair, Review> reviews() {
        List<Direction> loaded = sql.query(
                "select utility, test, supplier, sender, min(received_at) as earliest, max(case when kind in ('MONTHLY_USAGE', 'INTERVAL_USAGE') then 1 else 0 end) as any_usage from entry where line = 0 and utility is not null and kind not in ('ACKNOWLEDGMENT', 'APPLICATION_ADVICE', 'POSITIVE_NOTIFICATION') and received_at <= ? and (id >> 32) not in "
                        + VOIDED + " group by utility, test, supplier, sender",
                PartnerTraffic::direction,
                asOf);
        List<Direction> acknowledged = sql.query(
                "select utility, test, supplier, sender, min(sent_at) as earliest, 0 as any_usage from functional_group g where "
                        + ACKNOWLEDGED + " group by utility, test, supplier, sender",
                PartnerTraffic::direction,
                asOf);
        Map<Pair, Map<Role, Instant>> acknowledgedByPair = byPair(acknowledged);
        Set<Pair> withUsage =
                loaded.stream().filter(Direction::usage).map(Direction::pair).collect(Collectors.toSet());
        Map<Pair, Review> reviews = new HashMap<>();
        byPair(loaded)
                .forEach((pair, first) -> reviews.put(
                        pair,
                        new Review(
                                asOf,
                                first,
                                acknowledgedByPair.getOrDefault(pair, Map.of()).keySet(),
                                withUsage.contains(pair))));
        return reviews;
    }

    public void unacknowledged(boolean test, Consumer<Unacknowledged> each) {
        record Found(long id, Pair pair, OpenGroup group) {}
        Function<RowReader, Found> mapper = row -> new Found(row.number("id"), pair(row), openGroup(row));
        KeysetPages.of(PAGE, 0L, after -> sql.query(OPEN_GROUPS, mapper, after, test, asOf, asOf, PAGE), Found::id)
                .forEach(page -> {
                    Map<Long, Source> sources = SourceLookup.of(
                            sql, page.stream().map(found -> found.group.id()).toList());
                    for (Found found : page) {
                        Source first = sources.get(found.group.id());
                        each.accept(new Unacknowledged(
                                found.pair, found.group, first != null ? first : SourceLookup.ofReply(sql, found.id)));
                    }
                });
    }

    private static Map<Pair, Map<Role, Instant>> byPair(List<Direction> directions) {
        Map<Pair, Map<Role, Instant>> byPair = new HashMap<>();
        for (Direction direction : directions) {
            Map<Role, Instant> first = byPair.computeIfAbsent(direction.pair, pair -> new EnumMap<>(Role.class));
            if (direction.sender != null) {
                first.put(direction.sender, direction.first);
            }
        }
        return byPair;
    }

    private static OpenGroup openGroup(RowReader row) {
        return new OpenGroup(
                row.number("first_entry"),
                row.constantOrNull("sender", Role.class),
                row.text("functional_id"),
                row.text("control"),
                row.instant("sent_at"));
    }

    private static Direction direction(RowReader row) {
        return new Direction(
                pair(row), row.constantOrNull("sender", Role.class), row.instant("earliest"), row.flag("any_usage"));
    }

    private static Pair pair(RowReader row) {
        return new Pair(LedgerPartition.read(row), row.textOrNull("supplier"));
    }
}
