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
final class AccountGrouper {
    private final Map<String, List<TransactionPart>> byReference;
    private final Map<String, String> firstNumber = new HashMap<>();
    private final Set<String> enrolled = new HashSet<>();
    private final Set<String> metered = new HashSet<>();
    private final Map<String, Set<String>> knownByMark = new HashMap<>();
    private final Map<String, List<TransactionPart>> own = new LinkedHashMap<>();
    private final Map<TransactionPart, Set<String>> strays = new LinkedHashMap<>();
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
                .forEach(part -> marks(part)
                        .forEach(mark -> knownByMark
                                .computeIfAbsent(mark, none -> new HashSet<>())
                                .add(number(part))));
        parts.stream()
                .filter(part -> part.item() != null && !part.in("997") && !part.in("824"))
                .forEach(this::file);
        parts.stream().filter(part -> part.in("824")).forEach(reply -> file(reply, replies.answeredBy(reply)));
        own.values()
                .forEach(filed -> filed.sort(
                        Comparator.comparingInt(part -> part.message().position())));
    }

    List<AccountTraffic> dossiers() {
        return own.keySet().stream().map(this::dossier).toList();
    }

    /** Also found by a later number of the account, and by a wrong one that was used for it. */
    AccountTraffic find(String account) {
        String number = firstNumber.getOrDefault(account, account);
        return dossier(
                own.containsKey(number)
                        ? number
                        : own.entrySet().stream()
                                .filter(filed ->
                                        filed.getValue().stream().anyMatch(part -> account.equals(part.account())))
                                .map(Map.Entry::getKey)
                                .findFirst()
                                .orElse(number));
    }

    /** The first number of the part's account, or empty if it names none. */
    String number(TransactionPart part) {
        String account = part.account();
        return account == null ? "" : firstNumber.getOrDefault(account, account);
    }

    /** Whether the files show more of its account than this transaction and others like it. */
    boolean known(TransactionPart part) {
        return part.in("814") || enrolled.contains(number(part)) || (!part.in("867") && metered.contains(number(part)));
    }

    boolean anyEnrolled() {
        return !enrolled.isEmpty();
    }

    private AccountTraffic dossier(String account) {
        List<TransactionPart> filed = own.getOrDefault(account, List.of());
        List<TransactionPart> possible = strays.entrySet().stream()
                .filter(stray -> stray.getValue().isEmpty() || stray.getValue().contains(account))
                .map(Map.Entry::getKey)
                .filter(stray -> !owners.getOrDefault(stray, Set.of()).contains(account))
                .toList();
        return new AccountTraffic(account.isEmpty() ? null : account, filed, filed.isEmpty() ? List.of() : possible);
    }

    private void file(TransactionPart part) {
        Optional<String> referred = known(part)
                ? Optional.empty()
                : part.references().stream()
                        .flatMap(id -> byReference.getOrDefault(id, List.of()).stream())
                        .filter(earlier -> earlier.in("867") || earlier.in("810"))
                        .map(this::number)
                        .findFirst();
        put(part, referred.orElse(number(part)));
        if (!known(part) && referred.isEmpty()) {
            strays.put(
                    part,
                    marks(part)
                            .flatMap(mark -> knownByMark.getOrDefault(mark, Set.of()).stream())
                            .collect(Collectors.toSet()));
        }
    }

    /** An 824 goes wherever the transaction that it answers went. */
    private void file(TransactionPart reply, List<TransactionPart> originals) {
        if (originals.isEmpty()) {
            file(reply);
        }
        for (TransactionPart original : originals) {
            owners.getOrDefault(original, Set.of()).forEach(account -> put(reply, account));
            Set<String> possible = strays.get(original);
            if (possible != null) {
                strays.put(reply, possible);
            }
        }
    }

    private void put(TransactionPart part, String account) {
        if (owners.computeIfAbsent(part, none -> new HashSet<>()).add(account)) {
            own.computeIfAbsent(account, none -> new ArrayList<>()).add(part);
        }
    }

    /** What else may tell whose it is: the supplier's own account number, a meter, or the transaction that carries it. */
    private static Stream<String> marks(TransactionPart part) {
        return Stream.concat(
                Stream.of("in " + part.message().position()),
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
