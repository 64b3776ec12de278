package org.billwright.certification.exchange;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;
import org.billwright.facts.Acknowledgment;
import org.billwright.x12.FunctionalGroup;
import org.jspecify.annotations.Nullable;

/** Which 997 answers which functional group. */
final class AcknowledgmentIndex {
    private record Batch(String file, FunctionalGroup group) {}

    private final Map<Batch, ExchangedTransaction> byBatch = new HashMap<>();

    /** Test systems reuse control numbers, so a 997 goes to the nearest such group that has none yet. */
    AcknowledgmentIndex(List<ExchangedTransaction> messages) {
        Map<String, List<ExchangedTransaction>> groupsByNumber = new HashMap<>();
        Set<Batch> seen = new HashSet<>();
        for (ExchangedTransaction message : messages) {
            FunctionalGroup group = message.set().group();
            if (group != null && seen.add(new Batch(message.file(), group))) {
                groupsByNumber
                        .computeIfAbsent(number(group.functionalId(), group.control()), key -> new ArrayList<>())
                        .add(message);
            }
        }
        for (ExchangedTransaction message : messages) {
            if (message.transaction() instanceof Acknowledgment receipt
                    && message.set().sound()) {
                groupsByNumber.getOrDefault(number(receipt.functionalId(), receipt.groupControl()), List.of()).stream()
                        .filter(sent -> answers(message, sent))
                        .min(Comparator.comparing((ExchangedTransaction sent) -> byBatch.containsKey(batch(sent)))
                                .thenComparing(sent -> sent.position() > message.position())
                                .thenComparing(sent -> Math.abs(sent.position() - message.position())))
                        .ifPresent(sent -> byBatch.put(batch(sent), message));
            }
        }
    }

    @Nullable
    ExchangedTransaction of(ExchangedTransaction message) {
        return message.set().group() == null ? null : byBatch.get(batch(message));
    }

    private static boolean answers(ExchangedTransaction receipt, ExchangedTransaction sent) {
        if (receipt.sender() != null && sent.sender() != null) {
            return receipt.sender() != sent.sender();
        }
        FunctionalGroup back = receipt.set().group();
        return back != null
                && TradingPartners.from(back)
                        .equals(TradingPartners.to(batch(sent).group()));
    }

    private static Batch batch(ExchangedTransaction message) {
        return new Batch(message.file(), Objects.requireNonNull(message.set().group()));
    }

    private static String number(String functionalId, String control) {
        return functionalId + StringUtils.stripStart(control, "0");
    }
}
