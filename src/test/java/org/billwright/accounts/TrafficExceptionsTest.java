package org.billwright.accounts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.billwright.kit.Cycle.FEBRUARY;
import static org.billwright.kit.Cycle.JANUARY;
import static org.billwright.kit.Cycle.MARCH;

import java.util.ArrayList;
import java.util.List;
import org.assertj.core.api.InstanceOfAssertFactories;
import org.billwright.kit.Advices;
import org.billwright.kit.Customer;
import org.billwright.kit.Cycle;
import org.billwright.kit.Document;
import org.billwright.kit.EdiFile;
import org.billwright.kit.Enrollments;
import org.billwright.kit.Guide;
import org.billwright.kit.Invoices;
import org.billwright.kit.Party;
import org.billwright.kit.Product;
import org.billwright.kit.Remittances;
import org.billwright.kit.Usages;
import org.billwright.ledger.accounts.ExceptionRow;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Rejects, holds and groups that nobody has answered, and ledgers that see only part of the traffic. */
class TrafficExceptionsTest {
    @AutoClose
    private final Product product = Product.open();

    private final AccountQueries queries = new AccountQueries(product);
    private final Customer customer = Customer.newYork().rateReady();
    private final Document usage = Usages.monthly(customer, JANUARY);
    private final Document invoice = Invoices.original(customer, JANUARY);

    @Test
    void aRejectIsOpenFromItsFifthBusinessDayUntilItIsCorrectedAndIsReportedOnce() {
        product.given(usage).judge(invoice.with("TDS", 1, "10401")).isRejected("invoice-total", "SUM");
        product.given(invoice.withId("ANOTHER-ID").sentAt("2026-02-23T09:00"));

        assertThat(queries.exceptions("2026-02-09")).isEmpty();
        assertThat(queries.exceptions("2026-02-10")).containsExactly("reject-uncorrected 104.01");
        assertThat(queries.exceptions("2026-02-20")).containsExactly("reject-uncorrected 104.01");
        assertThat(queries.exceptions("2026-02-23")).isEmpty();
    }

    @Test
    void whatFailsSyntaxOrFallsWithItsEnvelopeIsOpenToo() {
        product.judge(invoice.with("BIG", 1, "20260231"));
        product.receive(EdiFile.of(usage).text().replace("GE*1*", "GE*2*"));
        product.given(usage.sentAt("2026-02-23T09:00"), invoice.sentAt("2026-02-23T10:00"));

        assertThat(queries.exceptions("2026-02-20")).containsExactly("reject-uncorrected", "reject-uncorrected 104.00");
        assertThat(queries.exceptions("2026-02-23")).isEmpty();
    }

    @Test
    void ofSeveralAttemptsOnlyTheLastIsListed() {
        product.judge(invoice.with("TDS", 1, "10401")).isRejected("invoice-total", "SUM");
        product.judge(invoice.with("TDS", 1, "10402")).isRejected("invoice-total", "SUM");

        assertThat(queries.exceptions("2026-02-20")).containsExactly("reject-uncorrected 104.02");
    }

    @Test
    void aDuplicateAndAnInvoiceWhoseUsageIsCancelledNeedNoCorrection() {
        product.given(usage).judge(usage).isRejected("duplicate", "ABN");
        product.judge(invoice.with("TDS", 1, "10401")).isRejected("invoice-total", "SUM");
        product.given(Usages.cancel(usage));

        assertThat(queries.exceptions("2026-02-20")).isEmpty();
    }

    @Test
    void aPartnersRejectIsOpenToo() {
        product.given(usage, invoice, Advices.reject(customer, invoice, "SUM"));

        assertThat(queries.exceptions("2026-02-10")).containsExactly("reject-uncorrected 104.00");
    }

    @Test
    void aRemittanceIsCorrectedUnderANewTraceNumber() {
        Document remittance = Remittances.paying(customer, JANUARY);
        product.given(usage, invoice).judge(remittance.with("BPR", 2, "120.96")).isRejected("remittance-total", "SUM");
        product.given(remittance.withId("SECOND").sentAt("2026-03-04T09:00"));

        assertThat(queries.exceptions("2026-03-03")).containsExactly("reject-uncorrected 120.96");
        assertThat(queries.exceptions("2026-03-04")).isEmpty();
    }

    @Test
    void aRejectedLineIsCorrectedOnTheRightAccount() {
        Customer other = customer.numbered("0000000002");
        product.set("history=complete").given(Enrollments.enrolled(customer)).given(Enrollments.enrolled(other));
        product.given(usage, invoice, Usages.monthly(other, JANUARY), Invoices.original(other, JANUARY));
        product.judge(Remittances.of(Remittances.purchase(other, JANUARY), Remittances.purchase(customer, JANUARY))
                        .replacing("RMR*12*" + customer.account(), "RMR*12*0099999999"))
                .hasRejectedLine("account-unknown", "A76", "0099999999");
        product.given(Remittances.paying(customer, JANUARY).sentAt("2026-03-04T09:00"));

        assertThat(queries.exceptions("2026-03-03")).containsOnlyOnce("reject-uncorrected 102.96");
        assertThat(queries.exceptions("2026-03-04")).doesNotContain("reject-uncorrected 102.96");
    }

    @Test
    void aGroupAwaitsIts997WhereOthersHaveHadTheirs() {
        EdiFile first = EdiFile.of(usage);
        EdiFile second = EdiFile.of(invoice);
        product.receive(first).isClean();
        product.receive(second).isClean();
        assertThat(queries.exceptions("2026-02-05")).isEmpty();
        assertThat(queries.notes("2026-02-05")).anyMatch(note -> note.contains("no 997 from the supplier"));

        product.receive(first.acknowledgment()).isClean();
        product.receive(second.acknowledgment().sentAt("2026-02-06T09:00")).isClean();

        assertThat(queries.exceptions("2026-02-03")).isEmpty();
        assertThat(queries.exceptions("2026-02-04")).containsExactly("group-unacknowledged");
        assertThat(queries.exceptions("2026-02-06")).isEmpty();
    }

    @Test
    void ourOwn997AcknowledgesWhatWeReceive() {
        product.as(customer.supplier()).set("history=complete");
        product.given(Enrollments.enrolled(customer)).given(usage, invoice);

        assertThat(queries.rows("2026-02-20"))
                .singleElement()
                .extracting(ExceptionRow::message, InstanceOfAssertFactories.STRING)
                .startsWith("The utility has sent no 997 for the supplier's GE group");
    }

    @ParameterizedTest
    @CsvSource({"NY, true", "NY, false", "PA, true", "PA, false"})
    void oneDirectionAloneHasNoExceptionsAboutTheOther(Guide guide, boolean fromUtility) {
        Customer billReady = Customer.in(guide);
        Party sender = fromUtility ? billReady.utility() : billReady.supplier();
        product.as(fromUtility ? billReady.supplier() : billReady.utility());
        product.given(quarter(billReady).stream()
                .filter(sent -> sent.from().equals(sender))
                .toList());

        assertThat(queries.exceptions("now")).isEmpty();
        assertThat(queries.notes("now"))
                .anyMatch(note -> note.contains("no file from the " + (fromUtility ? "supplier" : "utility")));
    }

    @Test
    void aSuppliersAdviceDoesNotMeanThatItsInvoicesAreLoaded() {
        Customer billReady = Customer.newYork();
        product.given(quarter(billReady).stream()
                .filter(sent -> sent.from().equals(billReady.utility()))
                .toList());
        product.given(Advices.reject(billReady, Usages.monthly(billReady, JANUARY), "ABN"));

        assertThat(queries.exceptions("now")).isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void aCorrectQuarterLeavesNothingOpen(Guide guide) {
        product.given(quarter(Customer.in(guide)))
                .given(quarter(Customer.in(guide).numbered("0000000002").gas()));

        assertThat(queries.exceptions("2026-03-10")).isEmpty();
        assertThat(queries.exceptions("now")).isEmpty();
    }

    @Test
    void testTrafficIsReportedApart() {
        product.receive(EdiFile.of(usage).asTest()).isClean();

        assertThat(queries.exceptions("now")).isEmpty();
        assertThat(queries.notes("now")).anyMatch(note -> note.contains("It does have test traffic"));
    }

    private static List<Document> quarter(Customer customer) {
        List<Document> documents = new ArrayList<>(Enrollments.enrolled(customer));
        for (Cycle cycle : List.of(JANUARY, FEBRUARY, MARCH)) {
            documents.add(Usages.monthly(customer, cycle));
            documents.add(Invoices.original(customer, cycle));
            documents.add(Remittances.paying(customer, cycle));
        }
        return documents;
    }
}
