package org.billwright.evaluation;

import java.time.Instant;
import java.util.List;
import java.util.function.Function;
import org.billwright.facts.Entry;
import org.billwright.facts.Item;
import org.billwright.facts.SentGroup;
import org.billwright.facts.SentTransaction;
import org.billwright.ledger.LedgerPartition;
import org.billwright.ledger.books.AnswerRef;
import org.billwright.ledger.books.BookWriter;
import org.billwright.ledger.history.UnresolvedRejects;
import org.billwright.rules.Decision;
import org.billwright.rules.facts.Effect;
import org.billwright.rules.facts.EnvelopeContents;
import org.billwright.rules.facts.PossiblyRejected;
import org.jspecify.annotations.Nullable;

/** Enters in the books what an answer or a payment does to other transactions and to groups. */
record EffectRecorder(BookWriter books) {

    /** Those of a transaction's heading and lines, the first of which has this entry. */
    void apply(DecidedTransaction decided, long entryId, LedgerPartition partition, int ordinal, Instant at) {
        for (DecidedTransaction.Part part : decided.parts()) {
            Item item = part.item();
            if (!part.effects().isEmpty() && (decided.standing(part).posted() || decided.answers())) {
                UnresolvedRejects.Answer answer = !decided.answers()
                        ? null
                        : new UnresolvedRejects.Answer(
                                partition,
                                item.supplier(),
                                item.set(),
                                ordinal,
                                at,
                                item.account(),
                                item.whole() ? null : item.refersTo(),
                                item.usageReference());
                part.effects().forEach(effect -> apply(effect, new AnswerRef(entryId + item.line(), at), answer));
            }
        }
    }

    /** @param answer null if its utility is not known, so that no list of exceptions could show it */
    void apply(Effect effect, AnswerRef by, UnresolvedRejects.@Nullable Answer answer) {
        if (effect instanceof Effect.Reverse reverse) {
            books.reverse(reverse.entry(), by, reverse.reason());
        } else if (effect instanceof Effect.Admit admit) {
            books.admit(admit.entry(), by);
        } else if (effect instanceof Effect.ReverseAll reverse) {
            reverse(reverse.transactions(), by, reverse.reason());
        } else if (effect instanceof Effect.ReverseGroup reverse) {
            EnvelopeContents contents = new EnvelopeContents(books.history().envelopes()::transactionsOf);
            List<SentGroup> group = List.of(reverse.group());
            reverse(
                    reverse.controls().isEmpty()
                            ? contents.except(group, List.of())
                            : reverse.controls().stream()
                                    .flatMap(control -> contents.numbered(group, control).stream())
                                    .toList(),
                    by,
                    null);
        } else if (effect instanceof Effect.Acknowledge acknowledge) {
            books.acknowledge(acknowledge.group().id(), by);
        } else if (effect instanceof Effect.LeaveUnresolved unresolved && answer != null) {
            books.leaveUnresolved(by, answer, unresolved);
        }
    }

    /** Takes back each earlier copy of which the rules say that this is its resend, so that no check sees it standing. */
    boolean supersede(FactCollector collector, Function<List<Object>, Decision> rules, AnswerRef resend) {
        List<PossiblyRejected> copies = collector.possiblyRejected();
        if (copies.isEmpty()) {
            return false;
        }
        List<Object> facts = collector.ofWhole();
        facts.addAll(copies);
        List<Entry> superseded = rules.apply(facts).effects().stream()
                .filter(Effect.Supersede.class::isInstance)
                .map(effect -> ((Effect.Supersede) effect).entry())
                .distinct()
                .toList();
        superseded.forEach(entry -> books.reverse(entry, resend, null));
        return !superseded.isEmpty();
    }

    private void reverse(List<SentTransaction> transactions, AnswerRef by, @Nullable String reason) {
        transactions.forEach(sent -> sent.entries().forEach(entry -> books.reverse(entry, by, reason)));
    }
}
