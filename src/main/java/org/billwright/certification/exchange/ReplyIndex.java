package org.billwright.certification.exchange;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.billwright.facts.Advice;
import org.billwright.facts.Item;
import org.billwright.facts.Kind;
import org.billwright.facts.Purpose;
import org.jspecify.annotations.Nullable;

/** Which transaction each 824 and each 814 response answers. */
final class ReplyIndex {
    private final Map<TransactionPart, List<TransactionPart>> answered = new HashMap<>();
    private final Map<TransactionPart, List<TransactionPart>> rejections = new HashMap<>();
    private final AcknowledgmentIndex acknowledgments;

    ReplyIndex(
            List<TransactionPart> parts,
            Map<String, List<TransactionPart>> byReference,
            AcknowledgmentIndex acknowledgments) {
        this.acknowledgments = acknowledgments;
        for (TransactionPart reply : parts) {
            Item item = reply.item();
            if (item != null && item.refersTo() != null && (reply.in("824") || reply.in("814"))) {
                List<TransactionPart> originals =
                        originals(reply, byReference.getOrDefault(item.refersTo(), List.of()));
                answered.put(reply, originals);
                if (item.purpose() == Purpose.REFUSAL) {
                    originals.forEach(original -> rejections
                            .computeIfAbsent(original, none -> new ArrayList<>())
                            .add(reply));
                }
            }
        }
    }

    List<TransactionPart> answeredBy(TransactionPart reply) {
        return answered.getOrDefault(reply, List.of());
    }

    List<TransactionPart> rejectionsOf(TransactionPart original) {
        return rejections.getOrDefault(original, List.of());
    }

    /** A resend keeps its id. A reply is to the copy that came last before it, and a notice of a duplicate never to the first. */
    private List<TransactionPart> originals(TransactionPart reply, List<TransactionPart> sameId) {
        List<TransactionPart> fitting =
                sameId.stream().filter(original -> mayAnswer(reply, original)).toList();
        List<ExchangedTransaction> copies =
                fitting.stream().map(TransactionPart::exchanged).distinct().toList();
        long before = copies.stream()
                .filter(copy -> arrivedBefore(copy, reply.exchanged()))
                .count();
        int index = (int) Math.max(before - 1, reply.codes().contains("ABN") && copies.size() > 1 ? 1 : 0);
        return fitting.stream()
                .filter(original -> original.exchanged().equals(copies.get(index)))
                .toList();
    }

    /** The two parties' clocks may differ, but the copy's 997 is dated by the same clock as the reply. */
    private boolean arrivedBefore(ExchangedTransaction copy, ExchangedTransaction reply) {
        ExchangedTransaction receipt = acknowledgments.of(copy);
        return (receipt == null || receipt.stamp().equals(reply.stamp()))
                ? copy.position() < reply.position()
                : receipt.stamp().isBefore(reply.stamp());
    }

    private static boolean mayAnswer(TransactionPart reply, TransactionPart original) {
        if (original.exchanged().equals(reply.exchanged())
                || original.in("824")
                || original.in("814") != reply.in("814")) {
            return false;
        }
        if (reply.lines().isEmpty() || !(reply.lines().get(0) instanceof Advice.Answer answer)) {
            return sameService(reply.kind(), original.kind());
        }
        return (answer.originalSet() == null || original.in(answer.originalSet()))
                && (!answer.oneAccount() || original.lines().isEmpty() || namesLine(reply, original));
    }

    private static boolean namesLine(TransactionPart reply, TransactionPart original) {
        return reply.account() != null
                ? reply.account().equals(original.account())
                : !Collections.disjoint(reply.references(), original.references());
    }

    private static boolean sameService(@Nullable Kind response, @Nullable Kind request) {
        return response != null && request != null && response != request && response.request() == request;
    }
}
