package org.billwright.ledger.history;

import java.time.LocalDateTime;
import java.util.Objects;
import org.apache.commons.lang3.StringUtils;
import org.billwright.facts.Receipt;
import org.billwright.ledger.db.ColumnValues;
import org.billwright.ledger.db.JdbcSession;
import org.billwright.ledger.db.RowReader;
import org.billwright.rules.facts.InterchangeReject;
import org.billwright.x12.ControlNumbers;

/** A TA1 that rejects an interchange, as the ledger keeps it. */
public record RecordedTa1(EnvelopeParties parties, InterchangeReject reject, Receipt receipt) {

    public void insert(JdbcSession sql, long id) {
        sql.insert(
                "insert into interchange_reject (id, test, sender, receiver, control, stamp, reason, rejected_at) values (?, ?, ?, ?, ?, ?, ?, ?)",
                id,
                receipt.test(),
                parties.sender(),
                parties.receiver(),
                ColumnValues.key(ControlNumbers.normal(reject.control())),
                Objects.toString(reject.stamp(), null),
                reject.reason(),
                receipt.at());
    }

    public static RecordedTa1 read(RowReader row) {
        String stamp = row.textOrNull("stamp");
        return new RecordedTa1(
                new EnvelopeParties(row.text("sender"), row.text("receiver")),
                new InterchangeReject(
                        StringUtils.leftPad(row.text("control"), 9, '0'),
                        stamp == null ? null : LocalDateTime.parse(stamp),
                        row.text("reason")),
                new Receipt(row.instant("rejected_at"), row.flag("test")));
    }
}
