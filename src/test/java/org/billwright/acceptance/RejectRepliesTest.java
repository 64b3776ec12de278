package org.billwright.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.billwright.kit.Cycle.JANUARY;

import java.util.List;
import java.util.stream.Stream;
import org.billwright.kit.Advices;
import org.billwright.kit.Advisements;
import org.billwright.kit.Assignments;
import org.billwright.kit.Customer;
import org.billwright.kit.Desk;
import org.billwright.kit.Document;
import org.billwright.kit.EdiFile;
import org.billwright.kit.Enrollments;
import org.billwright.kit.Invoices;
import org.billwright.kit.Market;
import org.billwright.kit.Remittances;
import org.billwright.kit.Report;
import org.billwright.kit.Usages;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The 824 and the 814 that tell a partner what was rejected. */
class RejectRepliesTest {
    @AutoClose
    private final Desk desk = Desk.open();

    @ParameterizedTest
    @EnumSource
    void aRejectedInvoiceIsNamedWithItsReason(Market market) {
        Customer customer = Customer.in(market);
        Document invoice = Invoices.original(customer, JANUARY).with("TDS", 1, "10001");
        Report report = desk.receive(EdiFile.of(invoice));

        Document advice = Reply.read(desk, report, "824");

        assertThat(advice.all("OTI")).containsExactly("OTI*TR*TN*" + invoice.id() + "*******810");
        assertThat(advice.all("TED")).containsExactly("TED*848*SUM");
        assertThat(String.join(" ", advice.all("NTE"))).contains("100.01");
        assertThat(advice.element("BGN", 8)).isEqualTo("82");
        assertThat(advice.element("REF*12", 2)).isEqualTo(customer.account());
        assertThat(advice.element("REF*6O", 2)).isEqualTo(Usages.id(customer, JANUARY));
        assertThat(advice.element("N1*8S", 4)).isEqualTo(customer.utility().duns());
        assertThat(advice.element("N1*SJ", 4)).isEqualTo(customer.supplier().duns());
        assertThat(Reply.read(desk, report, "997").all("AK5")).containsExactly("AK5*A");
    }

    @ParameterizedTest
    @EnumSource
    void eachReasonHasItsOwnTedAndNote(Market market) {
        Document invoice = Invoices.original(Customer.in(market), JANUARY)
                .with("TDS", 1, "1")
                .with("DTM*151", 2, "20251231");

        Document advice = Reply.read(desk, desk.receive(EdiFile.of(invoice)), "824");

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
    void everySetThatAn824AnswersIsNamedByItsOwnId(Market market) {
        Customer customer = Customer.in(market).rateReady();
        desk.set("history=complete");
        List<Document> faulty = List.of(
                Usages.monthly(customer, JANUARY),
                Assignments.writeOff(customer, JANUARY, "10.00"),
                Remittances.paying(customer, JANUARY).with("BPR", 2, "1.00"),
                Advisements.payments(JANUARY, "10.00", customer).with("AMT", 2, "1.00"));

        for (Document each : faulty) {
            Document advice = Reply.read(desk, desk.receive(EdiFile.of(each)), "824");

            assertThat(advice.all("OTI")).containsExactly("OTI*TR*TN*" + each.id() + "*******" + each.set());
            assertThat(advice.has("N1*8R"))
                    .isEqualTo(each.set().equals("867") || each.set().equals("248"));
            assertThat(advice.element("N1*8S", 4)).isEqualTo(customer.utility().duns());
        }
    }

    @ParameterizedTest
    @EnumSource
    void eachRejectedLineGetsItsOwn824(Market market) {
        Customer known = Customer.in(market);
        Document remittance =
                Remittances.of(Stream.of(known.numbered("0055500001"), known, known.numbered("0055500002"))
                        .map(each -> Remittances.settlement(each, JANUARY))
                        .toArray(Remittances.Line[]::new));
        desk.set("history=complete")
                .given(Enrollments.enrolled(known))
                .given(Usages.monthly(known, JANUARY), Invoices.original(known, JANUARY));

        Document advice = Reply.read(desk, desk.receive(EdiFile.of(remittance)), "824");

        assertThat(advice.all("ST")).hasSize(2);
        assertThat(advice.all("OTI")).containsOnly("OTI*TP*TN*" + remittance.id() + "*******820");
        assertThat(advice.all("REF*12")).containsExactly("REF*12*0055500001", "REF*12*0055500002");
        assertThat(advice.all("TED")).containsExactly("TED*848*A76", "TED*848*A76");
    }

    @ParameterizedTest
    @CsvSource({"NY, resubmit, 82", "NY, hold, EV", "PA, resubmit, 82", "PA, hold, EV"})
    void aLateInvoiceIsToldWhetherToResend(Market market, String lateInvoice, String action) {
        Customer customer = Customer.in(market);
        desk.set("late_invoice=" + lateInvoice).given(Usages.monthly(customer, JANUARY));

        Document advice = Reply.read(
                desk,
                desk.receive(EdiFile.of(Invoices.original(customer, JANUARY).sentAt("2026-02-10T09:00"))),
                "824");

        assertThat(advice.all("TED")).containsExactly("TED*848*OBW");
        assertThat(advice.all("OTI")).hasSize(1);
        assertThat(advice.element("BGN", 8)).isEqualTo(action);
    }

    @ParameterizedTest
    @EnumSource
    void anInvoiceWithNoAccountOrSupplierStillGetsASoundReply(Market market) {
        Document invoice = Invoices.original(Customer.in(market), JANUARY).without("REF*12", "N1*8R", "N1*SJ");

        assertThat(Reply.read(desk, desk.receive(EdiFile.of(invoice)), "824").all("TED"))
                .containsOnly("TED*848*API");
    }

    @ParameterizedTest
    @EnumSource
    void aRejectedRequestGetsAn814AndNo824(Market market) {
        Customer customer = Customer.in(market);
        Document request = Enrollments.request(customer);
        Report report = desk.set("bill_options=dual").receive(EdiFile.of(request));

        Document response = Reply.read(desk, report, "814");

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
        desk.given(request);

        Document response = Reply.read(desk, desk.receive(EdiFile.of(request)), "814");

        assertThat(response.element("REF*7G", 2)).isEqualTo("ABN");
        assertThat(response.element("REF*7G", 3))
                .isEqualTo("The enrollment request " + request.id() + " was already received.");
    }

    @ParameterizedTest
    @EnumSource
    void aRequestWithNoAccountStillGetsASoundResponse(Market market) {
        Report report =
                desk.receive(EdiFile.of(Enrollments.request(Customer.in(market)).without("REF*12")));

        assertThat(Reply.read(desk, report, "814").element("REF*7G", 2)).isEqualTo("API");
    }

    @ParameterizedTest
    @EnumSource
    void aRejectedResponseOrAdviceGetsOnlyA997(Market market) {
        Customer customer = Customer.in(market);
        for (Document each : List.of(
                Enrollments.accept(customer), Advices.reject(customer, Invoices.original(customer, JANUARY), "SUM"))) {
            desk.given(each);

            Report report = desk.receive(EdiFile.of(each));

            report.only().isRejected("duplicate", "ABN");
            assertThat(report.replies()).containsOnlyKeys("997");
        }
    }

    @ParameterizedTest
    @EnumSource
    void aSyntaxErrorGetsA997AndNo824(Market market) {
        Document invoice = Invoices.original(Customer.in(market), JANUARY)
                .with("BIG", 1, "20260230")
                .with("TDS", 1, "1");

        Report report = desk.receive(EdiFile.of(invoice));

        assertThat(report.only().fault().check()).isEqualTo("syntax");
        assertThat(report.replies()).containsOnlyKeys("997");
        assertThat(Reply.read(desk, report, "997").element("AK5", 1)).isEqualTo("R");
    }
}
