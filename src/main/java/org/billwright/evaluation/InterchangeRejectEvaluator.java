package org.billwright.evaluation;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.billwright.facts.Kind;
import org.billwright.facts.Receipt;
import org.billwright.facts.SentInterchange;
import org.billwright.ledger.LedgerPartition;
import org.billwright.ledger.books.AnswerRef;
import org.billwright.ledger.books.BookWriter;
import org.billwright.ledger.evaluations.TransactionResult;
import org.billwright.ledger.history.EnvelopeHistory;
import org.billwright.ledger.history.EnvelopeParties;
import org.billwright.ledger.history.RecordedTa1;
import org.billwright.ledger.history.UnresolvedRejects;
import org.billwright.rules.Decision;
import org.billwright.rules.facts.EnvelopeContents;
import org.billwright.rules.facts.Ruling;
import org.billwright.tables.PartyLookup;
import org.billwright.tables.Utilities;
import org.billwright.tables.UtilityProfile;
import org.jspecify.annotations.Nullable;

/** Puts a rejecting TA1 to the rules, and carries out what they conclude. */
record InterchangeRejectEvaluator(EvaluationContext context, BookWriter books) {

    /** @param by null for a TA1 that is to have no effect */
    List<Ruling> evaluate(RecordedTa1 ta1, List<Object> ofEnvelope, @Nullable AnswerRef by) {
        EnvelopeHistory envelopes = books.history().envelopes();
        List<SentInterchange> named = envelopes.answeredBy(ta1);
        Receipt receipt = ta1.receipt();
        List<Object> facts = new ArrayList<>(ofEnvelope);
        facts.addAll(named);
        facts.addAll(List.of(receipt, new EnvelopeContents(envelopes::transactionsOf), ta1.reject()));
        TransactionResult first = named.isEmpty() ? null : firstOf(envelopes.results(named.get(named.size() - 1)));
        UtilityProfile utility = utility(ta1.parties(), first);
        Decision decision = context.ruleSet()
                .acceptance(Kind.ACKNOWLEDGMENT)
                .evaluate(Objects.requireNonNullElse(utility, context.blank()), facts);
        if (by != null) {
            UnresolvedRejects.Answer answer = utility == null
                    ? null
                    : new UnresolvedRejects.Answer(
                            new LedgerPartition(utility.id(), receipt.test()),
                            first != null ? first.supplier() : supplier(ta1.parties()),
                            "TA1",
                            null,
                            receipt.at(),
                            null,
                            null,
                            null);
            decision.effects().forEach(effect -> new EffectRecorder(books).apply(effect, by, answer));
        }
        return decision.rulings();
    }

    private @Nullable UtilityProfile utility(EnvelopeParties answer, @Nullable TransactionResult rejected) {
        Utilities utilities = context.parties().utilities();
        return Optional.ofNullable(context.named())
                .or(() -> Optional.ofNullable(rejected)
                        .map(TransactionResult::utility)
                        .flatMap(utilities::find))
                .or(() -> utilities.byDuns(answer.sender()))
                .or(() -> utilities.byDuns(answer.receiver()))
                .orElse(null);
    }

    private String supplier(EnvelopeParties answer) {
        PartyLookup lookup = context.parties();
        return lookup.supplierKey(lookup.isUtility(answer.sender()) ? answer.receiver() : answer.sender());
    }

    private static @Nullable TransactionResult firstOf(Iterator<TransactionResult> results) {
        return results.hasNext() ? results.next() : null;
    }
}
