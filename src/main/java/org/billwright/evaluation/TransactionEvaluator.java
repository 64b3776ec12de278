package org.billwright.evaluation;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.billwright.facts.Acknowledgment;
import org.billwright.facts.Item;
import org.billwright.facts.Receipt;
import org.billwright.facts.SendingKey;
import org.billwright.facts.SentGroup;
import org.billwright.facts.Transaction;
import org.billwright.facts.Verdict;
import org.billwright.ledger.LedgerPartition;
import org.billwright.ledger.books.AnswerRef;
import org.billwright.ledger.evaluations.EarlierResult;
import org.billwright.ledger.evaluations.Recording;
import org.billwright.ledger.history.History;
import org.billwright.ledger.history.HistoryView;
import org.billwright.ledger.history.Viewpoint;
import org.billwright.replies.EvaluatedTransaction;
import org.billwright.replies.OwnParty;
import org.billwright.rules.AcceptanceRules;
import org.billwright.rules.Decision;
import org.billwright.rules.Rules;
import org.billwright.rules.facts.EnvelopeContents;
import org.billwright.rules.facts.Neighbours;
import org.billwright.rules.facts.UnknownUtility;
import org.billwright.tables.UtilityProfile;
import org.billwright.x12.FunctionalGroup;
import org.billwright.x12.TransactionSet;
import org.jspecify.annotations.Nullable;

/** Judges transactions one after another, and enters each so that it is history for the next. */
public final class TransactionEvaluator {
    private final EvaluationContext context;
    private final Recording recording;
    private final OwnParty ownParty;
    private final LongStream.Builder outOfOrder = LongStream.builder();
    private int ordinal;

    TransactionEvaluator(EvaluationContext context, Recording recording, OwnParty ownParty) {
        this.ownParty = ownParty;
        this.context = context;
        this.recording = recording;
    }

    /** Judges a transaction as test traffic, whatever its flag, and as received at this time. */
    public EvaluatedTransaction evaluateAsTest(TransactionSet set, Instant receivedAt, Neighbours neighbours) {
        return evaluate(
                ParsedTransaction.of(set, context, receivedAt).asTest(),
                neighbours,
                position -> EarlierResult.NOTHING,
                List.of());
    }

    /** The ids of the entries that were not judged in the order of sending. Ask once, at the end. */
    LongStream outOfOrder() {
        return outOfOrder.build();
    }

    /** Fetches at once the history that these will need. */
    void prefetch(List<ParsedTransaction> batch) {
        Map<LedgerPartition, List<Item>> items = new HashMap<>();
        int room = History.BATCH_SIZE;
        for (ParsedTransaction parsed : batch) {
            Transaction transaction = parsed.transaction();
            UtilityProfile utility = utility(transaction, List.of());
            if (transaction != null && utility != null) {
                List<Item> own = items.computeIfAbsent(
                        new LedgerPartition(utility.id(), parsed.receipt().test()), partition -> new ArrayList<>());
                own.add(transaction.item());
                if (transaction.lines().size() <= room) {
                    room -= transaction.lines().size();
                    transaction.lines().forEach(line -> own.add(line.item()));
                }
            }
        }
        items.forEach(recording.history()::prefetch);
    }

    /**
     * @param earlierResultAt what earlier recordings have settled of the transaction at a position
     * @param ofEnvelope what the rules are told of its interchange
     */
    EvaluatedTransaction evaluate(
            ParsedTransaction parsed,
            Neighbours neighbours,
            IntFunction<EarlierResult> earlierResultAt,
            List<Object> ofEnvelope) {
        TransactionSet set = parsed.set();
        Transaction transaction = parsed.transaction();
        Receipt receipt = parsed.receipt();
        List<SentGroup> groups = transaction instanceof Acknowledgment acknowledgment
                ? acknowledged(recording.history(), set, acknowledgment, receipt.test(), Instant.MAX)
                : List.of();
        UtilityProfile utility = utility(transaction, groups);
        Rules rulesInForce = context.ruleSet().rules();
        VerdictRecorder recorder =
                new VerdictRecorder(rulesInForce, ++ordinal, set, transaction, utility, receipt, recording);
        EarlierResult earlier = earlierResultAt.apply(ordinal);
        if (earlier instanceof EarlierResult.Repeat repeat) {
            return recorder.repeat(repeat.result());
        }
        if (earlier instanceof EarlierResult.Rejected rejected) {
            return recorder.keepRejected(rejected.entry());
        }
        if (!set.sound()) {
            return recorder.enterWithoutRules(Verdict.REJECTED, List.of());
        }
        if (transaction == null) {
            return recorder.enterWithoutRules(Verdict.UNCHECKED, List.of(SyntaxFindings.notEnergy(set)));
        }
        List<Object> commonFacts = new ArrayList<>(ofEnvelope);
        commonFacts.addAll(List.of(receipt, neighbours));
        if (transaction instanceof Acknowledgment) {
            commonFacts.add(new EnvelopeContents(recording.history().envelopes()::transactionsOf));
        }
        AcceptanceRules acceptance =
                context.ruleSet().acceptance(transaction.item().kind());
        if (utility == null) {
            commonFacts.add(new UnknownUtility());
            String duns = transaction.parties().utility();
            return recorder.leaveUnchecked(
                    transaction,
                    new FactCollector(
                            rulesInForce,
                            recording.history().all(),
                            null,
                            null,
                            set,
                            transaction,
                            commonFacts,
                            List.of()),
                    facts -> acceptance.evaluate(context.blank(), facts),
                    SyntaxFindings.unknownUtility(
                            transaction.parties(),
                            duns != null && context.parties().isUtility(duns)));
        }
        LedgerPartition partition = new LedgerPartition(utility.id(), receipt.test());
        List<SentGroup> own = groups.stream()
                .filter(group -> group.utility().equals(utility.id()))
                .toList();
        Function<List<Object>, Decision> rules = facts -> acceptance.evaluate(utility, facts);
        long id = recording.nextEntryId();
        Item item = transaction.item();
        Viewpoint arriving = new Viewpoint(
                id, item, SendingKey.of(receipt.at(), item, SendingKey.position(set.interchangeNumber(), ordinal)));
        Supplier<FactCollector> collectors = () -> new FactCollector(
                rulesInForce,
                HistoryView.forVerdictOn(recording.history(), partition, item),
                arriving,
                partition,
                set,
                transaction,
                commonFacts,
                own);
        FactCollector collector = collectors.get();
        if (new EffectRecorder(recording.books()).supersede(collector, rules, new AnswerRef(id, receipt.at()))) {
            collector = collectors.get();
        }
        EvaluatedTransaction evaluated = recorder.decide(
                transaction,
                collector,
                rules,
                ((EarlierResult.Lines) earlier).rejected(),
                ownParty.repliesAsReceiver(set, transaction));
        collector.outOfOrder().stream().forEach(line -> outOfOrder.add(id + line));
        if (own.stream()
                .anyMatch(group ->
                        group.acknowledgedAt() != null && group.acknowledgedAt().isAfter(receipt.at()))) {
            outOfOrder.add(id);
        }
        return evaluated;
    }

    /** The groups that a 997 may be for, with the 997s that they had up to that moment. */
    static List<SentGroup> acknowledged(
            History history, TransactionSet set, Acknowledgment acknowledgment, boolean test, Instant until) {
        FunctionalGroup group = set.group();
        return history.envelopes()
                .groups(
                        test,
                        acknowledgment.functionalId(),
                        acknowledgment.groupControl(),
                        group == null ? null : group.receiver(),
                        group == null ? null : group.sender(),
                        until);
    }

    /** A 997 that comes through a service bureau names no party, and is for the utility of the group that it answers. */
    private @Nullable UtilityProfile utility(@Nullable Transaction transaction, List<SentGroup> acknowledged) {
        if (transaction == null) {
            return null;
        }
        UtilityProfile utility = context.utilityOf(transaction);
        if (utility == null && !acknowledged.isEmpty()) {
            return context.parties()
                    .utilities()
                    .find(acknowledged.get(acknowledged.size() - 1).utility())
                    .orElse(null);
        }
        return utility;
    }
}
