package org.billwright.certification.exchange;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.billwright.facts.Acknowledgment;
import org.billwright.facts.Item;
import org.billwright.facts.Kind;
import org.billwright.facts.Purpose;
import org.billwright.facts.Role;
import org.billwright.x12.Interchange;
import org.jspecify.annotations.Nullable;

/**
 * Puts transactions in the order in which they were sent. Each party's own go by its envelopes. The two parties may
 * simulate different dates, so between them a transaction waits for whatever it refers to.
 */
final class TransactionOrder {
    private static final Comparator<ExchangedTransaction> AS_SENT = Comparator.comparing(ExchangedTransaction::sentAt)
            .thenComparing(TransactionOrder::interchangeNumber)
            .thenComparingInt(ExchangedTransaction::position);

    private final Map<String, ExchangedTransaction> firstToProvide = new HashMap<>();
    private final Set<ExchangedTransaction> placed = new LinkedHashSet<>();

    private TransactionOrder() {}

    /** The result's positions are its order. */
    static List<ExchangedTransaction> of(List<ExchangedTransaction> transactions) {
        List<ExchangedTransaction> merged = new TransactionOrder()
                .merge(transactions.stream().sorted(AS_SENT).toList());
        return IntStream.range(0, merged.size())
                .mapToObj(place -> merged.get(place).at(place))
                .toList();
    }

    private List<ExchangedTransaction> merge(List<ExchangedTransaction> sorted) {
        sorted.forEach(exchanged -> provides(exchanged).forEach(key -> firstToProvide.putIfAbsent(key, exchanged)));
        List<Deque<ExchangedTransaction>> queues = new ArrayList<>(sorted.stream()
                .collect(Collectors.groupingBy(
                        exchanged -> Optional.ofNullable(exchanged.sender()),
                        LinkedHashMap::new,
                        Collectors.toCollection(ArrayDeque::new)))
                .values());
        while (!queues.isEmpty()) {
            queues.sort(Comparator.comparing(Deque::getFirst, AS_SENT));
            ExchangedTransaction next = queues.stream()
                    .flatMap(queue -> ready(queue).stream())
                    .findFirst()
                    .orElse(queues.get(0).getFirst());
            placed.add(next);
            queues.stream()
                    .filter(queue -> queue.getFirst().sender() == next.sender())
                    .forEach(queue -> queue.remove(next));
            queues.removeIf(Deque::isEmpty);
        }
        return List.copyOf(placed);
    }

    /** The groups of one interchange come in any order, so at the same minute one set may overtake another. */
    private Optional<ExchangedTransaction> ready(Deque<ExchangedTransaction> queue) {
        Set<String> setsTried = new HashSet<>();
        return queue.stream()
                .takeWhile(
                        exchanged -> exchanged.sentAt().equals(queue.getFirst().sentAt()))
                .filter(exchanged -> setsTried.add(exchanged.set().set()))
                .filter(exchanged ->
                        needs(exchanged).map(firstToProvide::get).noneMatch(earlier -> waitsFor(exchanged, earlier)))
                .findFirst();
    }

    private boolean waitsFor(ExchangedTransaction exchanged, @Nullable ExchangedTransaction provider) {
        return provider != null
                && !provider.equals(exchanged)
                && !placed.contains(provider)
                && (provider.sender() != exchanged.sender() || provider.sentAt().equals(exchanged.sentAt()));
    }

    private static Stream<String> provides(ExchangedTransaction exchanged) {
        return Stream.of(
                        Stream.ofNullable(exchanged.reference()),
                        exchanged.groupNumber().map(number -> group(number, exchanged.sender())).stream(),
                        exchanged
                                .items()
                                .filter(item ->
                                        item.kind() == Kind.ENROLLMENT_RESPONSE && item.purpose() == Purpose.ACCEPTANCE)
                                .map(TransactionOrder::enrollment))
                .flatMap(keys -> keys);
    }

    /** A 997 ties the two clocks together: what its sender sent after it came after the group that it acknowledges. */
    private static Stream<String> needs(ExchangedTransaction exchanged) {
        if (exchanged.transaction() instanceof Acknowledgment) {
            Role sender = exchanged.sender();
            return exchanged
                    .acknowledgedGroupNumber()
                    .map(number -> group(number, sender == null ? null : sender.other()))
                    .stream();
        }
        return exchanged
                .items()
                .flatMap(item -> Stream.of(
                        item.refersTo(), item.usageReference(), beforeService(item.kind()) ? null : enrollment(item)))
                .filter(Objects::nonNull);
    }

    private static String group(String number, @Nullable Role sender) {
        return "group " + number + " from " + sender;
    }

    private static boolean beforeService(Kind kind) {
        return kind == Kind.ENROLLMENT_REQUEST
                || kind == Kind.ENROLLMENT_RESPONSE
                || kind == Kind.HISTORY_REQUEST
                || kind == Kind.HISTORY_RESPONSE
                || kind == Kind.ACCOUNT_NOTICE;
    }

    private static String enrollment(Item item) {
        return "enrollment of " + item.account();
    }

    private static String interchangeNumber(ExchangedTransaction exchanged) {
        Interchange interchange = exchanged.interchange();
        return interchange == null ? "" : StringUtils.leftPad(interchange.control(), 9, '0');
    }
}
