package org.billwright.ledger;

import org.billwright.ledger.db.RowReader;

/** One utility's test or production traffic. Partitions never mix. */
public record LedgerPartition(String utility, boolean test) {
    public static LedgerPartition read(RowReader row) {
        return new LedgerPartition(row.text("utility"), row.flag("test"));
    }
}
