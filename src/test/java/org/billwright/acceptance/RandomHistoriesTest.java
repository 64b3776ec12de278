package org.billwright.acceptance;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.billwright.acceptance.AccountLifecycle.Metering;
import org.billwright.acceptance.AccountLifecycle.Month;
import org.billwright.facts.BillOption;
import org.billwright.kit.Customer;
import org.billwright.kit.Cycle;
import org.billwright.kit.Document;
import org.billwright.kit.Invoices;
import org.billwright.kit.Party;
import org.billwright.kit.Product;
import org.billwright.kit.Remittances;
import org.billwright.kit.Usages;

class RandomHistoriesTest {
    @Property(seed = "20260101", tries = 30)
    void aCorrectHistoryIsCleanAndThenEachFaultGivesExactlyItsOwnCode(@ForAll("histories") AccountLifecycle history) {
        Customer customer = history.customer();
        Cycle cycle = history.next();
        Document usage = Usages.monthly(customer, cycle);
        Document invoice = Invoices.original(customer, cycle);
        Document remittance = Remittances.paying(customer, cycle);
        Customer otherCalculator = customer.billed(
                customer.option() == BillOption.RATE_READY ? BillOption.BILL_READY : BillOption.RATE_READY);
        try (Product product = Product.open()) {
            product.set("history=complete")
                    .set("bill_options=dual,rate-ready,bill-ready")
                    .given(history.documents());

            product.judge(usage.with("REF*12", 2, "9" + customer.account())).isRejected("account-unknown", "A76");
            product.judge(Usages.monthly(customer, Cycle.month(history.firstMonth() - 2)))
                    .isRejected("supplier-of-record", "A84");
            product.judge(Usages.monthly(customer.billed(BillOption.DUAL), cycle))
                    .isRejected("bill-presenter", "FRF");
            product.judge(Usages.monthly(otherCalculator, cycle)).isRejected("bill-calculator", "FRG");
            product.judge(Usages.cancel(usage.withId("NEVER-SENT"))).isRejected("usage-cancel", "CRI");
            product.judge(invoice).isRejected("usage-reference", "CRI");
            product.given(usage);
            product.judge(invoice.without("REF*12")).isRejected("required-data", "API");
            product.judge(invoice.with("TDS", 1, invoice.element("TDS", 1) + "0"))
                    .isRejected("invoice-total", "SUM");
            product.judge(invoice.with("DTM*151", 2, "20200101")).isRejected("period-order", "DIV");
            if (customer.option() == BillOption.BILL_READY) {
                product.judge(invoice.sentAt(invoice.sentAt().plusDays(9))).isRejected("bill-window", "OBW");
            }
            product.given(invoice);
            product.judge(invoice).isRejected("duplicate", "ABN");
            product.judge(remittance.with("BPR", 2, "0.01")).isRejected("remittance-total", "SUM");
            product.given(remittance);
        }
    }

    /** A restatement that overtakes its cancel contradicts the ledger, so these histories have none. */
    @Property(seed = "20260102", tries = 30)
    void anyPartOfACorrectHistoryIsCleanInAnyOrder(
            @ForAll("histories") AccountLifecycle history, @ForAll Random random) {
        List<Month> months = history.months().stream()
                .map(month -> new Month(month.use(), month.metering(), false, month.paid()))
                .toList();
        List<Document> documents = new ArrayList<>(
                new AccountLifecycle(history.customer(), history.firstMonth(), months, history.dropped()).documents());
        Collections.shuffle(documents, random);
        try (Product product = Product.open()) {
            product.given(documents.subList(random.nextInt(3), documents.size()));
        }
    }

    @Provide
    Arbitrary<AccountLifecycle> histories() {
        Arbitrary<Boolean> either = Arbitraries.of(true, false);
        Arbitrary<Customer> customers = Combinators.combine(
                        Arbitraries.of(
                                Customer.newYork(),
                                Customer.newYork().at(Party.EXAMPLE_NY_PAYGP),
                                Customer.pennsylvania()),
                        Arbitraries.strings().numeric().ofMinLength(6).ofMaxLength(15),
                        Arbitraries.of(BillOption.BILL_READY, BillOption.RATE_READY),
                        either)
                .as((customer, account, option, gas) ->
                        (gas ? customer.billed(option).gas() : customer.billed(option)).numbered(account));
        Arbitrary<Month> months = Combinators.combine(
                        Arbitraries.integers().between(3000, 20_000), Arbitraries.of(Metering.class), either, either)
                .as(Month::new);
        return Combinators.combine(
                        customers,
                        Arbitraries.integers().between(1, 12),
                        months.list().ofMinSize(1).ofMaxSize(5),
                        either)
                .as(AccountLifecycle::new);
    }
}
