package org.billwright.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.billwright.kit.Cycle.JANUARY;

import java.util.List;
import java.util.stream.Stream;
import org.billwright.kit.Advices;
import org.billwright.kit.Advisements;
import org.billwright.kit.Assignments;
import org.billwright.kit.Customer;
import org.billwright.kit.Document;
import org.billwright.kit.EdiFile;
import org.billwright.kit.Enrollments;
import org.billwright.kit.FileReport;
import org.billwright.kit.Guide;
import org.billwright.kit.Invoices;
import org.billwright.kit.Product;
import org.billwright.kit.Remittances;
import org.billwright.kit.Usages;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The 824 and the 814 that tell a partner what was rejected. */
class RejectRepliesTest {
    @AutoClose
    private final Product product = Product.open();

    @ParameterizedTest
    @EnumSource
    void aRejectedInvoiceIsNamedWithItsReason(Guide guide) {
        Customer customer = Customer.in(guide);
        Document invoice = Invoices.original(customer, JANUARY).with("TDS", 1, "10001");
        FileReport report = product.receive(EdiFile.of(invoice));

        Document advice = ReceivedReply.read(product, report, "824");

        assertThat(advice.all("OTI")).containsExactly("OTI*TR*TN*" + invoice.id() + "*******810");
        assertThat(advice.all("TED")).containsExactly("TED*848*SUM");
        assertThat(String.join(" ", advice.all("NTE"))).contains("100.01");
        assertThat(advice.element("BGN", 8)).isEqualTo("82");
        assertThat(advice.element("REF*12", 2)).isEqualTo(customer.account());
        assertThat(advice.element("REF*6O", 2)).isEqualTo(Usages.id(customer, JANUARY));
        assertThat(advice.element("N1*8S", 4)).isEqualTo(customer.utility().duns());
        assertThat(advice.element("N1*SJ", 4)).isEqualTo(customer.supplier().duns());
        assertThat(ReceivedReply.read(product, report, "997").all("AK5")).containsExactly("AK5*A");
    }

    @ParameterizedTest
    @EnumSource
    void eachReasonHasItsOwnTedAndNote(Guide guide) {
        Document invoice = Invoices.original(Customer.in(guide), JANUARY)
                .with("TDS", 1, "1")
                .with("DTM*151", 2, "20251231");

        Document advice = ReceivedReply.read(product, product.receive(EdiFile.of(invoice)), "824");

        assertThat(advice.all("TED")).containsExactlyInAnyOrder("TED*848*SUM", "TED*848*DIV");
        advice.all("TED")
                .forEach(ted -> assertThat(advice.body().get(advice.body().indexOf(ted) + 1))
                        .startsWith("NTE*ADD*"));
        assertThat(advice.all("NTE"))
                .allSatisfy(note -> assertThat(note.substring("NTE*ADD*".length()))
                        .hasSizeLessThanOrEqualTo(80)
                        .doesNotContain("*", ">"));
    }

    @ParameterizedTest
    @EnumSource
    void everySetThatAn824AnswersIsNamedByItsOwnId(Guide guide) {
        Customer customer = Customer.in(guide).rateReady();
        product.set("history=complete");
        List<Document> faulty = List.of(
                Usages.monthly(customer, JANUARY),
                Assignments.writeOff(customer, JANUARY, "10.00"),
                Remittances.paying(customer, JANUARY).with("BPR", 2, "1.00"),
                Advisements.payments(JANUARY, "10.00", customer).with("AMT", 2, "1.00"));

        for (Document each : faulty) {
            Document advice = ReceivedReply.read(product, product.receive(EdiFile.of(each)), "824");

            assertThat(advice.all("OTI")).containsExactly("OTI*TR*TN*" + each.id() + "*******" + each.set());
            assertThat(advice.has("N1*8R"))
                    .isEqualTo(each.set().equals("867") || each.set().equals("248"));
            assertThat(advice.element("N1*8S", 4)).isEqualTo(customer.utility().duns());
        }
    }

    @ParameterizedTest
    @EnumSource
    void eachRejectedLineGetsItsOwn824(Guide guide) {
        Customer known = Customer.in(guide);
        Document remittance =
                Remittances.of(Stream.of(known.numbered("0055500001"), known, known.numbered("0055500002"))
                        .map(each -> Remittances.settlement(each, JANUARY))
                        .toArray(Remittances.Line[]::new));
        product.set("history=complete")
                .given(Enrollments.enrolled(known))
                .given(Usages.monthly(known, JANUARY), Invoices.original(known, JANUARY));

        Document advice = ReceivedReply.read(product, product.receive(EdiFile.of(remittance)), "824");

        assertThat(advice.all("ST")).hasSize(2);
        assertThat(advice.all("OTI")).containsOnly("OTI*TP*TN*" + remittance.id() + "*******820");
        assertThat(advice.all("REF*12")).containsExactly("REF*12*0055500001", "REF*12*0055500002");
        assertThat(advice.all("TED")).containsExactly("TED*848*A76", "TED*848*A76");
    }

    @ParameterizedTest
    @CsvSource({"NY, resubmit, 82", "NY, hold, EV", "PA, resubmit, 82", "PA, hold, EV"})
    void aLateInvoiceIsToldWhetherToResend(Guide guide, String lateInvoice, String action) {
        Customer customer = Customer.in(guide);
        product.set("late_invoice=" + lateInvoice).given(Usages.monthly(customer, JANUARY));

        Document advice = ReceivedReply.read(
                product,
                product.receive(EdiFile.of(Invoices.original(customer, JANUARY).sentAt("2026-02-10T09:00"))),
                "824");

        assertThat(advice.all("TED")).containsExactly("TED*848*OBW");
        assertThat(advice.all("OTI")).hasSize(1);
        assertThat(advice.element("BGN", 8)).isEqualTo(action);
    }

    @ParameterizedTest
    @EnumSource
    void anInvoiceWithNoAccountOrSupplierStillGetsASoundReply(Guide guide) {
        Document invoice = Invoices.original(Customer.in(guide), JANUARY).without("REF*12", "N1*8R", "N1*SJ");

        assertThat(ReceivedReply.read(product, product.receive(EdiFile.of(invoice)), "824")
                        .all("TED"))
                .containsOnly("TED*848*API");
    }

    @ParameterizedTest
    @EnumSource
    void aRejectedRequestGetsAn814AndNo824(Guide guide) {
        Customer customer = Customer.in(guide);
        Document request = Enrollments.request(customer);
        FileReport report = product.set("bill_options=dual").receive(EdiFile.of(request));

        Document response = ReceivedReply.read(product, report, "814");

        assertThat(report.replies()).containsOnlyKeys("997", "814");
        assertThat(response.element("BGN", 1)).isEqualTo("11");
        assertThat(response.element("BGN", 6)).isEqualTo(request.id());
        assertThat(response.all("LIN")).isEqualTo(request.all("LIN"));
        assertThat(response.all("ASI")).containsExactly("ASI*U*021");
        assertThat(response.element("REF*7G", 2)).isEqualTo("A13");
        assertThat(response.element("REF*7G", 3)).contains("bill ready").endsWith(".");
        assertThat(response.element("REF*12", 2)).isEqualTo(customer.account());
    }

    @Test
    void aLongReasonIsCutAfterASentence() {
        Document request = Enrollments.request(Customer.newYork());
        product.given(request);

        Document response = ReceivedReply.read(product, product.receive(EdiFile.of(request)), "814");

        assertThat(response.element("REF*7G", 2)).isEqualTo("ABN");
        assertThat(response.element("REF*7G", 3))
                .isEqualTo("The enrollment request " + request.id() + " was already received.");
    }

    @ParameterizedTest
    @EnumSource
    void aRequestWithNoAccountStillGetsASoundResponse(Guide guide) {
        FileReport report = product.receive(
                EdiFile.of(Enrollments.request(Customer.in(guide)).without("REF*12")));

        assertThat(ReceivedReply.read(product, report, "814").element("REF*7G", 2))
                .isEqualTo("API");
    }

    @ParameterizedTest
    @EnumSource
    void aRejectedResponseOrAdviceGetsOnlyA997(Guide guide) {
        Customer customer = Customer.in(guide);
        for (Document each : List.of(
                Enrollments.accept(customer), Advices.reject(customer, Invoices.original(customer, JANUARY), "SUM"))) {
            product.given(each);

            FileReport report = product.receive(EdiFile.of(each));

            report.only().isRejected("duplicate", "ABN");
            assertThat(report.replies()).containsOnlyKeys("997");
        }
    }

    @ParameterizedTest
    @EnumSource
    void aSyntaxErrorGetsA997AndNo824(Guide guide) {
        Document invoice = Invoices.original(Customer.in(guide), JANUARY)
                .with("BIG", 1, "20260230")
                .with("TDS", 1, "1");

        FileReport report = product.receive(EdiFile.of(invoice));

        assertThat(report.only().fault().check()).isEqualTo("syntax");
        assertThat(report.replies()).containsOnlyKeys("997");
        assertThat(ReceivedReply.read(product, report, "997").element("AK5", 1)).isEqualTo("R");
    }
}
