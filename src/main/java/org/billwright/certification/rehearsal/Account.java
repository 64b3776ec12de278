package org.billwright.certification.rehearsal;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.billwright.certification.scenarios.Frame;
import org.jspecify.annotations.Nullable;

/** A customer, and the transactions that have been written for it so far. */
final class Account {
    private final Customer customer;
    private final Map<String, Document> byFrame = new LinkedHashMap<>();

    Account(Customer customer) {
        this.customer = customer;
    }

    Customer customer() {
        return customer;
    }

    void remember(Frame frame, Document document) {
        byFrame.put(frame.id(), document);
    }

    /** Empty for no frame, and for one that is waived. */
    Optional<Document> played(@Nullable String frame) {
        return Optional.ofNullable(byFrame.get(frame));
    }
}
