package org.billwright.accounts.exceptions;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.billwright.accounts.SupplierHistory;
import org.billwright.facts.AccountHistory;
import org.billwright.facts.Entry;
import org.billwright.facts.Kind;
import org.billwright.ledger.LedgerPartition;
import org.billwright.ledger.accounts.LedgerSnapshot;
import org.billwright.ledger.accounts.PartnerTraffic;
import org.billwright.ledger.accounts.RejectionLookup;
import org.billwright.ledger.history.Source;
import org.billwright.ledger.history.UnresolvedRejects;
import org.billwright.rules.RuleSet;
import org.billwright.rules.facts.BooksWanted;
import org.billwright.rules.review.OtherSuppliersService;
import org.billwright.rules.review.Remark;
import org.billwright.rules.review.Review;
import org.billwright.rules.review.VerdictDispute;
import org.billwright.tables.Utilities;
import org.jspecify.annotations.Nullable;

/** One pass over the ledger: each account, each entry of no account, each open group and each unresolved reject is put to the rules. */
final class ExceptionScan {
    private final LedgerSnapshot snapshot;
    private final RuleSet ruleSet;
    private final Utilities utilities;
    private final ExceptionScope scope;
    private final ExceptionReportBuilder builder;
    private final Map<PartnerTraffic.Pair, Review> reviews = new HashMap<>();
    /** By the entry of a rejected remittance. */
    private final Map<Long, BigDecimal> listedAsUnpaid = new HashMap<>();

    ExceptionScan(
            LedgerSnapshot snapshot,
            RuleSet ruleSet,
            Utilities utilities,
            ExceptionScope scope,
            ExceptionReportBuilder builder) {
        this.snapshot = snapshot;
        this.ruleSet = ruleSet;
        this.utilities = utilities;
        this.scope = scope;
        this.builder = builder;
    }

    void run() {
        List<LedgerPartition> partitions = partitions();
        String account = scope.account();
        for (LedgerPartition partition : partitions) {
            if (account == null) {
                snapshot.accounts(partition, (number, history) -> review(partition, number, history));
            } else {
                review(partition, account, snapshot.history().account(partition, account, null));
            }
        }
        if (account == null && !partitions.isEmpty()) {
            snapshot.entriesWithoutAccount(scope.test(), this::review);
            snapshot.partnerTraffic()
                    .unacknowledged(
                            scope.test(),
                            open -> decide(
                                    open.pair(),
                                    () -> List.of(open.group()),
                                    List.of(),
                                    new ExceptionReportBuilder.Origin(
                                            null, null, open.group().control(), open.source())));
        }
        snapshot.history().unresolvedRejects().forEach(scope.test(), snapshot.asOf(), this::review);
    }

    /** Such a reject may be all that the ledger has of its two parties. */
    private void review(UnresolvedRejects.Listed listed) {
        UnresolvedRejects.Answer answer = listed.answer();
        PartnerTraffic.Pair pair = new PartnerTraffic.Pair(answer.partition(), answer.supplier());
        if (inScope(pair)
                && utilities.find(pair.partition().utility()).isPresent()
                && (scope.account() == null || scope.account().equals(answer.account()))) {
            reviews.putIfAbsent(pair, new Review(snapshot.asOf(), Map.of(), Set.of(), false));
            decide(
                    pair,
                    () -> List.of(listed.reject()),
                    List.of(),
                    new ExceptionReportBuilder.Origin(
                            answer.account(), answer.set(), answer.reference(), listed.source()));
        }
    }

    private boolean inScope(PartnerTraffic.Pair pair) {
        return pair.isOf(scope.test(), scope.utility(), scope.supplier());
    }

    /** Keeps the pairs that are in scope, and says what else the user may have meant. */
    private List<LedgerPartition> partitions() {
        Map<PartnerTraffic.Pair, Review> all = snapshot.partnerTraffic().reviews();
        Set<String> unlisted = new TreeSet<>();
        all.forEach((pair, review) -> {
            String utility = pair.partition().utility();
            if (inScope(pair)) {
                if (utilities.find(utility).isPresent()) {
                    reviews.put(pair, review);
                } else {
                    unlisted.add(utility);
                }
            }
        });
        unlisted.forEach(utility -> builder.note("The ledger has transactions of " + utility
                + ", which is not in the utilities table. They are left out."));
        if (reviews.isEmpty() && unlisted.isEmpty()) {
            boolean other =
                    all.keySet().stream().anyMatch(pair -> pair.partition().test() != scope.test());
            builder.note(
                    "By then the ledger had no such " + (scope.test() ? "test" : "production") + " traffic to look at."
                            + (other
                                    ? " It does have " + (scope.test() ? "production" : "test")
                                            + " traffic, which is reported apart."
                                    : ""));
        }
        return reviews.keySet().stream()
                .map(PartnerTraffic.Pair::partition)
                .distinct()
                .sorted(Comparator.comparing(LedgerPartition::utility))
                .toList();
    }

    private void review(LedgerPartition partition, String account, AccountHistory history) {
        for (SupplierHistory own : SupplierHistory.in(history, ruleSet.rules())) {
            decide(
                    new PartnerTraffic.Pair(partition, own.supplier()),
                    () -> {
                        List<Object> facts = new ArrayList<>(own.entries());
                        facts.addAll(own.services());
                        own.otherServices().forEach(service -> facts.add(new OtherSuppliersService(service)));
                        facts.addAll(snapshot.rejections()
                                .findingsOn(own.entries().stream()
                                        .filter(entry ->
                                                entry.posted() && entry.item().kind() == Kind.INVOICE)
                                        .toList()));
                        own.entries().forEach(entry -> facts.addAll(stopsAndDisputes(partition, entry)));
                        return facts;
                    },
                    own.entries(),
                    new ExceptionReportBuilder.Origin(account, null, null, Source.ROSTER));
        }
    }

    private void review(LedgerSnapshot.EntryWithoutAccount loose) {
        Entry entry = loose.entry();
        decide(
                new PartnerTraffic.Pair(loose.partition(), entry.item().supplier()),
                () -> {
                    List<Object> facts = stopsAndDisputes(loose.partition(), entry);
                    BigDecimal listed = listedAsUnpaid.get(entry.id());
                    if (listed != null) {
                        facts.add(new Remark.ListedAsUnpaid(entry.id(), listed));
                    }
                    return facts;
                },
                List.of(entry),
                null);
    }

    private List<Object> stopsAndDisputes(LedgerPartition partition, Entry entry) {
        RejectionLookup rejections = snapshot.rejections();
        List<Object> facts =
                new ArrayList<>(rejections.stoppedByItself(entry) ? rejections.facts(partition, entry) : List.of());
        if (rejections.disputedByItself(entry)) {
            facts.add(new VerdictDispute(
                    entry,
                    entry.posted() ? "" : rejections.why(entry).reason(),
                    rejections.copyDisputedOtherWay(partition, entry)));
        }
        return facts;
    }

    private void decide(
            PartnerTraffic.Pair pair,
            Supplier<List<Object>> subject,
            List<Entry> entries,
            ExceptionReportBuilder.@Nullable Origin origin) {
        Review review = reviews.get(pair);
        List<Object> facts = review == null ? new ArrayList<>() : new ArrayList<>(subject.get());
        if (review != null && !facts.isEmpty()) {
            facts.add(review);
            facts.add(new BooksWanted());
            List<Remark> remarks =
                    ruleSet.review().decide(utilities.byId(pair.partition().utility()), facts, Remark.class);
            for (Remark remark : remarks) {
                if (remark instanceof Remark.ListedAsUnpaid listed) {
                    listedAsUnpaid.merge(listed.transactionId(), listed.amount(), BigDecimal::add);
                }
            }
            builder.add(pair, review, remarks, entries, origin);
        }
    }
}
