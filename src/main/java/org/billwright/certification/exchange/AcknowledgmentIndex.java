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
    private record GroupInFile(String file, FunctionalGroup group) {}

    private final Map<GroupInFile, ExchangedTransaction> byGroup = new HashMap<>();

    /** Test systems reuse control numbers, so a 997 goes to the nearest such group that has none yet. */
    AcknowledgmentIndex(List<ExchangedTransaction> transactions) {
        Map<String, List<ExchangedTransaction>> groupsByNumber = new HashMap<>();
        Set<GroupInFile> seen = new HashSet<>();
        for (ExchangedTransaction exchanged : transactions) {
            FunctionalGroup group = exchanged.set().group();
            if (group != null && seen.add(new GroupInFile(exchanged.file(), group))) {
                groupsByNumber
                        .computeIfAbsent(number(group.functionalId(), group.control()), key -> new ArrayList<>())
                        .add(exchanged);
            }
        }
        for (ExchangedTransaction exchanged : transactions) {
            if (exchanged.transaction() instanceof Acknowledgment acknowledgment
                    && exchanged.set().sound()) {
                groupsByNumber
                        .getOrDefault(number(acknowledgment.functionalId(), acknowledgment.groupControl()), List.of())
                        .stream()
                        .filter(sent -> answers(exchanged, sent))
                        .min(Comparator.comparing((ExchangedTransaction sent) -> byGroup.containsKey(groupOf(sent)))
                                .thenComparing(sent -> sent.position() > exchanged.position())
                                .thenComparing(sent -> Math.abs(sent.position() - exchanged.position())))
                        .ifPresent(sent -> byGroup.put(groupOf(sent), exchanged));
            }
        }
    }

    @Nullable
    ExchangedTransaction of(ExchangedTransaction exchanged) {
        return exchanged.set().group() == null ? null : byGroup.get(groupOf(exchanged));
    }

    private static boolean answers(ExchangedTransaction acknowledgment, ExchangedTransaction sent) {
        if (acknowledgment.sender() != null && sent.sender() != null) {
            return acknowledgment.sender() != sent.sender();
        }
        FunctionalGroup back = acknowledgment.set().group();
        return back != null
                && TradingPartners.from(back)
                        .equals(TradingPartners.to(groupOf(sent).group()));
    }

    private static GroupInFile groupOf(ExchangedTransaction exchanged) {
        return new GroupInFile(
                exchanged.file(), Objects.requireNonNull(exchanged.set().group()));
    }

    private static String number(String functionalId, String control) {
        return functionalId + StringUtils.stripStart(control, "0");
    }
}
