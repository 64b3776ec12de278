package org.billwright.accounts.exceptions;

import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.billwright.facts.Entry;
import org.billwright.facts.Fingerprint;
import org.billwright.facts.Item;
import org.billwright.facts.MarketTime;
import org.billwright.ledger.accounts.ExceptionRow;
import org.billwright.ledger.accounts.ExceptionStore;
import org.billwright.ledger.accounts.LedgerSnapshot;
import org.billwright.ledger.accounts.PartnerTraffic;
import org.billwright.ledger.history.Source;
import org.billwright.rules.review.Concern;
import org.billwright.rules.review.Remark;
import org.billwright.rules.review.Review;
import org.billwright.tables.exceptions.ExceptionKind;
import org.jspecify.annotations.Nullable;

/** Gathers what the rules conclude into a report, holding only a batch of rows at a time. */
final class ExceptionReportBuilder {
    private static final int BATCH = 1024;
    private static final int ID_DIGITS = 20;

    /** What a row says of its subject, and the file that this came in. */
    record Origin(
            @Nullable String account,
            @Nullable String set,
            @Nullable String reference,
            Source source) {}

    private record Waiting(
            PartnerTraffic.Pair pair,
            Remark.Raised raised,
            long age,
            @Nullable Origin origin,
            String id) {}

    private record UnwatchedKey(PartnerTraffic.Pair pair, Remark.Unwatched unwatched) {}

    private final LedgerSnapshot snapshot;
    private final ExceptionStore store;
    private final List<Waiting> waiting = new ArrayList<>();
    private final Map<ExceptionKind, ExceptionTotal> totals = new EnumMap<>(ExceptionKind.class);
    private final Map<UnwatchedKey, Long> unwatched = new LinkedHashMap<>();
    private final List<String> notes = new ArrayList<>();

    ExceptionReportBuilder(LedgerSnapshot snapshot, ExceptionStore store) {
        this.snapshot = snapshot;
        this.store = store;
    }

    /**
     * @param entries those that the rules were given
     * @param origin of the remarks that are on none of them
     */
    void add(
            PartnerTraffic.Pair pair,
            Review review,
            List<Remark> remarks,
            List<Entry> entries,
            @Nullable Origin origin) {
        for (Remark remark : remarks) {
            if (remark instanceof Remark.Raised raised) {
                Concern concern = raised.concern();
                Entry entry = entries.stream()
                        .filter(each -> concern.item() != null && each.id() == concern.id())
                        .findFirst()
                        .orElse(null);
                waiting.add(new Waiting(
                        pair,
                        raised,
                        review.age(concern.since()),
                        concern.item() == null ? origin : null,
                        id(pair, concern, entry, origin)));
            } else if (remark instanceof Remark.Unwatched key) {
                unwatched.merge(new UnwatchedKey(pair, key), 1L, Long::sum);
            }
        }
        if (waiting.size() >= BATCH) {
            flush();
        }
    }

    void note(String note) {
        notes.add(note);
    }

    ExceptionReport finish(Instant asOf, String ruleSet) {
        flush();
        unwatched.forEach((key, count) -> notes.add(String.format(
                Locale.ROOT,
                "%s: %,d %s at %s for supplier %s, because %s.",
                key.unwatched.kind().title(),
                count,
                count == 1 ? "possible case is left out" : "possible cases are left out",
                key.pair.partition().utility(),
                Objects.toString(key.pair.supplier(), "(not stated)"),
                key.unwatched.reason())));
        return new ExceptionReport(asOf, ruleSet, List.copyOf(totals.values()), List.copyOf(notes), store);
    }

    private void flush() {
        Map<Long, Source> sources = snapshot.sources(waiting.stream()
                .filter(each -> each.origin == null)
                .map(each -> each.raised.concern().id())
                .toList());
        List<ExceptionRow> rows =
                waiting.stream().map(each -> row(each, sources)).toList();
        rows.forEach(row -> totals.merge(row.exception(), ExceptionTotal.of(row), ExceptionTotal::plus));
        store.add(rows);
        waiting.clear();
    }

    private static ExceptionRow row(Waiting waiting, Map<Long, Source> sources) {
        Concern concern = waiting.raised.concern();
        Origin origin = waiting.origin != null ? waiting.origin : origin(concern, sources);
        return new ExceptionRow(
                concern.kind(),
                waiting.pair.partition().utility(),
                waiting.pair.supplier(),
                origin.account,
                origin.set,
                origin.reference,
                MarketTime.dateOf(concern.since()),
                waiting.age,
                concern.amount(),
                concern.message().strip(),
                waiting.raised.rule().toString(),
                origin.source,
                waiting.id,
                concern.estimate());
    }

    /** From what the files say, and from no id of the ledger's, so that it is the same whatever the order of loading. */
    private static String id(
            PartnerTraffic.Pair pair, Concern concern, @Nullable Entry entry, @Nullable Origin origin) {
        Fingerprint id = new Fingerprint()
                .add(concern.kind())
                .add(pair.partition().utility())
                .add(pair.partition().test())
                .add(pair.supplier());
        Concern.Days days = concern.days();
        if (days != null) {
            id.add(entry != null ? entry.item().account() : Objects.requireNonNull(origin).account)
                    .add(days.commodity())
                    .add(days.unmetered())
                    .add(days.period().start());
        } else if (entry != null) {
            id.add(entry.item().account())
                    .add(entry.item().reference())
                    .add(entry.item().line())
                    .add(entry.receivedAt())
                    .add(entry.sendingKey().position());
        } else {
            id.add(concern.since()).add(concern.message()).add(origin == null ? null : origin.source.transaction());
        }
        return id.hex(ID_DIGITS);
    }

    private static Origin origin(Concern concern, Map<Long, Source> sources) {
        Item item = Objects.requireNonNull(concern.item());
        return new Origin(
                item.account(), item.set(), item.reference(), Objects.requireNonNull(sources.get(concern.id())));
    }
}
