package org.billwright.ledger.accounts;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.billwright.facts.EarlierCopy;
import org.billwright.facts.Entry;
import org.billwright.facts.Finding;
import org.billwright.facts.Item;
import org.billwright.facts.Kind;
import org.billwright.facts.Outcome;
import org.billwright.facts.Standing;
import org.billwright.facts.StandingBasis;
import org.billwright.ledger.LedgerPartition;
import org.billwright.ledger.books.RulesResults;
import org.billwright.ledger.db.JdbcSession;
import org.billwright.ledger.db.RowReader;
import org.billwright.ledger.evaluations.FindingTable;
import org.billwright.ledger.history.History;
import org.billwright.rules.review.Counterpart;
import org.billwright.rules.review.InvoiceFinding;
import org.billwright.rules.review.Stop;
import org.jspecify.annotations.Nullable;

/** Looks up why an entry is held or not posted, and what else the ledger has that may have taken its place. */
public final class RejectionLookup {
    /** Enough of a rejected transaction's lines to know it again under another id. */
    private static final int LINES_COMPARED = 5;

    private final JdbcSession sql;
    private final History history;

    RejectionLookup(JdbcSession sql, History history) {
        this.sql = sql;
        this.history = history;
    }

    /** Whether the entry is held or rejected in its own right, rather than as a part of its transaction. */
    public boolean stoppedByItself(Entry entry) {
        boolean refused = entry.standing() == Standing.REJECTED || entry.standing() == Standing.REVERSED;
        if (entry.item().whole()) {
            return refused || entry.standing() == Standing.HELD;
        }
        return refused
                && entry.item().kind().linesStandAlone()
                && history.entries("id = ?", entry.transactionId()).stream().anyMatch(Entry::posted);
    }

    /** Whether the books and the verdict differ on the entry in its own right, rather than as a part of its transaction. */
    public boolean disputedByItself(Entry entry) {
        return entry.disputed()
                && (entry.item().whole()
                        || (entry.item().kind().linesStandAlone()
                                && history.entry(entry.transactionId())
                                        .filter(whole -> whole.posted() && !whole.disputed())
                                        .isPresent()));
    }

    public boolean copyDisputedOtherWay(LedgerPartition partition, Entry entry) {
        return history.entry(entry.transactionId()).stream()
                .flatMap(whole -> history.all().copiesOf(partition, whole.item()).stream())
                .map(EarlierCopy::entry)
                .filter(copy -> copy.id() != entry.transactionId())
                .flatMap(copy -> history.withLines(copy).stream())
                .anyMatch(other -> other.disputed()
                        && other.posted() != entry.posted()
                        && (entry.item().account() == null
                                || other.item().account() == null
                                || entry.item().account().equals(other.item().account())));
    }

    /** What the rules need to say whether the entry has been replaced: its stop, and its counterparts. */
    public List<Object> facts(LedgerPartition partition, Entry entry) {
        List<Object> facts = new ArrayList<>(List.of(why(entry)));
        if (!entry.posted()) {
            facts.addAll(counterparts(partition, entry));
            for (Entry line : firstLines(entry)) {
                facts.add(new Stop(line, line.receivedAt(), List.of(), "", false));
                facts.addAll(counterparts(partition, line));
            }
        }
        return facts;
    }

    public Stop why(Entry entry) {
        StandingBasis basis = entry.basis();
        if (basis.authority() == StandingBasis.Authority.RULES) {
            return byFindings(entry);
        }
        String query = """
                select a.made_at, a.author, a.reason, a.partner_reason,
                (select min(c.resend) from correction c
                    where c.entry_id = ? and c.made_at = a.made_at and (c.line is null or c.line = ?)) as resend,
                (select v.id from evaluation v where v.seq = a.cause_seq) as evaluation
                from amendment a where a.entry_id = ? and a.made_at = ? and a.standing = ? and a.withdrawn_seq is null
                and coalesce(a.cause_seq, 0) not in (select seq from voided_evaluation)
                order by a.id desc limit 1""";
        return sql.first(
                        query,
                        row -> byAmendment(entry, row),
                        entry.transactionId(),
                        entry.item().line(),
                        entry.id(),
                        basis.since(),
                        entry.standing())
                .orElseThrow();
    }

    /** The warnings and holds that the rules have for these invoices. */
    public List<InvoiceFinding> findingsOn(List<Entry> invoices) {
        RulesResults results = new RulesResults(history);
        Set<Long> withAny = results.withFindings(invoices);
        return invoices.stream()
                .filter(invoice -> withAny.contains(invoice.id()))
                .flatMap(invoice -> results.current(invoice).findings().stream()
                        .map(finding -> new InvoiceFinding(invoice, finding.check(), finding.message())))
                .toList();
    }

    private static Stop byAmendment(Entry entry, RowReader row) {
        String author = row.textOrNull("author");
        String partnerReason = row.textOrNull("partner_reason");
        String reason = author != null
                ? author + " wrote: " + row.textOrNull("reason")
                : "The partner rejected it, in evaluation " + row.textOrNull("evaluation") + "."
                        + (partnerReason == null ? "" : " The reason: " + partnerReason + ".");
        boolean resend = !Boolean.FALSE.equals(row.flagOrNull("resend"));
        return new Stop(entry, row.instant("made_at"), List.of(), reason, resend, author == null);
    }

    private Stop byFindings(Entry entry) {
        List<Finding> causes = causes(entry);
        return new Stop(
                entry,
                entry.receivedAt(),
                causes.stream().map(Finding::check).distinct().toList(),
                causes.isEmpty() ? "" : causes.get(0).message(),
                true);
    }

    /** The findings for which the rules hold or reject it. A line that has none fell with its transaction. */
    public List<Finding> causes(Entry entry) {
        Outcome outcome = entry.standing() == Standing.HELD ? Outcome.HOLD : Outcome.REJECT;
        List<Finding> own = history.top()
                .revision(entry)
                .map(revision -> revision.findings().stream()
                        .filter(finding -> finding.outcome() == outcome)
                        .toList())
                .orElseGet(() -> FindingTable.with(
                        sql, entry.transactionId(), outcome, entry.item().line()));
        return own.isEmpty() ? FindingTable.ofHeading(sql, entry.transactionId(), outcome) : own;
    }

    /** A few lines of a rejected 820 or 568, by which a resend under another id can be known. */
    private List<Entry> firstLines(Entry transaction) {
        return transaction.item().whole() && transaction.item().kind().linesStandAlone()
                ? history.entries(
                        "id > ? and id <= ? and id - line = ?",
                        transaction.id(),
                        transaction.id() + LINES_COMPARED,
                        transaction.id())
                : List.of();
    }

    /** Its copies, and the entries of its set on its own account and on that of whatever it cites. */
    private List<Counterpart> counterparts(LedgerPartition partition, Entry stopped) {
        Item item = stopped.item();
        Map<Long, Counterpart> found = new LinkedHashMap<>();
        if (item.whole()) {
            history.all()
                    .copiesOf(partition, item)
                    .forEach(copy -> found.put(
                            copy.entry().id(), new Counterpart(stopped.id(), copy.entry(), copy.openLines())));
        }
        List<Entry> others = new ArrayList<>();
        if (item.reference() != null) {
            others.addAll(history.withReference(partition, item.reference()));
        }
        accountsOf(partition, item)
                .forEach(account ->
                        others.addAll(history.account(partition, account, null).entries()));
        others.forEach(other -> found.putIfAbsent(other.id(), new Counterpart(stopped.id(), other, 0)));
        return found.values().stream()
                .filter(other -> other.entry().transactionId() != stopped.transactionId()
                        && other.entry().item().set().equals(item.set())
                        && Objects.equals(other.entry().item().supplier(), item.supplier()))
                .toList();
    }

    private List<String> accountsOf(LedgerPartition partition, Item item) {
        Stream<@Nullable String> cited = Stream.of(item.usageReference(), item.refersTo())
                .filter(Objects::nonNull)
                .flatMap(id -> history.withReference(partition, id).stream())
                .filter(entry -> entry.item().kind().billable() || entry.item().kind() == Kind.INVOICE)
                .map(entry -> entry.item().account());
        return Stream.concat(Stream.of(item.account()), cited)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }
}
