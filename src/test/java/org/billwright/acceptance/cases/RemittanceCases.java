package org.billwright.acceptance.cases;

import static org.billwright.kit.Cycle.FEBRUARY;
import static org.billwright.kit.Cycle.JANUARY;

import org.billwright.kit.Document;
import org.billwright.kit.Guide;
import org.billwright.kit.Invoices;
import org.billwright.kit.Remittances;
import org.billwright.kit.Usages;

/** The checks of an 820. */
final class RemittanceCases extends Cases {
    RemittanceCases(Guide guide) {
        super(guide);
    }

    @Override
    void define() {
        total();
        lines();
    }

    private void total() {
        check("remittance-total");
        Document remittance = Remittances.paying(customer, JANUARY);
        Document netted = Remittances.of(
                Remittances.settlement(customer, JANUARY), Remittances.adjustment(customer, JANUARY, "-25.00", "CS"));
        Document negative = Remittances.of(Remittances.adjustment(customer, JANUARY, "-25.00", "IF"));
        Document zero = negative.with("BPR", 2, "0");
        Document debit = negative.with("BPR", 2, "25.00").with("BPR", 3, "D");
        Situation paid = billed.then(remittance.withId("T1"));
        when("the total is not the lines'", billed, remittance.with("BPR", 2, "99.99"))
                .rejects("SUM")
                .at("BPR", "BPR02")
                .saying("99.99", remittance.element("BPR", 2));
        when("the total is the lines'", billed, remittance).passes();
        when("an adjustment is netted off", billed, netted).passes();
        when(
                        "a zero total hides a positive sum",
                        billed.set("negative_remittance=zero"),
                        remittance.with("BPR", 2, "0"))
                .rejects("SUM");
        when("a negative sum is sent as negative", paid.set("negative_remittance=negative"), negative)
                .passes();
        when("a negative sum is sent as a debit", paid.set("negative_remittance=negative"), debit)
                .passes();
        when("a negative sum is sent as zero", paid.set("negative_remittance=zero"), zero)
                .passes();
        when("zero is sent where negative is the way", paid.set("negative_remittance=negative"), zero)
                .rejects("SUM");
        when("negative is sent where zero is the way", paid.set("negative_remittance=zero"), negative)
                .rejects("SUM");
        when("a negative sum is sent where it should be held", paid.set("negative_remittance=hold"), negative)
                .rejects("SUM");
        when("the utility's way is not known", paid.set("negative_remittance="), zero)
                .isNotChecked();
        when(
                        "a negative sum is wrong in every way",
                        paid.set("negative_remittance="),
                        negative.with("BPR", 2, "-20.00"))
                .rejects("SUM");
    }

    private void lines() {
        Situation purchasing = billed.set("payment_method=purchase-receivables");
        Situation paying = billed.set("payment_method=pay-as-you-get-paid");
        Document purchase = Remittances.of(Remittances.purchase(customer, JANUARY));
        String invoiced = Invoices.total(customer, JANUARY).toPlainString();

        check("discount-arithmetic");
        when("net is not gross less discount", purchasing, purchase.with("RMR", 6, "-2.50"))
                .warns()
                .at("RMR", "RMR04")
                .saying(invoiced, "2.50");
        when("the discount is negative", purchasing, purchase).passes();
        when(
                        "the discount is unsigned",
                        purchasing,
                        purchase.with("RMR", 6, purchase.element("RMR", 6).substring(1)))
                .passes();

        when("there is no discount, yet the net is less", purchasing, purchase.with("RMR", 6, ""))
                .warns()
                .saying("0.00");
        when("no gross is stated", purchasing, purchase.with("RMR", 5, "")).passes();
        check("overpayment");
        Situation twoOpen = billed.then(Usages.monthly(customer, FEBRUARY), Invoices.original(customer, FEBRUARY));
        when(
                        "a customer pays arrears with the bill",
                        twoOpen.set("payment_method=pay-as-you-get-paid"),
                        payment("150.00"))
                .passes();
        when(
                        "a purchase is for more than its invoice",
                        twoOpen.set("payment_method=purchase-receivables"),
                        Remittances.of(Remittances.purchase(customer, JANUARY.using(1200))))
                .warns()
                .saying(invoice.id(), invoiced);
        Document unnamed = newYork
                ? payment("150.00").without("REF*6O", "REF*IK")
                : payment("150.00").without("REF*6O");
        when("a payment that names nothing is more than is owed", paying, unnamed)
                .warns()
                .saying("150.00", invoiced);
        when("more is paid than was invoiced", paying, payment("150.00"))
                .warns()
                .at("RMR", "RMR04")
                .saying("150.00", invoiced);
        when("two payments together are too much", paying.then(payment("60.00").withId("T1")), payment("70.00"))
                .warns();
        when("the invoice is paid exactly", paying, payment(invoiced)).passes();
        when("the invoice is paid in two parts", paying.then(payment("60.00").withId("T1")), payment("40.00"))
                .passes();
        when(
                        "a bounced payment is made again",
                        paying.then(
                                payment("100.00").withId("T1"),
                                Remittances.of(
                                                Remittances.adjustment(customer, JANUARY, "-100.00", "IF"),
                                                Remittances.masterAccount(customer, JANUARY, "100.00"))
                                        .withId("T2")),
                        payment(invoiced))
                .passes();

        check("payment-method");
        when("a purchase comes from a utility that pays as it gets paid", paying, purchase)
                .warns()
                .at("RMR", "RMR03")
                .saying("PR");
        when("a purchase comes from a utility that purchases", purchasing, purchase)
                .passes();
        when("the method is not known", billed.set("payment_method="), purchase).isNotChecked();
        if (newYork) {
            when("a payment comes from a utility that purchases", purchasing, payment(invoiced))
                    .warns()
                    .at("RMR", "RMR03");
        }
    }

    private Document payment(String dollars) {
        return Remittances.of(Remittances.payment(customer, JANUARY, dollars));
    }
}
