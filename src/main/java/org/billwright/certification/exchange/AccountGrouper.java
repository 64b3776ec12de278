package org.billwright.certification.exchange;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.billwright.facts.Item;
import org.billwright.facts.Kind;
import org.billwright.facts.Purpose;

/** Sorts the parts into accounts. A deliberately wrong account number is seen through by the part's other references. */
public final class AccountGrouper {
    private final Map<String, List<TransactionPart>> byReference;
    private final Map<String, String> firstNumber = new HashMap<>();
    private final Set<String> enrolled = new HashSet<>();
    private final Set<String> metered = new HashSet<>();
    private final Map<String, Set<String>> knownByClue = new HashMap<>();
    private final Map<String, List<TransactionPart>> own = new LinkedHashMap<>();
    private final Map<TransactionPart, Set<String>> unattributed = new LinkedHashMap<>();
    private final Map<TransactionPart, Set<String>> owners = new HashMap<>();

    AccountGrouper(List<TransactionPart> parts, Map<String, List<TransactionPart>> byReference, ReplyIndex replies) {
        this.byReference = byReference;
        parts.forEach(this::noteRenumbering);
        for (TransactionPart part : parts) {
            Item item = part.item();
            if (item != null && item.kind() == Kind.ENROLLMENT_RESPONSE && item.purpose() == Purpose.ACCEPTANCE) {
                enrolled.add(number(part));
            } else if (part.in("867")) {
                metered.add(number(part));
            }
        }
        parts.stream()
                .filter(this::known)
                .forEach(part -> clues(part)
                        .forEach(clue -> knownByClue
                                .computeIfAbsent(clue, none -> new HashSet<>())
                                .add(number(part))));
        parts.stream()
                .filter(part -> part.item() != null && !part.in("997") && !part.in("824"))
                .forEach(this::assign);
        parts.stream().filter(part -> part.in("824")).forEach(reply -> assign(reply, replies.answeredBy(reply)));
        own.values()
                .forEach(assigned -> assigned.sort(
                        Comparator.comparingInt(part -> part.exchanged().position())));
    }

    public List<AccountTraffic> all() {
        return own.keySet().stream().map(this::trafficOf).toList();
    }

    /** Also found by a later number of the account, and by a wrong one that was used for it. */
    public AccountTraffic find(String account) {
        String number = firstNumber.getOrDefault(account, account);
        return trafficOf(
                own.containsKey(number)
                        ? number
                        : own.entrySet().stream()
                                .filter(assigned ->
                                        assigned.getValue().stream().anyMatch(part -> account.equals(part.account())))
                                .map(Map.Entry::getKey)
                                .findFirst()
                                .orElse(number));
    }

    /** What was exchanged for the account that has, or has had, this number. */
    public List<TransactionPart> partsOf(String account) {
        return own.getOrDefault(firstNumber.getOrDefault(account, account), List.of());
    }

    /** The first number of the part's account, or empty if it names none. */
    String number(TransactionPart part) {
        String account = part.account();
        return account == null ? "" : firstNumber.getOrDefault(account, account);
    }

    /** Whether the files show more of its account than this transaction and others like it. */
    public boolean known(TransactionPart part) {
        return part.in("814") || enrolled.contains(number(part)) || (!part.in("867") && metered.contains(number(part)));
    }

    public boolean anyEnrolled() {
        return !enrolled.isEmpty();
    }

    private AccountTraffic trafficOf(String account) {
        List<TransactionPart> assigned = own.getOrDefault(account, List.of());
        List<TransactionPart> possible = unattributed.entrySet().stream()
                .filter(candidate ->
                        candidate.getValue().isEmpty() || candidate.getValue().contains(account))
                .map(Map.Entry::getKey)
                .filter(candidate -> !owners.getOrDefault(candidate, Set.of()).contains(account))
                .toList();
        return new AccountTraffic(
                account.isEmpty() ? null : account, assigned, assigned.isEmpty() ? List.of() : possible);
    }

    private void assign(TransactionPart part) {
        Optional<String> referred = known(part)
                ? Optional.empty()
                : part.references().stream()
                        .flatMap(id -> byReference.getOrDefault(id, List.of()).stream())
                        .filter(earlier -> earlier.in("867") || earlier.in("810"))
                        .map(this::number)
                        .findFirst();
        put(part, referred.orElse(number(part)));
        if (!known(part) && referred.isEmpty()) {
            unattributed.put(
                    part,
                    clues(part)
                            .flatMap(clue -> knownByClue.getOrDefault(clue, Set.of()).stream())
                            .collect(Collectors.toSet()));
        }
    }

    /** An 824 goes wherever the transaction that it answers went. */
    private void assign(TransactionPart reply, List<TransactionPart> originals) {
        if (originals.isEmpty()) {
            assign(reply);
        }
        for (TransactionPart original : originals) {
            owners.getOrDefault(original, Set.of()).forEach(account -> put(reply, account));
            Set<String> possible = unattributed.get(original);
            if (possible != null) {
                unattributed.put(reply, possible);
            }
        }
    }

    private void put(TransactionPart part, String account) {
        if (owners.computeIfAbsent(part, none -> new HashSet<>()).add(account)) {
            own.computeIfAbsent(account, none -> new ArrayList<>()).add(part);
        }
    }

    /** What else may tell whose it is: the supplier's own account number, a meter, or the transaction that carries it. */
    private static Stream<String> clues(TransactionPart part) {
        return Stream.concat(
                Stream.of("in " + part.exchanged().position()),
                part.segments().stream()
                        .filter(segment ->
                                segment.id().equals("REF") || segment.id().equals("N9"))
                        .filter(segment -> segment.qualifier().equals("11")
                                || segment.qualifier().equals("MG"))
                        .map(segment -> segment.qualifier() + " " + segment.get(2)));
    }

    private void noteRenumbering(TransactionPart part) {
        Item item = part.item();
        if (item != null && item.account() != null && item.previousAccount() != null) {
            firstNumber.putIfAbsent(
                    item.account(), firstNumber.getOrDefault(item.previousAccount(), item.previousAccount()));
        }
    }
}
