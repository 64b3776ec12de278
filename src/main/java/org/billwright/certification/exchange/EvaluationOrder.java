package org.billwright.certification.exchange;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.billwright.facts.Item;
import org.billwright.facts.Kind;
import org.billwright.facts.Transaction;

/**
 * The order in which the acceptance rules take the transactions. A plan lets those of one frame leave in any order, so each waits
 * for what it builds on: an invoice for its usage, and a restatement for the cancel. The frame rules still see the order of sending.
 */
final class EvaluationOrder {
    private final Map<String, List<ExchangedTransaction>> byAccount;
    private final Set<ExchangedTransaction> placed = new LinkedHashSet<>();
    private final Map<ExchangedTransaction, LocalDateTime> times = new HashMap<>();

    private EvaluationOrder(List<ExchangedTransaction> sent) {
        this.byAccount = sent.stream()
                .filter(exchanged -> billing(exchanged).isPresent())
                .collect(Collectors.groupingBy(exchanged ->
                        Objects.toString(billing(exchanged).orElseThrow().account())));
    }

    /** One that has waited counts as sent just after what it waited for. */
    static List<ExchangedTransaction> of(List<ExchangedTransaction> sent) {
        EvaluationOrder order = new EvaluationOrder(sent);
        List<ExchangedTransaction> waiting = new ArrayList<>();
        for (ExchangedTransaction exchanged : sent) {
            waiting.add(exchanged);
            boolean moved = true;
            while (moved) {
                moved = waiting.removeIf(order::place);
            }
        }
        return Stream.concat(
                        order.placed.stream().map(exchanged -> exchanged.countedAsSentAt(order.timeOf(exchanged))),
                        waiting.stream())
                .toList();
    }

    private boolean place(ExchangedTransaction exchanged) {
        List<ExchangedTransaction> needed = needs(exchanged);
        if (!placed.containsAll(needed)) {
            return false;
        }
        needed.stream()
                .filter(earlier -> earlier.position() > exchanged.position() || times.containsKey(earlier))
                .map(earlier -> timeOf(earlier).plusSeconds(1))
                .filter(exchanged.sentAt()::isBefore)
                .max(Comparator.naturalOrder())
                .ifPresent(time -> times.put(exchanged, time));
        return placed.add(exchanged);
    }

    private LocalDateTime timeOf(ExchangedTransaction exchanged) {
        return times.getOrDefault(exchanged, exchanged.sentAt());
    }

    private List<ExchangedTransaction> needs(ExchangedTransaction exchanged) {
        Item item = billing(exchanged).orElse(null);
        if (item == null) {
            return List.of();
        }
        List<ExchangedTransaction> account = byAccount.getOrDefault(Objects.toString(item.account()), List.of());
        Stream<ExchangedTransaction> cited = Stream.of(item.usageReference(), item.refersTo())
                .flatMap(id -> first(account, other -> id != null && id.equals(other.reference())));
        Stream<ExchangedTransaction> cancels = account.stream()
                .filter(earlier -> earlier.position() < exchanged.position())
                .flatMap(earlier -> billing(earlier).stream())
                .filter(original -> replaces(item, original))
                .flatMap(original -> first(
                        account,
                        other -> other.kind() == original.kind()
                                && other.purpose().takesBack()
                                && other.names(original)));
        return Stream.concat(cited, cancels)
                .filter(other -> !other.equals(exchanged))
                .toList();
    }

    private static boolean replaces(Item item, Item original) {
        return item.kind() == original.kind()
                && item.purpose().bills()
                && original.purpose().bills()
                && item.overlaps(original)
                && !Objects.equals(item.reference(), original.reference());
    }

    private static Stream<ExchangedTransaction> first(List<ExchangedTransaction> account, Predicate<Item> wanted) {
        return account.stream()
                .filter(other -> billing(other).filter(wanted).isPresent())
                .limit(1);
    }

    /** The item of usage or of an invoice. */
    private static Optional<Item> billing(ExchangedTransaction exchanged) {
        return Optional.ofNullable(exchanged.transaction())
                .map(Transaction::item)
                .filter(item -> item.kind().billable() || item.kind() == Kind.INVOICE);
    }
}
