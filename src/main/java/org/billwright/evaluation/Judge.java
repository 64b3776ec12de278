package org.billwright.evaluation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.billwright.facts.Acknowledgment;
import org.billwright.facts.Item;
import org.billwright.facts.Receipt;
import org.billwright.facts.SentGroup;
import org.billwright.facts.Transaction;
import org.billwright.facts.Verdict;
import org.billwright.ledger.Book;
import org.billwright.ledger.History;
import org.billwright.ledger.Recording;
import org.billwright.ledger.TransactionResult;
import org.billwright.rules.AcceptanceRules;
import org.billwright.rules.facts.Neighbours;
import org.billwright.tables.UtilityProfile;
import org.billwright.x12.Group;
import org.billwright.x12.TransactionSet;
import org.jspecify.annotations.Nullable;

/** Judges transactions one after another, and enters each so that it is history for the next. */
public final class Judge {
    private final Bench bench;
    private final Recording recording;
    private int ordinal;

    Judge(Bench bench, Recording recording) {
        this.bench = bench;
        this.recording = recording;
    }

    /** Judges a transaction as test traffic, whatever its flag, and as received at its interchange's time. */
    public Judgment judgeAsTest(TransactionSet set, Neighbours neighbours) {
        return judge(Arrival.of(set, bench.directory(), null).asTest(), neighbours, position -> Optional.empty());
    }

    /** Fetches at once the history that these will need. */
    void expect(List<Arrival> arrivals) {
        Map<Book, List<Item>> items = new HashMap<>();
        int room = History.MOST_EXPECTED;
        for (Arrival arrival : arrivals) {
            Transaction transaction = arrival.transaction();
            UtilityProfile utility = utility(transaction, List.of());
            if (transaction != null && utility != null) {
                List<Item> own = items.computeIfAbsent(
                        new Book(utility.id(), arrival.receipt().test()), book -> new ArrayList<>());
                own.add(transaction.item());
                if (transaction.lines().size() <= room) {
                    room -= transaction.lines().size();
                    transaction.lines().forEach(line -> own.add(line.item()));
                }
            }
        }
        items.forEach(recording.history()::expect);
    }

    Judgment judge(Arrival arrival, Neighbours neighbours, IntFunction<Optional<TransactionResult>> postedBefore) {
        TransactionSet set = arrival.set();
        Transaction transaction = arrival.transaction();
        Receipt receipt = arrival.receipt();
        List<SentGroup> groups = transaction instanceof Acknowledgment acknowledgment
                ? acknowledged(set, acknowledgment, receipt)
                : List.of();
        UtilityProfile utility = utility(transaction, groups);
        Hearing hearing = new Hearing(++ordinal, set, transaction, utility, receipt, recording);
        Optional<TransactionResult> posted = postedBefore.apply(ordinal);
        if (posted.isPresent()) {
            return hearing.repeat(posted.get());
        }
        if (!set.sound()) {
            return hearing.dismiss(Verdict.REJECTED, List.of());
        }
        if (transaction == null) {
            return hearing.dismiss(Verdict.UNCHECKED, List.of(SyntaxFindings.notEnergy(set)));
        }
        if (utility == null) {
            return hearing.dismiss(
                    Verdict.UNCHECKED,
                    List.of(SyntaxFindings.unknownUtility(transaction.parties().utility())));
        }
        List<SentGroup> own = groups.stream()
                .filter(group -> group.utility().equals(utility.id()))
                .toList();
        Dossier dossier = new Dossier(
                recording.history(),
                new Book(utility.id(), receipt.test()),
                set,
                transaction,
                List.of(receipt, neighbours),
                own);
        AcceptanceRules rules = bench.ruleSet().acceptance(transaction.item().kind());
        return hearing.decide(transaction, dossier, facts -> rules.judge(utility, facts));
    }

    private List<SentGroup> acknowledged(TransactionSet set, Acknowledgment acknowledgment, Receipt receipt) {
        Group group = set.group();
        return recording
                .history()
                .groups(
                        receipt.test(),
                        acknowledgment.functionalId(),
                        acknowledgment.groupControl(),
                        group == null ? null : group.receiver(),
                        group == null ? null : group.sender());
    }

    /** A 997 that comes through a service bureau names no party, and is for the utility of the group that it answers. */
    private @Nullable UtilityProfile utility(@Nullable Transaction transaction, List<SentGroup> acknowledged) {
        if (transaction == null) {
            return null;
        }
        UtilityProfile utility = bench.named() != null ? bench.named() : bench.byDuns(transaction);
        if (utility == null && !acknowledged.isEmpty()) {
            return bench.directory()
                    .utilities()
                    .find(acknowledged.get(acknowledged.size() - 1).utility())
                    .orElse(null);
        }
        return utility;
    }
}
