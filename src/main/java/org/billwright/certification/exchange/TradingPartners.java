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
final class TradingPartners {
    private final List<String> warnings = new ArrayList<>();
    private final Map<Role, Set<String>> ids = new EnumMap<>(Role.class);
    private final List<ExchangedTransaction> theirs;

    TradingPartners(List<ExchangedTransaction> messages, UtilityProfile utility, @Nullable String supplier) {
        List<ExchangedTransaction> atUtility = narrow(messages, Role.UTILITY, utility.duns(), false);
        theirs = narrow(atUtility, Role.SUPPLIER, supplier == null ? List.of() : List.of(supplier), true);
    }

    @Nullable
    String supplier() {
        return idsOf(Role.SUPPLIER).stream().findFirst().orElse(null);
    }

    /** The name that is sent most. An 820 calls the supplier its payee. */
    @Nullable
    String supplierName() {
        return theirs.stream()
                .flatMap(message ->
                        Stream.of("SJ", "PE").map(party -> message.set().body().first("N1", party)))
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
    List<ExchangedTransaction> messages() {
        Map<String, Integer> leansToUtility = new HashMap<>();
        for (ExchangedTransaction message : theirs) {
            Role stated = statedSender(message);
            FunctionalGroup group = message.set().group();
            if (stated != null && group != null) {
                leansToUtility.merge(from(group), stated == Role.UTILITY ? 1 : -1, Integer::sum);
                leansToUtility.merge(to(group), stated == Role.UTILITY ? -1 : 1, Integer::sum);
            }
        }
        return theirs.stream()
                .map(message -> message.from(sender(message, leansToUtility)))
                .toList();
    }

    private @Nullable Role sender(ExchangedTransaction message, Map<String, Integer> leansToUtility) {
        FunctionalGroup group = message.set().group();
        if (group == null) {
            return statedSender(message);
        }
        int lean = leansToUtility.getOrDefault(from(group), 0);
        return roleOf(group.sender())
                .or(() -> roleOf(group.receiver()).map(Role::other))
                .or(() -> roleOf(group.interchange().sender().id()))
                .or(() -> roleOf(group.interchange().receiver().id()).map(Role::other))
                .orElse(lean == 0 ? statedSender(message) : lean > 0 ? Role.UTILITY : Role.SUPPLIER);
    }

    private Optional<Role> roleOf(String id) {
        return Arrays.stream(Role.values())
                .filter(role -> idsOf(role).contains(Duns.bare(id)))
                .findFirst();
    }

    private Set<String> idsOf(Role role) {
        return ids.getOrDefault(role, Set.of());
    }

    /** Keeps the traffic of the wanted party; failing that, unless it is insisted on, of the one that is named most. */
    private List<ExchangedTransaction> narrow(
            List<ExchangedTransaction> messages, Role role, List<String> wanted, boolean insist) {
        Map<String, Long> named = messages.stream()
                .filter(message -> !(message.transaction() instanceof Acknowledgment) && namesByItself(message, role))
                .flatMap(message -> Stream.ofNullable(party(message, role)))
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
        return messages.stream()
                .filter(message -> Stream.ofNullable(party(message, role)).noneMatch(others::contains))
                .toList();
    }

    /** An 850 may name no party, and then the envelope's ids stand in for them. */
    private static boolean namesByItself(ExchangedTransaction message, Role role) {
        return !(message.transaction() instanceof DeliveryRequirement)
                || message.set().body().first("N1", role == Role.UTILITY ? "8S" : "SJ") != null;
    }

    private static @Nullable String party(ExchangedTransaction message, Role role) {
        Transaction transaction = message.transaction();
        String id = transaction == null ? null : transaction.parties().of(role);
        return id == null ? null : Duns.bare(id);
    }

    private static @Nullable Role statedSender(ExchangedTransaction message) {
        Transaction transaction = message.transaction();
        return transaction == null ? null : transaction.item().sender();
    }

    static String from(FunctionalGroup group) {
        return group.interchange().sender().id() + "/" + group.sender();
    }

    static String to(FunctionalGroup group) {
        return group.interchange().receiver().id() + "/" + group.receiver();
    }
}
