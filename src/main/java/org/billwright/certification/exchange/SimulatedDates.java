package org.billwright.certification.exchange;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Times a test that was played in a day or two by the dates inside its transactions. Within one date, the stamps give the order. */
final class SimulatedDates {
    private SimulatedDates() {}

    static List<ExchangedTransaction> apply(List<ExchangedTransaction> transactions) {
        List<LocalDateTime> stamps = transactions.stream()
                .map(ExchangedTransaction::stamp)
                .distinct()
                .sorted()
                .toList();
        Map<String, List<ExchangedTransaction>> byGroup = transactions.stream()
                .filter(exchanged -> exchanged.date() != null)
                .collect(Collectors.groupingBy(
                        exchanged -> exchanged.groupNumber().orElse("")));
        return transactions.stream()
                .map(exchanged -> exchanged.countedAsSentAt(dateOf(exchanged, byGroup)
                        .atStartOfDay()
                        .plusSeconds(Collections.binarySearch(stamps, exchanged.stamp()))))
                .toList();
    }

    /** A 997 has the date of what it acknowledges. */
    private static LocalDate dateOf(ExchangedTransaction exchanged, Map<String, List<ExchangedTransaction>> byGroup) {
        return exchanged
                .acknowledgedGroupNumber()
                .map(byGroup::get)
                .map(sent -> Collections.min(
                        sent,
                        Comparator.comparing(one ->
                                Duration.between(one.stamp(), exchanged.stamp()).abs())))
                .or(() -> Optional.of(exchanged))
                .map(ExchangedTransaction::date)
                .orElse(exchanged.stamp().toLocalDate());
    }
}
