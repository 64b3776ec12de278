package org.billwright.ledger.evaluations;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.billwright.facts.BillwrightException;
import org.billwright.facts.MarketTime;
import org.billwright.ledger.admin.ControlNumberRange;
import org.billwright.ledger.db.ColumnValues;
import org.billwright.ledger.db.JdbcSession;
import org.billwright.ledger.db.RowReader;
import org.billwright.ledger.history.EnvelopeParties;
import org.billwright.ledger.history.History;
import org.billwright.ledger.history.HistoryLayer;
import org.billwright.x12.ControlNumbers;
import org.billwright.x12.Interchange;
import org.jspecify.annotations.Nullable;

/** The ISA13s and GS06s that have gone from one party to another, in files and in replies. */
public final class UsedControlNumbers {

    /** What a number of ours that was given to a reply means for an interchange that bears it. */
    public enum ReplyUse {
        NONE,
        /** The interchange is that very reply, sent in as a file. */
        SAME_INTERCHANGE,
        OTHER_INTERCHANGE
    }

    /** Both are null for a number that a file used. */
    private record Use(
            @Nullable String replyRange, @Nullable String replyStamp) {}

    /** The last is the one that is written to. */
    private final List<JdbcSession> databases;

    UsedControlNumbers(List<JdbcSession> databases) {
        this.databases = databases;
    }

    public static UsedControlNumbers in(History history) {
        return new UsedControlNumbers(
                history.layers().stream().map(HistoryLayer::sql).toList());
    }

    /** Notes the interchange's own ISA13, or the GS06 of a group in it. */
    public void add(Interchange interchange, String control) {
        put(EnvelopeParties.of(interchange), control, new Use(null, null));
    }

    public ReplyUse replyUse(Interchange interchange) {
        String stamp = find(EnvelopeParties.of(interchange), interchange.control())
                .map(Use::replyStamp)
                .orElse(null);
        if (stamp == null) {
            return ReplyUse.NONE;
        }
        return stamp.equals(String.valueOf(interchange.sentAt()))
                ? ReplyUse.SAME_INTERCHANGE
                : ReplyUse.OTHER_INTERCHANGE;
    }

    /**
     * The source's numbers, less those that a file has used, or a reply under another range. A reply's number comes
     * again only when its range has wrapped.
     */
    ControlNumbers unused(ControlNumbers source, ControlNumberRange range, Instant now) {
        Use reply = new Use(
                range.toString(),
                LocalDateTime.ofInstant(now, MarketTime.ZONE)
                        .truncatedTo(ChronoUnit.MINUTES)
                        .toString());
        return (from, to) -> {
            EnvelopeParties parties = EnvelopeParties.of(from, to);
            for (long tried = 0; tried < range.size(); tried++) {
                long number = source.next(from, to);
                String control = Long.toString(number);
                if (find(parties, control)
                        .filter(use -> !range.toString().equals(use.replyRange))
                        .isEmpty()) {
                    put(parties, control, reply);
                    return number;
                }
            }
            throw BillwrightException.conflict(
                    "Every control number from " + range.first() + " to " + range.last() + " has been used with "
                            + to.id()
                            + ", so no reply can be written and nothing was recorded. Give the company another range of reply numbers.");
        };
    }

    private Optional<Use> find(EnvelopeParties parties, String control) {
        String query =
                "select reply_range, reply_stamp from used_control_number where sender = ? and receiver = ? and control = ?";
        Function<RowReader, Use> mapper = row -> new Use(row.textOrNull("reply_range"), row.textOrNull("reply_stamp"));
        String number = ColumnValues.key(ControlNumbers.normal(control));
        return databases.stream()
                .flatMap(sql -> sql.query(query, mapper, parties.sender(), parties.receiver(), number).stream())
                .reduce((lower, upper) -> upper);
    }

    private void put(EnvelopeParties parties, String control, Use use) {
        String upsert = """
                insert into used_control_number (sender, receiver, control, reply_range, reply_stamp) values (?, ?, ?, ?, ?)
                on conflict (sender, receiver, control)
                do update set reply_range = excluded.reply_range, reply_stamp = excluded.reply_stamp""";
        String number = ColumnValues.key(ControlNumbers.normal(control));
        JdbcSession top = databases.get(databases.size() - 1);
        top.update(upsert, parties.sender(), parties.receiver(), number, use.replyRange, use.replyStamp);
    }
}
