package org.billwright.ledger.accounts;

import java.time.Instant;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.billwright.facts.RosterAccount;
import org.billwright.facts.Terms;
import org.billwright.ledger.Ledger;
import org.billwright.ledger.LedgerPartition;
import org.jspecify.annotations.Nullable;

/** Records imported rosters. */
public final class Rosters {
    /** One import. A full one lists every account that the utility has. */
    public record Import(
            LedgerPartition partition,
            boolean full,
            String file,
            Instant at,
            @Nullable String author) {}

    private final Ledger ledger;

    public Rosters(Ledger ledger) {
        this.ledger = ledger;
    }

    /** Records every account that the source hands over, or none of them if it throws. Returns how many there were. */
    public long record(Import roster, Consumer<Consumer<RosterAccount>> source) {
        return ledger.database().write(sql -> {
            long id = sql.number("select max(id) from roster") + 1;
            sql.update(
                    "insert into roster (id, after_seq, utility, test, complete, file, made_at, author) values (?, ?, ?, ?, ?, ?, ?, ?)",
                    id,
                    ledger.lastSeq(sql),
                    roster.partition.utility(),
                    roster.partition.test(),
                    roster.full,
                    roster.file,
                    roster.at,
                    roster.author);
            AtomicLong rows = new AtomicLong();
            source.accept(row -> {
                Terms terms = row.terms();
                sql.insert(
                        "insert into roster_account (roster_id, account, commodity, supplier, presenter, calculator, budget, residential, starts, ends) values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
                        id,
                        row.account(),
                        row.commodity(),
                        row.supplier(),
                        terms.presenter(),
                        terms.calculator(),
                        terms.budget(),
                        terms.residential(),
                        row.start(),
                        row.end());
                rows.incrementAndGet();
            });
            return rows.get();
        });
    }
}
