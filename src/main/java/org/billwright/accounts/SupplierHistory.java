package org.billwright.accounts;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.billwright.facts.AccountHistory;
import org.billwright.facts.Entry;
import org.billwright.facts.Service;
import org.billwright.rules.Rules;
import org.jspecify.annotations.Nullable;

/** The share of an account's history of one supplier, or of null. Two suppliers' entries never meet in one decision. */
public record SupplierHistory(
        @Nullable String supplier, List<Entry> entries, List<Service> services, List<Service> otherServices) {
    /** In the order in which the suppliers first appear. */
    public static List<SupplierHistory> in(AccountHistory history, Rules rules) {
        List<Service> services = rules.services(history);
        Set<@Nullable String> suppliers = new LinkedHashSet<>();
        history.entries().forEach(entry -> suppliers.add(entry.item().supplier()));
        for (Service service : services) {
            if (service.supplier() != null || suppliers.isEmpty()) {
                suppliers.add(service.supplier());
            }
        }
        List<SupplierHistory> all = new ArrayList<>();
        suppliers.forEach(supplier -> all.add(new SupplierHistory(
                supplier,
                history.entriesOf(supplier),
                services.stream()
                        .filter(service -> service.mayBeOf(supplier))
                        .sorted(Service.BY_START)
                        .toList(),
                services.stream().filter(service -> !service.mayBeOf(supplier)).toList())));
        return all;
    }
}
