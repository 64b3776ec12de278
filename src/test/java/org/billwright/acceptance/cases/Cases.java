package org.billwright.acceptance.cases;

import static org.billwright.kit.Cycle.JANUARY;

import java.util.ArrayList;
import java.util.List;
import org.billwright.kit.Customer;
import org.billwright.kit.Document;
import org.billwright.kit.Enrollments;
import org.billwright.kit.Guide;
import org.billwright.kit.Invoices;
import org.billwright.kit.Usages;

/** The cases of a few related checks in one market, built around one bill-ready customer's January. */
abstract class Cases {
    final Guide market;
    final boolean newYork;
    final Customer customer;
    final Customer stranger;
    final Document usage;
    final Document invoice;
    final Situation enrolled;
    final Situation metered;
    final Situation billed;

    private final List<Case> cases = new ArrayList<>();
    private String check;

    Cases(Guide guide) {
        this.market = guide;
        newYork = guide == Guide.NY;
        customer = Customer.in(guide);
        stranger = customer.numbered("0099999999");
        usage = Usages.monthly(customer, JANUARY);
        invoice = Invoices.original(customer, JANUARY);
        enrolled = enrolled(customer);
        metered = metered(customer);
        billed = billed(customer);
    }

    abstract void define();

    final List<Case> all() {
        define();
        return cases;
    }

    /** Names the check that the following cases are about. */
    final void check(String name) {
        check = name;
    }

    final Case when(String title, Situation situation, Document subject) {
        Case added = new Case(check, market, title, situation, subject);
        cases.add(added);
        return added;
    }

    static Situation enrolled(Customer customer) {
        return Situation.NOTHING.then(Enrollments.enrolled(customer));
    }

    static Situation metered(Customer customer) {
        return enrolled(customer).then(Usages.monthly(customer, JANUARY));
    }

    static Situation billed(Customer customer) {
        return metered(customer).then(Invoices.original(customer, JANUARY));
    }
}
