package org.billwright.evaluation;

import java.time.Instant;
import java.util.List;
import org.billwright.facts.SentGroup;
import org.billwright.facts.SentTransaction;
import org.billwright.ledger.evaluations.Recording;
import org.billwright.ledger.history.UnresolvedRejects;
import org.billwright.rules.facts.Effect;
import org.billwright.rules.facts.EnvelopeContents;
import org.jspecify.annotations.Nullable;

/** Enters in the ledger what an answer does to earlier transactions and groups. */
final class EffectRecorder {
    private EffectRecorder() {}

    /** @param answer null if its utility is not known, so that no list of exceptions could show it */
    static void apply(Effect effect, Recording recording, Instant at, UnresolvedRejects.@Nullable Answer answer) {
        if (effect instanceof Effect.Reverse reverse) {
            recording.reverse(reverse.entry(), at, reverse.reason());
        } else if (effect instanceof Effect.ReverseAll reverse) {
            reverse(reverse.transactions(), reverse.reason(), recording, at);
        } else if (effect instanceof Effect.ReverseGroup reverse) {
            EnvelopeContents contents = new EnvelopeContents(recording.history().envelopes()::transactionsOf);
            List<SentGroup> group = List.of(reverse.group());
            reverse(
                    reverse.controls().isEmpty()
                            ? contents.except(group, List.of())
                            : reverse.controls().stream()
                                    .flatMap(control -> contents.numbered(group, control).stream())
                                    .toList(),
                    null,
                    recording,
                    at);
        } else if (effect instanceof Effect.Acknowledge acknowledge) {
            recording.acknowledge(acknowledge.group().id(), at);
        } else if (effect instanceof Effect.LeaveUnresolved unresolved && answer != null) {
            recording.leaveUnresolved(answer, unresolved);
        }
    }

    private static void reverse(
            List<SentTransaction> transactions, @Nullable String reason, Recording recording, Instant at) {
        transactions.forEach(sent -> sent.entries().forEach(entry -> recording.reverse(entry, at, reason)));
    }
}
