package org.billwright.accounts;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.billwright.facts.Entry;
import org.billwright.facts.Money;
import org.billwright.rules.RuleSet;
import org.billwright.rules.facts.BooksWanted;
import org.billwright.rules.facts.Movement;
import org.billwright.rules.review.BilledUsage;
import org.billwright.rules.review.OpenItem;
import org.billwright.rules.review.Remark;
import org.billwright.rules.review.Settlement;
import org.billwright.rules.review.StatementWanted;
import org.billwright.tables.UtilityProfile;
import org.jspecify.annotations.Nullable;

/** One supplier's books at one account, as the rules derive them from its entries. */
public final class AccountBooks {
    private final Map<Long, BigDecimal> changes = new HashMap<>();
    private final Map<Long, BigDecimal> open = new HashMap<>();
    private final Map<Long, Entry> takenBackBy = new HashMap<>();
    private final Map<Long, Entry> creditedBy = new HashMap<>();
    private final List<BilledUsage> billed = new ArrayList<>();
    private final List<Settlement> settlements = new ArrayList<>();

    public AccountBooks(RuleSet ruleSet, UtilityProfile utility, List<Entry> entries) {
        List<Object> facts = new ArrayList<>(entries);
        facts.addAll(List.of(new StatementWanted(), new BooksWanted()));
        ruleSet.review().decide(utility, facts, Object.class).forEach(this::take);
    }

    /** What the entry adds to the balance; null for nothing. */
    public @Nullable BigDecimal change(Entry entry) {
        return changes.get(entry.id());
    }

    /** What is left of the entry; null for nothing. */
    public @Nullable BigDecimal open(Entry entry) {
        return open.get(entry.id());
    }

    /** The cancel, or the cancel of its usage, that has taken the entry off. */
    public Optional<Entry> takenBackBy(Entry entry) {
        return Optional.ofNullable(takenBackBy.get(entry.id()));
    }

    public Optional<Entry> creditedBy(Entry invoice) {
        return Optional.ofNullable(creditedBy.get(invoice.id()));
    }

    public List<Entry> usageBilledBy(Entry invoice) {
        return billed.stream()
                .filter(each -> each.invoice().id() == invoice.id())
                .map(BilledUsage::usage)
                .sorted(Entry.SENDING_ORDER)
                .toList();
    }

    /** How much each credit has settled of the entry, in the order of sending. */
    public Map<Entry, BigDecimal> settlementsOf(Entry debit) {
        Map<Entry, BigDecimal> byCredit = new TreeMap<>(Entry.SENDING_ORDER);
        settlements.stream()
                .filter(each -> each.debit().id() == debit.id())
                .forEach(each -> byCredit.merge(each.credit(), Money.cents(each.amount()), BigDecimal::add));
        return byCredit;
    }

    private void take(Object conclusion) {
        if (conclusion instanceof Movement movement) {
            changes.merge(movement.entry().id(), Money.cents(movement.amount()), BigDecimal::add);
        } else if (conclusion instanceof OpenItem item) {
            open.put(item.entry().id(), Money.cents(item.amount()));
        } else if (conclusion instanceof Remark.TakenBack takenBack) {
            takenBackBy.put(takenBack.entry().id(), takenBack.by());
        } else if (conclusion instanceof Remark.CreditedBy credited) {
            creditedBy.put(credited.invoice().id(), credited.by());
        } else if (conclusion instanceof BilledUsage usage) {
            billed.add(usage);
        } else if (conclusion instanceof Settlement settlement) {
            settlements.add(settlement);
        }
    }
}
