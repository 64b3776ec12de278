package org.billwright.certification.generator.model;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.billwright.certification.scenarios.Frame;
import org.jspecify.annotations.Nullable;

/** A customer, and the transactions that have been written for it so far. */
public final class GeneratedAccount {
    private final GeneratedCustomer customer;
    private final Map<String, GeneratedTransaction> byFrame = new LinkedHashMap<>();

    public GeneratedAccount(GeneratedCustomer customer) {
        this.customer = customer;
    }

    public GeneratedCustomer customer() {
        return customer;
    }

    public void add(Frame frame, GeneratedTransaction transaction) {
        byFrame.put(frame.id(), transaction);
    }

    /** Empty for no frame, and for one that is waived. */
    public Optional<GeneratedTransaction> transactionOf(@Nullable String frame) {
        return Optional.ofNullable(byFrame.get(frame));
    }
}
