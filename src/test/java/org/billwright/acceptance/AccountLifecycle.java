package org.billwright.acceptance;

import java.util.ArrayList;
import java.util.List;
import org.billwright.facts.BillOption;
import org.billwright.kit.Customer;
import org.billwright.kit.Cycle;
import org.billwright.kit.Document;
import org.billwright.kit.Enrollments;
import org.billwright.kit.Invoices;
import org.billwright.kit.Remittances;
import org.billwright.kit.Usages;

/** A correct life of one account: enrolled, billed for some months, and perhaps dropped. */
record AccountLifecycle(Customer customer, int firstMonth, List<Month> months, boolean dropped) {
    enum Metering {
        PLAIN,
        TIME_OF_USE,
        NET,
        UNMETERED,
        SUBTRACTIVE
    }

    record Month(int use, Metering metering, boolean restated, boolean paid) {}

    List<Document> documents() {
        List<Document> documents = new ArrayList<>(
                Enrollments.enrolled(customer, Cycle.month(firstMonth).start()));
        for (int i = 0; i < months.size(); i++) {
            documents.addAll(billing(
                    months.get(i),
                    Cycle.month(firstMonth + i).using(months.get(i).use())));
        }
        if (dropped) {
            documents.add(Enrollments.dropByUtility(customer, next().end()));
        }
        return documents;
    }

    /** The month after the last one billed. It is the final month of an account that is dropped. */
    Cycle next() {
        return Cycle.month(firstMonth + months.size());
    }

    private List<Document> billing(Month month, Cycle first) {
        Document usage = usage(month, first);
        Document invoice = Invoices.original(customer, first);
        List<Document> documents = new ArrayList<>(List.of(usage, invoice));
        Cycle cycle = month.restated() ? first.restated(first.use() + 70) : first;
        if (month.restated()) {
            documents.add(Usages.cancel(usage));
            if (customer.option() == BillOption.RATE_READY) {
                documents.add(Invoices.cancel(invoice));
            }
            documents.addAll(List.of(usage(month, cycle), Invoices.original(customer, cycle)));
        }
        if (month.paid()) {
            documents.add(Remittances.paying(customer, cycle));
        }
        return documents;
    }

    private Document usage(Month month, Cycle cycle) {
        return switch (month.metering()) {
            case PLAIN -> Usages.monthly(customer, cycle);
            case TIME_OF_USE -> Usages.timeOfUse(customer, cycle);
            case NET -> Usages.netMetered(customer, cycle);
            case UNMETERED -> Usages.unmetered(customer, cycle);
            case SUBTRACTIVE -> Usages.twoMeters(customer, cycle, "S");
        };
    }
}
