package org.billwright.evaluation;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.billwright.facts.Finding;
import org.billwright.facts.Kind;
import org.billwright.facts.Receipt;
import org.billwright.facts.SentInterchange;
import org.billwright.facts.mapping.ReasonCodes;
import org.billwright.ledger.LedgerPartition;
import org.billwright.ledger.evaluations.Recording;
import org.billwright.ledger.evaluations.TransactionResult;
import org.billwright.ledger.history.EnvelopeHistory;
import org.billwright.ledger.history.UnresolvedRejects;
import org.billwright.rules.Decision;
import org.billwright.rules.facts.EnvelopeContents;
import org.billwright.rules.facts.InterchangeReject;
import org.billwright.tables.PartyLookup;
import org.billwright.tables.Utilities;
import org.billwright.tables.UtilityProfile;
import org.billwright.x12.Interchange;
import org.billwright.x12.X12Event;
import org.jspecify.annotations.Nullable;

/** Puts a rejecting TA1 to the rules, and carries out what they conclude. */
record InterchangeRejectEvaluator(EvaluationContext context, Recording recording) {

    /** Returns the file's findings. A TA1 that was seen before has had its effect, which may have been overruled. */
    List<Finding> evaluate(
            X12Event.InterchangeRejected ta1, Receipt receipt, List<Object> ofEnvelope, boolean seenBefore) {
        EnvelopeHistory envelopes = recording.history().envelopes();
        List<SentInterchange> named = envelopes.answeredBy(ta1.within(), ta1.control());
        List<Object> facts = new ArrayList<>(ofEnvelope);
        facts.addAll(named);
        facts.addAll(List.of(
                receipt,
                new EnvelopeContents(envelopes::transactionsOf),
                new InterchangeReject(ta1.control(), ta1.stamp(), ReasonCodes.ofInterchange(ta1.code()))));
        TransactionResult first = named.isEmpty() ? null : firstOf(envelopes.results(named.get(named.size() - 1)));
        UtilityProfile utility = utility(ta1.within(), first);
        Decision decision = context.ruleSet()
                .acceptance(Kind.ACKNOWLEDGMENT)
                .evaluate(Objects.requireNonNullElse(utility, context.blank()), facts);
        if (!seenBefore) {
            UnresolvedRejects.Answer answer = utility == null
                    ? null
                    : new UnresolvedRejects.Answer(
                            new LedgerPartition(utility.id(), receipt.test()),
                            first != null ? first.supplier() : supplier(ta1.within()),
                            "TA1",
                            null,
                            receipt.at(),
                            null,
                            null,
                            null);
            decision.effects().forEach(effect -> EffectRecorder.apply(effect, recording, receipt.at(), answer));
        }
        return decision.rulings().stream()
                .map(ruling -> FindingCollector.finding(ruling, null, null, recording))
                .toList();
    }

    private @Nullable UtilityProfile utility(Interchange answer, @Nullable TransactionResult rejected) {
        Utilities utilities = context.parties().utilities();
        return Optional.ofNullable(context.named())
                .or(() -> Optional.ofNullable(rejected)
                        .map(TransactionResult::utility)
                        .flatMap(utilities::find))
                .or(() -> utilities.byDuns(answer.sender().id()))
                .or(() -> utilities.byDuns(answer.receiver().id()))
                .orElse(null);
    }

    private String supplier(Interchange answer) {
        PartyLookup lookup = context.parties();
        return lookup.supplierKey((lookup.isUtility(answer.sender().id()) ? answer.receiver() : answer.sender()).id());
    }

    private static @Nullable TransactionResult firstOf(Iterator<TransactionResult> results) {
        return results.hasNext() ? results.next() : null;
    }
}
