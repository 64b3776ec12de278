package org.billwright.books;

import java.time.LocalDate;
import java.util.Set;
import java.util.TreeSet;
import org.billwright.kit.Customer;

/** What a ledger should make of one supplier's dealings with one account, in cents. It shares no code with the product. */
final class ExpectedBooks {
    final Customer customer;
    long balance;
    /** The first day of each run of days for which the ledger knows of service, and has no usage. */
    final Set<LocalDate> gaps = new TreeSet<>();
    /** The ids of usage whose invoice the ledger lacks. */
    final Set<String> unbilled = new TreeSet<>();
    /** Whether the ledger has any of its transactions. */
    boolean inLedger;
    /** Whether the ledger saw the enrollment, and so all that followed. */
    boolean seenFromStart;
    /** Whether anything happened that an analyst should hear of. */
    boolean troubled;

    ExpectedBooks(Customer customer) {
        this.customer = customer;
    }

    @Override
    public String toString() {
        return customer.account() + " of " + customer.supplier().name();
    }
}
