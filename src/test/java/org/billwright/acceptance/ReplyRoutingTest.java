package org.billwright.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.billwright.kit.Cycle.JANUARY;

import java.util.ArrayList;
import java.util.List;
import org.billwright.kit.Customer;
import org.billwright.kit.Document;
import org.billwright.kit.EdiFile;
import org.billwright.kit.Enrollments;
import org.billwright.kit.FileReport;
import org.billwright.kit.Invoices;
import org.billwright.kit.Party;
import org.billwright.kit.Product;
import org.billwright.kit.Usages;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** Who is answered, in what envelope, and when an accepted transaction is answered too. */
class ReplyRoutingTest {
    @AutoClose
    private final Product product = Product.open();

    private final Customer customer = Customer.newYork();
    private final Document invoice = Invoices.original(customer, JANUARY);
    private final Document faulty = invoice.with("TDS", 1, "1");

    @Test
    void anAcceptedBillReadyInvoiceInNewYorkGetsAPositiveNotification() {
        Document advice = ReceivedReply.read(product, product.receive(EdiFile.of(invoice)), "824");

        assertThat(advice.all("OTI")).containsExactly("OTI*TA*TN*" + invoice.id() + "*******810");
        assertThat(advice.element("REF*12", 2)).isEqualTo(customer.account());
        assertThat(advice.element("REF*6O", 2)).isEqualTo(Usages.id(customer, JANUARY));
        assertThat(advice.all("TED")).isEmpty();
        assertThat(advice.all("AMT*AAD"))
                .as("payments applied, which nobody has told us")
                .isEmpty();
        product.judge(invoice).isRejected("duplicate", "ABN");
    }

    @Test
    void noOtherAcceptedTransactionGetsMoreThanA997() {
        for (Document each : List.of(
                Enrollments.request(customer),
                Usages.monthly(customer, JANUARY),
                Invoices.original(customer.numbered("0055500001").rateReady(), JANUARY),
                Invoices.original(Customer.pennsylvania(), JANUARY))) {
            assertThat(product.receive(EdiFile.of(each)).isClean().replies()).containsOnlyKeys("997");
        }
    }

    @Test
    void a997GetsNoReply() {
        assertThat(product.receive(EdiFile.of(invoice).acknowledgment()).replies())
                .isEmpty();
    }

    @Test
    void theEnvelopeSwapsThePartiesAndKeepsTheDelimitersAndTheTestFlag() {
        String text = EdiFile.of(faulty)
                .asTest()
                .text()
                .replace("GS*IN*990000101*990000011", "GS*IN*BILLING*INTAKE")
                .replace('*', '|')
                .replace("~\n", "!");

        FileReport report = product.receive(text);

        for (String set : List.of("997", "824")) {
            assertThat(report.reply(set))
                    .startsWith("ISA|00|          |00|          |01|990000011      |01|990000101      |");
            assertThat(report.reply(set).substring(99, 106)).isEqualTo("|0|T|>!");
            assertThat(ReceivedReply.read(product, report, set).segment("GS"))
                    .contains("*INTAKE*BILLING*")
                    .endsWith("*004010");
        }
    }

    @Test
    void controlNumbersAndIdsNeverRepeat() {
        List<Document> replies = new ArrayList<>();
        for (FileReport report : List.of(product.receive(EdiFile.of(faulty)), product.receive(EdiFile.of(faulty)))) {
            replies.add(ReceivedReply.read(product, report, "997"));
            replies.add(ReceivedReply.read(product, report, "824"));
        }

        assertThat(replies).map(reply -> reply.element("ISA", 13)).doesNotHaveDuplicates();
        assertThat(replies.get(1).element("BGN", 2)).isNotEqualTo(replies.get(3).element("BGN", 2));
    }

    @Test
    void aPartyAnswersWhatIsSentToIt() {
        assertThat(product.as(customer.utility()).receive(EdiFile.of(faulty)).replies())
                .containsOnlyKeys("997", "824");
    }

    @Test
    void aPartysOwnFileIsCheckedButNotAnswered() {
        FileReport report = product.as(customer.supplier()).receive(EdiFile.of(faulty));

        report.only().isRejected("invoice-total", "SUM");
        assertThat(report.replies()).isEmpty();
    }

    @Test
    void aPartyIsKnownBehindItsServiceBureau() {
        Document routed = faulty.between(new Party("BUREAU", "990000150"), new Party("NETWORK", "990000151"));

        assertThat(product.as(customer.utility()).receive(EdiFile.of(routed)).replies())
                .containsOnlyKeys("997", "824");
    }
}
