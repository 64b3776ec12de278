package org.billwright.accounts;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.billwright.facts.AccountHistory;
import org.billwright.facts.Entry;
import org.billwright.facts.Service;
import org.jspecify.annotations.Nullable;

/**
 * One supplier's share of an account's history. Two suppliers' entries never meet in one decision.
 *
 * @param supplier null for what names none
 */
public record SupplierHistory(@Nullable String supplier, List<Entry> entries, List<Service> services) {
    /** In the order in which the suppliers first appear. */
    public static List<SupplierHistory> in(AccountHistory history) {
        Set<@Nullable String> suppliers = new LinkedHashSet<>();
        history.entries().forEach(entry -> suppliers.add(entry.item().supplier()));
        for (Service service : history.services()) {
            if (service.supplier() != null || suppliers.isEmpty()) {
                suppliers.add(service.supplier());
            }
        }
        List<SupplierHistory> all = new ArrayList<>();
        suppliers.forEach(supplier -> all.add(of(history, supplier)));
        return all;
    }

    public static SupplierHistory of(AccountHistory history, @Nullable String supplier) {
        return new SupplierHistory(
                supplier,
                history.entries().stream()
                        .filter(entry -> Objects.equals(entry.item().supplier(), supplier))
                        .toList(),
                history.services().stream()
                        .filter(service -> service.mayBeOf(supplier))
                        .sorted(Comparator.comparing(Service::start, Comparator.nullsFirst(Comparator.naturalOrder())))
                        .toList());
    }
}
