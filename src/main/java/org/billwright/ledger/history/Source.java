package org.billwright.ledger.history;

import org.billwright.ledger.db.RowReader;
import org.jspecify.annotations.Nullable;

/**
 * Where an entry came from.
 *
 * @param evaluation its id
 * @param transaction its position in the file, from 1; null for a reply that was written to the file
 * @param line of an 814, 820, 568 or 824, from 1; null for the transaction as a whole
 */
public record Source(
        String evaluation,
        String file,
        @Nullable Integer transaction,
        @Nullable Integer line) {
    /** For days of service that only a roster gives. */
    public static final Source ROSTER = new Source("", "a roster", null, null);

    /** From the columns evaluation, file, ordinal and line. */
    public static Source read(RowReader row) {
        return new Source(
                row.text("evaluation"), row.text("file"), row.integerOrNull("ordinal"), row.integerOrNull("line"));
    }

    /** As in "in.x12, transaction 2, line 5 (evaluation 7K3...)". */
    public String words() {
        return equals(ROSTER)
                ? file
                : file + (transaction == null ? "" : ", transaction " + transaction)
                        + (line == null ? "" : ", line " + line) + " (evaluation " + evaluation + ")";
    }
}
