package org.billwright.books;

import static org.assertj.core.api.Assertions.assertThat;
import static org.billwright.kit.Cycle.FEBRUARY;
import static org.billwright.kit.Cycle.JANUARY;

import java.nio.file.Path;
import java.util.List;
import org.billwright.accounts.AccountQueries;
import org.billwright.accounts.corrections.CorrectionTarget;
import org.billwright.accounts.corrections.RejectReason;
import org.billwright.accounts.statement.StatementLine;
import org.billwright.evaluation.BookRebuilder;
import org.billwright.facts.Kind;
import org.billwright.facts.Standing;
import org.billwright.facts.Verdict;
import org.billwright.kit.Advices;
import org.billwright.kit.Customer;
import org.billwright.kit.Document;
import org.billwright.kit.EdiFile;
import org.billwright.kit.Enrollments;
import org.billwright.kit.Invoices;
import org.billwright.kit.Product;
import org.billwright.kit.Remittances;
import org.billwright.kit.Usages;
import org.billwright.ledger.LedgerFeeder;
import org.billwright.ledger.accounts.Attribution;
import org.billwright.ledger.accounts.ExceptionRow;
import org.billwright.ledger.evaluations.EvaluationRecord;
import org.billwright.tables.exceptions.ExceptionKind;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** How a transaction stands when the files come in another order than they were sent, and who outranks whom. */
class OrderOfLoadingTest {
    private static final Attribution BY = new Attribution("analyst", "Agreed with the partner");
    private static final String THEN = "2026-02-27";

    @AutoClose
    private final Product product = Product.open();

    private final AccountQueries queries = new AccountQueries(product);
    private final Customer customer = Customer.newYork();
    private final Document usage = Usages.monthly(customer, JANUARY);
    private final Document invoice = Invoices.original(customer, JANUARY);
    private final Document late = invoice.sentAt("2026-02-09T09:00");

    @Test
    void anInvoiceThatOvertookItsUsageKeepsItsVerdictAndStandsUntilAPersonSettlesThat() {
        product.set("history=complete").given(Enrollments.enrolled(customer));
        product.judge(invoice).isRejected("usage-reference", "CRI");
        String file = product.lastEvaluation();

        product.given(usage);

        assertThat(LedgerFeeder.verdicts(product.ledger().evaluations().get(file)))
                .containsExactly("rejected CRI");
        assertThat(balance()).isEqualTo("104.00");
        assertThat(queries.exceptions(THEN)).containsExactly("verdict-disputed");
        assertThat(queries.corrections()
                        .accept(CorrectionTarget.of(file, 1), BY)
                        .reply())
                .isEqualTo("824");
        assertThat(queries.exceptions("now")).containsExactly("invoice-unpaid 104.00");
    }

    @Test
    void ourOwnRejectIsTheReceiversAnswerAndNeitherTheRulesNorAPaymentLiftIt() {
        product.as(customer.utility()).set("history=complete").given(Enrollments.enrolled(customer));
        product.judge(invoice).isRejected("usage-reference", "CRI");

        product.given(usage, Remittances.paying(customer, JANUARY));

        assertThat(balance()).isEqualTo("-104.00");
        assertThat(queries.exceptions(THEN))
                .contains("reject-uncorrected", "payment-without-invoice 104.00")
                .doesNotContain("verdict-disputed");
    }

    @Test
    void theResendOfWhatTheBooksHavePutInIsAcceptedAndCountsOnce() {
        product.set("history=complete").given(Enrollments.enrolled(customer));
        product.judge(invoice).isRejected("usage-reference", "CRI");
        product.given(usage);

        product.judge(invoice.sentAt("2026-02-04T09:00")).isClean();

        assertThat(balance()).isEqualTo("104.00");
        assertThat(queries.exceptions(THEN)).isEmpty();
    }

    @Test
    void usageThatADropShouldHaveStoppedIsTakenOutAndAPersonMayRejectIt() {
        product.given(Enrollments.enrolled(customer)).given(usage);
        String file = product.lastEvaluation();

        product.given(Enrollments.dropByUtility(customer, JANUARY.start()).sentAt("2025-12-29T09:00"));

        assertThat(queries.exceptions(THEN)).containsExactlyInAnyOrder("reject-uncorrected", "verdict-disputed");
        assertThat(queries.rows(THEN)).allMatch(row -> row.message().contains("ended on 2026-01-01"));
        assertThat(queries.corrections()
                        .reject(CorrectionTarget.of(file, 1), RejectReason.PLAIN, BY)
                        .reply())
                .isEqualTo("824");
        assertThat(queries.exceptions("now")).doesNotContain("verdict-disputed");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void theReceiversConfirmationOrPaymentPutsInWhatWeRejectedFromThenOn(boolean confirmed) {
        product.given(usage).judge(late).isRejected("bill-window", "OBW");

        product.given(
                confirmed
                        ? Advices.positive(customer, late).sentAt("2026-02-24T09:00")
                        : Remittances.paying(customer, JANUARY));

        assertThat(balance()).isEqualTo(confirmed ? "104.00" : "0.00");
        assertThat(queries.exceptions("2026-02-23")).containsExactly("reject-uncorrected 104.00");
        assertThat(queries.exceptions(THEN)).containsExactly("verdict-disputed");
    }

    @Test
    void aPaymentForTheUsageIsForTheCorrectedInvoiceWhereThereIsOne() {
        Document remittance = Remittances.paying(customer, JANUARY).without("REF*IK");
        product.given(usage)
                .judge(invoice.withId("WRONG").with("TDS", 1, "10401"))
                .isRejected("invoice-total", "SUM");
        product.given(remittance);
        assertThat(balance()).isEqualTo("0.01");

        product.judge(invoice.sentAt("2026-02-04T09:00"));

        assertThat(balance()).isEqualTo("0.00");
    }

    @Test
    void aPersonsOverrideOutranksThePartnersReject() {
        product.given(usage).judge(late).isRejected("bill-window", "OBW");
        queries.corrections().accept(CorrectionTarget.of(product.lastEvaluation(), 1), BY);

        assertThat(product.judge(Advices.reject(customer, late, "A13")).fault().message())
                .contains("a person has accepted it");

        assertThat(balance()).isEqualTo("104.00");
    }

    @ParameterizedTest
    @ValueSource(strings = {"824", "997", "TA1"})
    void anAnswerFindsWhatItRejectsInEveryOrder(String answer) {
        EdiFile first = EdiFile.of(invoice);
        String reject = switch (answer) {
            case "824" -> EdiFile.of(Advices.reject(customer, invoice, "A13")).text();
            case "997" ->
                EdiFile.of(first.answer("AK2*810*0001", "AK5*R*5", "AK9*R*1*1*0"))
                        .text();
            default -> first.rejectingTa1("022");
        };
        List<String> files = List.of(
                first.text(),
                reject,
                EdiFile.of(invoice.sentAt("2026-02-03T12:00")).text());

        for (List<Integer> order : List.of(
                List.of(0, 1, 2),
                List.of(0, 2, 1),
                List.of(1, 0, 2),
                List.of(1, 2, 0),
                List.of(2, 0, 1),
                List.of(2, 1, 0))) {
            try (Product fresh = Product.open().given(usage)) {
                order.forEach(file -> fresh.receive(files.get(file)));
                AccountQueries asked = new AccountQueries(fresh);

                assertThat(asked.statement(customer).lines())
                        .as("%s", order)
                        .filteredOn(line -> line.kind() == Kind.INVOICE)
                        .extracting(StatementLine::standing)
                        .containsExactly(Standing.REVERSED, Standing.ACCEPTED);
                assertThat(asked.exceptions(THEN))
                        .as("%s", order)
                        .isSubsetOf("verdict-disputed", "group-unacknowledged");
            }
        }
    }

    @Test
    void a997ThatOvertookItsGroupAcknowledgesIt() {
        EdiFile first = EdiFile.of(usage);
        EdiFile second = EdiFile.of(Usages.monthly(customer, FEBRUARY));
        product.receive(first.acknowledgment());
        product.receive(first);
        product.receive(second);

        assertThat(queries.rows("2026-03-05"))
                .filteredOn(row -> row.exception() == ExceptionKind.GROUP_UNACKNOWLEDGED)
                .extracting(ExceptionRow::reference)
                .containsExactly(String.valueOf(second.control()));
    }

    @Test
    void withinOneMinuteACancelComesBeforeItsRestatementWhateverTheirNumbers() {
        Customer strict = Customer.pennsylvania().rateReady();
        Document original = Usages.monthly(strict, JANUARY);
        Document restated = Usages.monthly(strict, JANUARY.restated(900));
        product.given(original);

        product.judge(restated).isRejected("usage-overlap", "ABO");
        product.given(Usages.cancel(original).sentAt(restated.sentAt()));

        assertThat(queries.statement(strict).lines())
                .extracting(StatementLine::standing)
                .containsOnly(Standing.ACCEPTED);
    }

    @Test
    void aLineThatOvertookItsEnrollmentIsPostedWithItsRemittance() {
        product.set("history=complete")
                .judge(Remittances.paying(customer, JANUARY))
                .isRejected("account-unknown", "A76");

        product.given(Enrollments.enrolled(customer)).given(usage, invoice);

        assertThat(balance()).isEqualTo("0.00");
        assertThat(queries.exceptions(THEN))
                .containsOnlyOnce("verdict-disputed")
                .doesNotContain("reject-uncorrected 102.96");
    }

    @Test
    void aChangeOfTheTablesDoesNotReachBack() {
        product.given(usage, invoice)
                .judge(invoice.withId("WRONG").with("TDS", 1, "1"))
                .has(Verdict.REJECTED, "reject invoice-total SUM", "warn double-billing");
        product.addRow("acceptance", "check=invoice-total", "utility=example-ny", "outcome=off");
        product.addRow(
                "staff-rules",
                "check=cap",
                "transactions=810",
                "test=limit",
                "value=invoice-total",
                "max=50",
                "outcome=reject",
                "message=Too high.");

        assertThat(new BookRebuilder(product.ledger(), product::ruleSet).rebuild(BookRebuilder.Progress.NONE))
                .isEqualTo(new BookRebuilder.RebuiltBooks(3, 0));
        assertThat(balance()).isEqualTo("104.00");
    }

    @Test
    void aRebuildDerivesWhatWasLost() {
        product.set("history=complete").given(Enrollments.enrolled(customer)).judge(invoice);
        product.given(usage);
        product.ledger().database().write(sql -> sql.update("delete from entry_revision"));
        assertThat(balance()).isEqualTo("0.00");

        assertThat(new BookRebuilder(product.ledger(), product::ruleSet)
                        .rebuild(BookRebuilder.Progress.NONE)
                        .changed())
                .isOne();

        assertThat(balance()).isEqualTo("104.00");
    }

    @Test
    void thePreviewStillJudgesAFileAgainstTheBooksAsTheyThenStood(@TempDir Path data) {
        try (Product kept = Product.keeping(data)) {
            kept.set("history=complete").given(Enrollments.enrolled(customer)).judge(invoice);
            kept.judge(Invoices.reversal(invoice));
            EvaluationRecord reversal = kept.ledger().evaluations().get(kept.lastEvaluation());
            kept.given(usage);

            assertThat(LedgerFeeder.replayed(kept.ledger(), reversal)).containsExactly("rejected CRI");
        }
    }

    private String balance() {
        return queries.statement(customer).balance().toPlainString();
    }
}
