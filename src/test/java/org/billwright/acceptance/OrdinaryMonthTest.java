package org.billwright.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.billwright.kit.Cycle.JANUARY;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.billwright.facts.BillOption;
import org.billwright.kit.Advices;
import org.billwright.kit.Advisements;
import org.billwright.kit.Assignments;
import org.billwright.kit.Customer;
import org.billwright.kit.Cycle;
import org.billwright.kit.DeliveryRequirements;
import org.billwright.kit.Document;
import org.billwright.kit.EdiFile;
import org.billwright.kit.Enrollments;
import org.billwright.kit.Guide;
import org.billwright.kit.Invoices;
import org.billwright.kit.Party;
import org.billwright.kit.Product;
import org.billwright.kit.Remittances;
import org.billwright.kit.Usages;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** A correct month gives no reject and no warning, whoever runs the product and whatever it has seen before. */
class OrdinaryMonthTest {
    @AutoClose
    private final Product product = Product.open();

    static Stream<Customer> customers() {
        Customer newYork = Customer.newYork();
        Customer pennsylvania = Customer.pennsylvania();
        return Stream.of(
                newYork,
                newYork.rateReady(),
                newYork.gas(),
                newYork.gas().rateReady().at(Party.EXAMPLE_NY_PAYGP),
                newYork.billed(BillOption.DUAL),
                pennsylvania,
                pennsylvania.rateReady(),
                pennsylvania.gas(),
                pennsylvania.billed(BillOption.DUAL));
    }

    @ParameterizedTest
    @MethodSource("customers")
    void withItsWholeHistory(Customer customer) {
        product.set("history=complete");
        for (Document document : Stream.concat(Enrollments.enrolled(customer).stream(), month(customer).stream())
                .toList()) {
            EdiFile file = EdiFile.of(document);
            product.receive(file).isClean();
            product.receive(file.acknowledgment()).isClean();
        }
    }

    @ParameterizedTest
    @MethodSource("customers")
    void inReverseOrder(Customer customer) {
        List<Document> documents = new ArrayList<>(Enrollments.enrolled(customer));
        documents.addAll(month(customer));
        Collections.reverse(documents);

        product.given(documents);
    }

    @ParameterizedTest
    @MethodSource("customers")
    void asTheUtilityWithNoHistory(Customer customer) {
        product.as(customer.utility()).given(month(customer));
    }

    @ParameterizedTest
    @MethodSource("customers")
    void asTheSupplierWithOnlyWhatItReceives(Customer customer) {
        product.as(customer.supplier())
                .given(month(customer).stream()
                        .filter(each -> each.to().equals(customer.supplier()))
                        .toList());
    }

    @ParameterizedTest
    @EnumSource
    void everyTransactionIsReadAsItsKind(Guide guide) {
        Customer customer = Customer.in(guide).rateReady();
        Document history = Enrollments.historyRequest(customer);
        Document change = Enrollments.changeBillOption(
                customer.billed(BillOption.DUAL), Cycle.month(6).start());
        Document drop = Enrollments.dropByUtility(customer, Cycle.month(8).end());
        Document reinstatement = Enrollments.reinstate(customer, Cycle.month(8).end());
        Document invoice = Invoices.original(customer, JANUARY);

        assertThat(Stream.of(
                                Enrollments.request(customer),
                                Enrollments.accept(customer),
                                history,
                                Enrollments.accept(history),
                                Usages.history(customer),
                                Usages.monthly(customer, JANUARY),
                                invoice,
                                Usages.interval(customer, Cycle.of("2026-02-01", "2026-02-02")),
                                Advisements.payments(JANUARY, "50.00", customer),
                                Remittances.paying(customer, JANUARY),
                                Assignments.writeOff(customer, JANUARY, "0.00"),
                                Advices.reject(customer, invoice, "A13"),
                                change,
                                Enrollments.accept(change),
                                drop,
                                Enrollments.accept(drop),
                                reinstatement,
                                Enrollments.accept(reinstatement),
                                DeliveryRequirements.daily(customer, JANUARY.start(), 120))
                        .map(each -> product.receive(EdiFile.of(each))
                                .isSound()
                                .only()
                                .result()
                                .kind()
                                .label()))
                .containsExactly(
                        "enrollment-request",
                        "enrollment-response",
                        "history-request",
                        "history-response",
                        "historical-usage",
                        "monthly-usage",
                        "invoice",
                        "interval-usage",
                        "payment-advisement",
                        "remittance",
                        "assignment",
                        "application-advice",
                        "change-request",
                        "change-response",
                        "drop-request",
                        "drop-response",
                        "reinstatement-request",
                        "reinstatement-response",
                        "delivery-requirement");
    }

    private static List<Document> month(Customer customer) {
        List<Document> month = new ArrayList<>(List.of(Usages.monthly(customer, JANUARY)));
        if (customer.option() != BillOption.DUAL) {
            Document invoice = Invoices.original(customer, JANUARY);
            month.add(invoice);
            if (customer.market() == Guide.NY && customer.option() == BillOption.BILL_READY) {
                month.add(Advices.positive(customer, invoice));
            }
            month.add(Remittances.paying(customer, JANUARY));
        }
        return month;
    }
}
