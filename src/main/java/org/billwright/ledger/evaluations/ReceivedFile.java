package org.billwright.ledger.evaluations;

import java.time.Instant;
import java.util.List;
import org.billwright.ledger.Ledger;
import org.billwright.ledger.db.WhereClause;
import org.jspecify.annotations.Nullable;

/** A recorded file that is not voided, by its evaluation's id. */
public record ReceivedFile(String evaluation, long transactions) {
    /** Those with a transaction received between these times, both included, in the order of recording. Null is open. */
    public static List<ReceivedFile> between(Ledger ledger, @Nullable Instant first, @Nullable Instant last) {
        WhereClause received =
                new WhereClause().and("e.received_at >= ?", first).and("e.received_at <= ?", last);
        String query = """
                select id as evaluation, accepted + partial + held + rejected + unchecked as transactions from evaluation
                where not exists (select 1 from voided_evaluation v where v.seq = evaluation.seq)
                    and exists (select 1 from entry e where e.id > (seq << 32) and e.id < ((seq + 1) << 32) and %s)
                order by seq""".formatted(received.sql());
        return ledger.database().list(ReceivedFile.class, query, received.values());
    }
}
