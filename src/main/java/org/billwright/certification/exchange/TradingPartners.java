package org.billwright.certification.exchange;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.billwright.certification.scenarios.Words;
import org.billwright.facts.Acknowledgment;
import org.billwright.facts.DeliveryRequirement;
import org.billwright.facts.Duns;
import org.billwright.facts.Role;
import org.billwright.facts.Transaction;
import org.billwright.tables.UtilityProfile;
import org.billwright.x12.FunctionalGroup;
import org.jspecify.annotations.Nullable;

/** The one utility and one supplier whose traffic is graded, and which of them sent each transaction. */
public final class TradingPartners {
    private final List<String> warnings = new ArrayList<>();
    private final Map<Role, Set<String>> ids = new EnumMap<>(Role.class);
    private final List<ExchangedTransaction> transactions;

    TradingPartners(List<ExchangedTransaction> all, UtilityProfile utility, @Nullable String supplier) {
        List<ExchangedTransaction> atUtility = narrow(all, Role.UTILITY, utility.duns(), false);
        this.transactions = narrow(atUtility, Role.SUPPLIER, supplier == null ? List.of() : List.of(supplier), true);
    }

    public @Nullable String supplier() {
        return idsOf(Role.SUPPLIER).stream().findFirst().orElse(null);
    }

    /** The name that is sent most. An 820 calls the supplier its payee. */
    public @Nullable String supplierName() {
        return transactions.stream()
                .flatMap(exchanged -> Stream.of("SJ", "PE")
                        .map(party -> exchanged.set().body().first("N1", party)))
                .flatMap(n1 -> Stream.ofNullable(n1 == null ? null : n1.text(2)))
                .collect(Collectors.groupingBy(name -> name, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(null);
    }

    List<String> warnings() {
        return warnings;
    }

    /** The envelope says who sent it. A service bureau's id is placed by what else was sent from and to it. */
    List<ExchangedTransaction> transactions() {
        Map<String, Integer> leansToUtility = new HashMap<>();
        for (ExchangedTransaction exchanged : transactions) {
            Role stated = statedSender(exchanged);
            FunctionalGroup group = exchanged.set().group();
            if (stated != null && group != null) {
                leansToUtility.merge(from(group), stated == Role.UTILITY ? 1 : -1, Integer::sum);
                leansToUtility.merge(to(group), stated == Role.UTILITY ? -1 : 1, Integer::sum);
            }
        }
        return transactions.stream()
                .map(exchanged -> exchanged.from(sender(exchanged, leansToUtility)))
                .toList();
    }

    private @Nullable Role sender(ExchangedTransaction exchanged, Map<String, Integer> leansToUtility) {
        FunctionalGroup group = exchanged.set().group();
        if (group == null) {
            return statedSender(exchanged);
        }
        int lean = leansToUtility.getOrDefault(from(group), 0);
        return roleOf(group.sender())
                .or(() -> roleOf(group.receiver()).map(Role::other))
                .or(() -> roleOf(group.interchange().sender().id()))
                .or(() -> roleOf(group.interchange().receiver().id()).map(Role::other))
                .orElse(lean == 0 ? statedSender(exchanged) : lean > 0 ? Role.UTILITY : Role.SUPPLIER);
    }

    Optional<Role> roleOf(String id) {
        return Arrays.stream(Role.values())
                .filter(role -> idsOf(role).contains(Duns.bare(id)))
                .findFirst();
    }

    private Set<String> idsOf(Role role) {
        return ids.getOrDefault(role, Set.of());
    }

    /** Keeps the traffic of the wanted party; failing that, unless it is insisted on, of the one that is named most. */
    private List<ExchangedTransaction> narrow(
            List<ExchangedTransaction> transactions, Role role, List<String> wanted, boolean insist) {
        Map<String, Long> named = transactions.stream()
                .filter(exchanged ->
                        !(exchanged.transaction() instanceof Acknowledgment) && namesByItself(exchanged, role))
                .flatMap(exchanged -> Stream.ofNullable(party(exchanged, role)))
                .collect(Collectors.groupingBy(id -> id, TreeMap::new, Collectors.counting()));
        Set<String> kept = wanted.stream().map(Duns::bare).collect(Collectors.toCollection(TreeSet::new));
        if (!named.isEmpty() && Collections.disjoint(kept, named.keySet()) && (kept.isEmpty() || !insist)) {
            String most = Collections.max(named.entrySet(), Map.Entry.comparingByValue())
                    .getKey();
            if (!kept.isEmpty()) {
                warnings.add("The files name the " + role.words() + " " + most + ", but its row lists "
                        + Words.all(wanted) + ". Check that they are for this " + role.words() + ".");
            }
            kept = Set.of(most);
        }
        ids.put(role, kept);
        Set<String> others = new TreeSet<>(named.keySet());
        others.removeAll(kept);
        if (!others.isEmpty()) {
            warnings.add("Only the traffic of the " + role.words() + " " + Words.any(List.copyOf(kept))
                    + " is graded. That of " + Words.all(List.copyOf(others)) + " is left out.");
        }
        return transactions.stream()
                .filter(exchanged -> Stream.ofNullable(party(exchanged, role)).noneMatch(others::contains))
                .toList();
    }

    /** An 850 may name no party, and then the envelope's ids stand in for them. */
    private static boolean namesByItself(ExchangedTransaction exchanged, Role role) {
        return !(exchanged.transaction() instanceof DeliveryRequirement)
                || exchanged.set().body().first("N1", role == Role.UTILITY ? "8S" : "SJ") != null;
    }

    private static @Nullable String party(ExchangedTransaction exchanged, Role role) {
        Transaction transaction = exchanged.transaction();
        String id = transaction == null ? null : transaction.parties().of(role);
        return id == null ? null : Duns.bare(id);
    }

    private static @Nullable Role statedSender(ExchangedTransaction exchanged) {
        Transaction transaction = exchanged.transaction();
        return transaction == null ? null : transaction.item().sender();
    }

    static String from(FunctionalGroup group) {
        return group.interchange().sender().id() + "/" + group.sender();
    }

    static String to(FunctionalGroup group) {
        return group.interchange().receiver().id() + "/" + group.receiver();
    }
}
