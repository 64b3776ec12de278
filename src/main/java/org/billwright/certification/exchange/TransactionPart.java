package org.billwright.certification.exchange;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.billwright.facts.AccountAction;
import org.billwright.facts.Advice;
import org.billwright.facts.Advisement;
import org.billwright.facts.Finding;
import org.billwright.facts.Item;
import org.billwright.facts.Kind;
import org.billwright.facts.Line;
import org.billwright.facts.Purpose;
import org.billwright.facts.Remittance;
import org.billwright.facts.Transaction;
import org.billwright.x12.Loop;
import org.billwright.x12.Segment;
import org.jspecify.annotations.Nullable;

/**
 * What a transaction says of one thing: a line of an 814 or 824, one account's lines of an 820 or 568, or else the
 * whole of it.
 *
 * @param item null for a set that the energy guides do not use
 */
public record TransactionPart(
        ExchangedTransaction exchanged, @Nullable Item item, List<? extends Line> lines) {
    static List<TransactionPart> of(ExchangedTransaction exchanged) {
        Transaction transaction = exchanged.transaction();
        if (transaction == null || transaction.lines().isEmpty()) {
            return List.of(new TransactionPart(exchanged, transaction == null ? null : transaction.item(), List.of()));
        }
        boolean byAccount = transaction instanceof Remittance || transaction instanceof Advisement;
        Map<Object, List<Line>> groups = new LinkedHashMap<>();
        for (Line line : transaction.lines()) {
            Object key = byAccount
                    ? Objects.toString(line.item().account(), "")
                    : line.item().line();
            groups.computeIfAbsent(key, absent -> new ArrayList<>()).add(line);
        }
        return groups.values().stream()
                .map(lines -> new TransactionPart(exchanged, lines.get(0).item(), lines))
                .toList();
    }

    /** One 824 may confirm some transactions and reject others, so each line has its own kind. */
    public @Nullable Kind kind() {
        if (item == null) {
            return null;
        }
        return item.kind() == Kind.APPLICATION_ADVICE && item.purpose() == Purpose.ACCEPTANCE
                ? Kind.POSITIVE_NOTIFICATION
                : item.kind();
    }

    /** Whether it asks for an enrollment, or answers such a request. */
    boolean enrolls() {
        return item != null && item.kind().request() == Kind.ENROLLMENT_REQUEST;
    }

    /** Whether it is one account's share of an 820 or 568. */
    public boolean standsAlone() {
        return item != null && item.kind().linesStandAlone();
    }

    public @Nullable String account() {
        return item == null ? null : item.account();
    }

    /** The ids of the transactions that it cancels, answers, bills or pays. */
    public List<String> references() {
        return (lines.isEmpty() ? Stream.ofNullable(item) : lines.stream().map(Line::item))
                .flatMap(own -> Stream.of(own.usageReference(), own.refersTo()))
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }

    /** A transaction's own segments, without those that speak of other parts. */
    public List<Segment> segments() {
        Loop body = exchanged.set().body();
        return lines.isEmpty()
                ? body.segments()
                : Stream.concat(body.own().stream(), lines.stream().flatMap(line -> line.loop().segments().stream()))
                        .toList();
    }

    /** REF*11, or in a 568 N9*11: the supplier's own number for the account. */
    public @Nullable String supplierAccount() {
        return segments().stream()
                .filter(segment -> (segment.id().equals("REF") || segment.id().equals("N9"))
                        && segment.qualifier().equals("11"))
                .flatMap(segment -> Stream.ofNullable(segment.text(2)))
                .findFirst()
                .orElse(null);
    }

    /** The different REF*RB codes. */
    public List<String> rateCodes() {
        return segments().stream()
                .filter(segment ->
                        segment.id().equals("REF") && segment.qualifier().equals("RB"))
                .map(segment -> segment.get(2))
                .distinct()
                .toList();
    }

    /** The reasons that a rejection gives. */
    public List<String> codes() {
        return lines.stream()
                .flatMap(line -> line instanceof Advice.Answer answer
                        ? answer.codes().stream()
                        : line instanceof AccountAction.Request response
                                ? response.rejectReasons().stream()
                                : Stream.empty())
                .toList();
    }

    /** Whether a finding of the transaction is about this part, or about the whole. */
    public boolean concerns(Finding finding) {
        Integer line = finding.line();
        return line == null
                || lines.isEmpty()
                || lines.stream().anyMatch(own -> own.item().line() == line);
    }

    boolean in(String set) {
        return exchanged.set().set().equals(set);
    }

    private int line() {
        return item == null ? 0 : item.line();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TransactionPart part && exchanged.equals(part.exchanged) && line() == part.line();
    }

    @Override
    public int hashCode() {
        return 31 * exchanged.hashCode() + line();
    }

    @Override
    public String toString() {
        return exchanged.toString();
    }
}
