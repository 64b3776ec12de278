package org.billwright.certification.exchange;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.billwright.facts.Acknowledgment;
import org.billwright.x12.FunctionalGroup;
import org.jspecify.annotations.Nullable;

/** Which 997 answers which functional group. */
final class AcknowledgmentIndex {
    private record GroupInFile(String sha256, FunctionalGroup group) {}

    private final Map<GroupInFile, ExchangedTransaction> byGroup = new HashMap<>();

    /**
     * Test systems reuse control numbers, so a 997 goes to the nearest such group that has none yet. One that is not between
     * these two parties never takes the place of one that is.
     */
    AcknowledgmentIndex(List<ExchangedTransaction> transactions, EnvelopeIds ids) {
        Set<GroupInFile> seen = new HashSet<>();
        Map<Optional<String>, List<ExchangedTransaction>> groupsByNumber = transactions.stream()
                .filter(exchanged -> exchanged.set().group() != null && seen.add(groupOf(exchanged)))
                .collect(Collectors.groupingBy(ExchangedTransaction::groupNumber));
        Map<Boolean, List<ExchangedTransaction>> addressed = transactions.stream()
                .filter(exchanged -> exchanged.transaction() instanceof Acknowledgment
                        && exchanged.set().sound())
                .collect(Collectors.partitioningBy(
                        exchanged -> ids.unknownIn(exchanged).isEmpty()));
        addressed
                .getOrDefault(true, List.of())
                .forEach(answer -> nearest(answer, groupsByNumber).ifPresent(group -> byGroup.put(group, answer)));
        addressed
                .getOrDefault(false, List.of())
                .forEach(answer ->
                        nearest(answer, groupsByNumber).ifPresent(group -> byGroup.putIfAbsent(group, answer)));
    }

    private Optional<GroupInFile> nearest(
            ExchangedTransaction answer, Map<Optional<String>, List<ExchangedTransaction>> groupsByNumber) {
        return groupsByNumber.getOrDefault(answer.acknowledgedGroupNumber(), List.of()).stream()
                .filter(sent -> answers(answer, sent))
                .min(Comparator.comparing((ExchangedTransaction sent) -> byGroup.containsKey(groupOf(sent)))
                        .thenComparing(sent -> sent.position() > answer.position())
                        .thenComparing(sent -> Math.abs(sent.position() - answer.position())))
                .map(AcknowledgmentIndex::groupOf);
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
                exchanged.sha256(), Objects.requireNonNull(exchanged.set().group()));
    }
}
