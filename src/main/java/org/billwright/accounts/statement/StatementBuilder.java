package org.billwright.accounts.statement;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.billwright.accounts.AccountBooks;
import org.billwright.accounts.SupplierHistory;
import org.billwright.facts.AccountHistory;
import org.billwright.facts.BillwrightException;
import org.billwright.facts.Entry;
import org.billwright.facts.Item;
import org.billwright.facts.MarketTime;
import org.billwright.facts.Money;
import org.billwright.facts.Standing;
import org.billwright.facts.StandingBasis;
import org.billwright.ledger.Ledger;
import org.billwright.ledger.LedgerPartition;
import org.billwright.ledger.accounts.Correction;
import org.billwright.ledger.accounts.LedgerSnapshot;
import org.billwright.ledger.history.Source;
import org.billwright.rules.RuleSet;
import org.billwright.rules.facts.Wording;
import org.billwright.tables.Overrides;
import org.billwright.tables.Utilities;
import org.billwright.tables.UtilityProfile;
import org.jspecify.annotations.Nullable;

/** Draws up accounts' statements. The rules say what each entry adds to the balance. */
public record StatementBuilder(Ledger ledger, RuleSet ruleSet, Overrides overrides) {
    private static final BigDecimal NOTHING = Money.cents(BigDecimal.ZERO);

    /**
     * The account under this number and any other that it has had.
     *
     * @param utility its id; null if only one utility knows the number
     * @param asOf null for all that is recorded
     * @throws BillwrightException if the ledger does not know the account
     */
    public Statement of(@Nullable String utility, boolean test, String account, @Nullable Instant asOf) {
        Utilities utilities = ruleSet.tables().utilities().with(overrides);
        LedgerPartition partition = partitionOf(
                account, utility == null ? null : utilities.byId(utility).id(), test);
        UtilityProfile profile = utilities.byId(partition.utility());
        return ledger.snapshot(Objects.requireNonNullElse(asOf, Instant.MAX), snapshot -> {
            AccountHistory history = snapshot.history().account(partition, account, null);
            List<String> numbers = Stream.concat(
                            Stream.of(account),
                            history.entries().stream()
                                    .filter(Entry::posted)
                                    .flatMap(entry -> Stream.of(
                                            entry.item().account(), entry.item().previousAccount())))
                    .filter(Objects::nonNull)
                    .distinct()
                    .toList();
            List<Statement.Section> sections = SupplierHistory.in(history, ruleSet.rules()).stream()
                    .map(supplierHistory -> section(supplierHistory, profile, snapshot))
                    .toList();
            return new Statement(partition.utility(), test, account, numbers, sections);
        });
    }

    private LedgerPartition partitionOf(String account, @Nullable String utility, boolean test) {
        List<LedgerPartition> known = ledger.accounts().partitionsOf(account);
        List<LedgerPartition> meant = known.stream()
                .filter(partition ->
                        partition.test() == test && (utility == null || utility.equals(partition.utility())))
                .toList();
        if (meant.size() == 1) {
            return meant.get(0);
        }
        if (known.isEmpty()) {
            throw BillwrightException.notFound(
                    "The ledger has no account with this number. Give it as transactions do: with its leading zeros, and with no hyphens or blanks.");
        }
        String where = known.stream()
                .map(partition -> partition.utility() + (partition.test() ? " (test)" : " (production)"))
                .collect(Collectors.joining(" and "));
        throw meant.isEmpty()
                ? BillwrightException.notFound("The ledger has this account only at " + where + ".")
                : BillwrightException.invalid("The ledger has this number at " + where + ". Name the utility.");
    }

    private Statement.Section section(
            SupplierHistory supplierHistory, UtilityProfile utility, LedgerSnapshot snapshot) {
        AccountBooks books = new AccountBooks(ruleSet, utility, supplierHistory.entries());
        List<Entry> shown = shown(supplierHistory.entries());
        Map<Long, Source> sources =
                snapshot.sources(shown.stream().map(Entry::id).toList());
        List<StatementLine> lines = new ArrayList<>();
        BigDecimal balance = NOTHING;
        for (Entry entry : shown) {
            Item item = entry.item();
            balance = balance.add(Objects.requireNonNullElse(books.change(entry), NOTHING));
            lines.add(new StatementLine(
                    MarketTime.dateOf(entry.receivedAt()),
                    Objects.requireNonNull(item.account()),
                    item.kind(),
                    item.purpose(),
                    item.reference(),
                    EntryDescriptions.of(entry),
                    entry.standing(),
                    item.amount(),
                    books.change(entry),
                    balance,
                    note(entry, books, snapshot),
                    Objects.requireNonNull(sources.get(entry.id())),
                    books.usageBilledBy(entry).stream()
                            .map(usage -> StatementLine.UsageBilled.of(usage.item()))
                            .toList(),
                    settledBy(entry, books),
                    books.open(entry)));
        }
        return new Statement.Section(
                supplierHistory.supplier(),
                supplierHistory.services().stream()
                        .filter(service -> !service.presumed()
                                || shown.stream().anyMatch(entry -> entry.item().commodity() == service.commodity()))
                        .map(Statement.Stretch::of)
                        .toList(),
                lines,
                balance);
    }

    private static List<StatementLine.SettledBy> settledBy(Entry entry, AccountBooks books) {
        List<StatementLine.SettledBy> credits = new ArrayList<>();
        books.settlementsOf(entry)
                .forEach((credit, amount) -> credits.add(new StatementLine.SettledBy(
                        credit.item().kind(),
                        credit.item().reference(),
                        MarketTime.dateOf(credit.receivedAt()),
                        amount)));
        return credits;
    }

    /** In the order of sending. An 814 or 824 is shown by its lines, and what was merely sent again is not shown. */
    private static List<Entry> shown(List<Entry> entries) {
        Set<Long> shownByLines = entries.stream()
                .filter(entry -> !entry.item().whole())
                .map(Entry::transactionId)
                .collect(Collectors.toSet());
        return entries.stream()
                .filter(entry -> entry.standing() != Standing.REPEATED && !shownByLines.contains(entry.id()))
                .sorted(Entry.SENDING_ORDER)
                .toList();
    }

    private static @Nullable String note(Entry entry, AccountBooks books, LedgerSnapshot snapshot) {
        List<String> notes = new ArrayList<>();
        boolean untouched = entry.basis().authority() == StandingBasis.Authority.RULES
                && entry.basis().recorded() == Standing.ACCEPTED
                && entry.standing() == Standing.ACCEPTED;
        List<Correction> corrections = untouched ? List.of() : snapshot.corrections(entry);
        if (entry.standing() == Standing.REVERSED || (corrections.isEmpty() && entry.standing() != Standing.ACCEPTED)) {
            notes.add(snapshot.rejections().why(entry).reason());
        }
        corrections.forEach(correction -> notes.add("%s by %s on %s: %s"
                .formatted(
                        StringUtils.capitalize(correction.action().done()),
                        correction.author(),
                        MarketTime.dateOf(correction.madeAt()),
                        correction.reason())));
        if (entry.disputed()) {
            notes.add(Wording.fill("Its verdict was %s.", entry.basis().recorded()));
        }
        books.takenBackBy(entry)
                .ifPresent(by -> notes.add(Wording.fill(
                        "Taken back by %s %s.",
                        EntryDescriptions.what(by.item()), by.item().reference())));
        books.creditedBy(entry)
                .ifPresent(by -> notes.add(Wording.fill(
                        "Taken back by a credit on invoice %s.", by.item().reference())));
        String note = String.join(" ", notes).strip();
        return note.isEmpty() ? null : note;
    }
}
