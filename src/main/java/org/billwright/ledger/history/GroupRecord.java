package org.billwright.ledger.history;

import java.time.Instant;
import org.billwright.facts.Role;
import org.billwright.ledger.LedgerPartition;
import org.billwright.ledger.db.ColumnValues;
import org.billwright.ledger.db.JdbcSession;
import org.billwright.x12.ControlNumbers;
import org.jspecify.annotations.Nullable;

/** A functional group, as a 997 will name it. The sender's role is null where it is not known. */
public record GroupRecord(
        LedgerPartition partition,
        @Nullable String supplier,
        @Nullable Role sender,
        String gsSender,
        String gsReceiver,
        String functionalId,
        String control,
        Instant sentAt) {

    /** The first and last entries are null for a group of our own replies. */
    public void insert(JdbcSession sql, long id, @Nullable Long first, @Nullable Long last) {
        sql.insert(
                """
                insert into functional_group (id, test, utility, supplier, sender, gs_sender, gs_receiver, functional_id,
                    control, sent_at, first_entry, last_entry)
                values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)""",
                id,
                partition.test(),
                partition.utility(),
                supplier,
                sender,
                gsSender,
                gsReceiver,
                functionalId,
                ColumnValues.key(ControlNumbers.normal(control)),
                sentAt,
                first,
                last);
    }
}
