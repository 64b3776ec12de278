package org.billwright.ledger.history;

import java.util.List;
import java.util.stream.IntStream;
import org.billwright.facts.Finding;
import org.billwright.facts.Item;
import org.billwright.facts.Kind;
import org.billwright.facts.Outcome;
import org.billwright.facts.ServiceChange;
import org.billwright.facts.Standing;
import org.billwright.facts.Terms;
import org.billwright.facts.Verdict;
import org.billwright.ledger.db.JdbcSession;
import org.billwright.ledger.db.RowReader;
import org.jspecify.annotations.Nullable;

/**
 * What the rules make of an entry with its account's transactions in the order of sending.
 *
 * @param findings those that the books keep: what stops it, and any warning on an invoice. They have no place
 */
public record Revision(
        Verdict verdict, Standing standing, @Nullable ServiceChange change, List<Finding> findings) {

    public static Revision of(
            Item item, Verdict verdict, Standing standing, @Nullable ServiceChange change, List<Finding> all) {
        return new Revision(
                verdict,
                standing,
                change,
                all.stream()
                        .filter(finding -> finding.outcome() != Outcome.NOT_CHECKED
                                && (finding.outcome() != Outcome.WARN || item.kind() == Kind.INVOICE))
                        .map(finding -> Finding.of(finding.check(), finding.outcome(), finding.message()))
                        .toList());
    }

    public void insert(JdbcSession sql, long entryId, long afterSeq) {
        Terms terms = change == null ? Terms.UNKNOWN : change.terms();
        sql.update(
                """
                insert into entry_revision (entry_id, number, after_seq, verdict, standing, service_action, service_from, commodity,
                presenter, calculator, budget, residential, rate_code, checks, outcomes, messages) values (%s)""".formatted(JdbcSession.placeholders(16)),
                entryId,
                sql.number("select max(number) from entry_revision where entry_id = ?", entryId) + 1,
                afterSeq,
                verdict,
                standing,
                change == null ? null : change.action(),
                change == null ? null : change.from(),
                change == null ? null : change.commodity(),
                terms.presenter(),
                terms.calculator(),
                terms.budget(),
                terms.residential(),
                terms.rateCode(),
                findings.stream().map(Finding::check).toList(),
                findings.stream().map(Finding::outcome).toList(),
                findings.stream().map(Finding::message).toList());
    }

    static Revision read(RowReader row) {
        List<String> checks = row.texts("checks");
        List<Outcome> outcomes = row.constants("outcomes", Outcome.class);
        List<String> messages = row.texts("messages");
        return new Revision(
                row.constant("verdict", Verdict.class),
                row.constant("standing", Standing.class),
                EntryTable.change(row),
                IntStream.range(0, checks.size())
                        .mapToObj(i ->
                                Finding.of(checks.get(i), outcomes.get(i), messages.isEmpty() ? "" : messages.get(i)))
                        .toList());
    }
}
