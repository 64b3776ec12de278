package org.billwright.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.billwright.kit.Cycle.JANUARY;

import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.billwright.facts.Finding;
import org.billwright.facts.Outcome;
import org.billwright.kit.Customer;
import org.billwright.kit.EdiFile;
import org.billwright.kit.FileReport;
import org.billwright.kit.Invoices;
import org.billwright.kit.Product;
import org.billwright.kit.TransactionAssert;
import org.billwright.ledger.Ledger;
import org.billwright.ledger.OnBothDatabases;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** An interchange that comes a second time in other bytes is a repeat, and is neither posted nor answered again. */
class RepeatedInterchangesTest {
    @AutoClose
    private final Product product = Product.open();

    private final Customer customer = Customer.newYork();
    private final EdiFile first = EdiFile.of(Invoices.original(customer, JANUARY));
    private final EdiFile second = EdiFile.of(Invoices.original(customer.numbered("0055500001"), JANUARY));

    static Stream<Named<UnaryOperator<String>>> transfers() {
        return Stream.of(
                Named.of("CRLF", text -> text.replace("\n", "\r\n")),
                Named.of("no line ends", text -> text.replace("\n", "")),
                Named.of("line ends for terminators", text -> text.replace("~", "")),
                Named.of("wrapped", text -> text.replace("\n", "").replaceAll(".{80}", "$0\n")),
                Named.of("a mailbox header", text -> "Fetched at 10:15\n" + text),
                Named.of(
                        "base64",
                        text -> Base64.getMimeEncoder().encodeToString(text.getBytes(StandardCharsets.UTF_8))));
    }

    @ParameterizedTest
    @MethodSource("transfers")
    void aFileThatATransferHasChangedReturnsTheStoredResult(UnaryOperator<String> transfer) {
        FileReport stored = product.receive(first.text() + second.text()).isClean();

        FileReport fetched = product.receive(transfer.apply(first.text() + second.text()));

        assertThat(fetched).isEqualTo(new FileReport(true, stored.findings(), stored.transactions(), stored.replies()));
    }

    @OnBothDatabases
    void besideANewOneOnlyThatIsJudgedAndAnswered(Ledger ledger) {
        Product kept = Product.on(ledger);
        kept.receive(first).isClean();
        String original = kept.lastEvaluation();

        FileReport report = kept.receive(first.text() + second.text() + second.text());

        assertThat(report.repeat()).isFalse();
        assertThat(report.transactions()).hasSize(3).allSatisfy(TransactionAssert::isClean);
        assertThat(report.findings())
                .map(Finding::message)
                .satisfiesExactly(
                        message -> assertThat(message).contains("repeat", original),
                        message -> assertThat(message).contains("repeat", "this same file"));
        assertThat(report.reply("997")).containsOnlyOnce("AK1*").contains("AK1*IN*" + second.control());
        assertThat(report.reply("824"))
                .containsOnlyOnce("OTI*")
                .contains(second.documents().get(0).id());
    }

    @Test
    void aRepeatShowsTheResultOfTheLastTimeThatItsFileWasJudged() {
        product.set("bill_options=dual").receive(first).only().isRejected("not-offered", "A13");
        product.set("bill_options=").receiveAgain(first).isClean();

        product.receive(first.text() + second.text()).transactions().get(0).isClean();
    }

    @Test
    void aCutOffCopyDoesNotMakeTheWholeOneARepeatOrADuplicate() {
        product.receive(first.text().substring(0, first.text().indexOf("TDS")));

        product.receive(first).isClean();
    }

    @Test
    void aDamagedInterchangeBesideARepeatIsReported() {
        product.receive(first).isClean();

        FileReport report = product.receive(first.text() + "ISA*00*   ");

        assertThat(report.findings()).anyMatch(finding -> finding.outcome() == Outcome.REJECT);
    }

    @Test
    void theSameInvoiceInANewEnvelopeIsStillADuplicate() {
        product.receive(first).isClean();

        product.receive(first.sentAt("2026-02-03T15:00")).only().isRejected("duplicate", "ABN");
    }
}
