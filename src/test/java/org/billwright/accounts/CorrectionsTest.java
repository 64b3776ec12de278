package org.billwright.accounts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.billwright.kit.Cycle.JANUARY;

import org.billwright.accounts.corrections.CorrectionTarget;
import org.billwright.accounts.corrections.RejectReason;
import org.billwright.facts.Standing;
import org.billwright.facts.Verdict;
import org.billwright.kit.Advices;
import org.billwright.kit.Customer;
import org.billwright.kit.Cycle;
import org.billwright.kit.Document;
import org.billwright.kit.EdiFile;
import org.billwright.kit.Enrollments;
import org.billwright.kit.Invoices;
import org.billwright.kit.Product;
import org.billwright.kit.Remittances;
import org.billwright.kit.Usages;
import org.billwright.ledger.accounts.Attribution;
import org.billwright.ledger.accounts.Correction;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CorrectionsTest {
    private static final Attribution BY = new Attribution("billing", "Agreed by telephone.");

    @AutoClose
    private final Product product = Product.open();

    private final AccountQueries queries = new AccountQueries(product);
    private final Customer customer = Customer.newYork();
    private final Document usage = Usages.monthly(customer, JANUARY);
    private final Document invoice = Invoices.original(customer, JANUARY);
    private final Document centOff = invoice.with("TDS", 1, "10401");

    @Test
    void aHoldIsAnExceptionUntilItIsReleased() {
        CorrectionTarget held = held();
        assertThat(queries.exceptions("now")).containsExactly("hold-undecided 104.00");

        Correction release = queries.corrections().release(held, BY);

        assertThat(queries.exceptions("now")).isEmpty();
        assertThat(queries.exceptions("2026-02-10")).containsExactly("hold-undecided 104.00");
        assertThat(reply(release)).contains("OTI*TA");
        assertThat(queries.statement(customer).lines().get(0).note())
                .isEqualTo("Released by billing on 2027-06-01: Agreed by telephone.");
        assertThatThrownBy(() -> queries.corrections().release(held, BY)).hasMessageContaining("not held");
    }

    @Test
    void aRejectedHoldGetsIts824AndCanBeSentAgain() {
        Correction reject = queries.corrections().reject(held(), RejectReason.PLAIN, BY);

        assertThat(reply(reject))
                .contains("OTI*TR*TN*" + invoice.id(), "TED*848*FRG")
                .containsIgnoringCase("Agreed by telephone.");
        assertThat(queries.statement(customer).balance()).isZero();
        product.judge(invoice).isHeld("second-look", "FRG");
    }

    @Test
    void anOverriddenRejectIsPostedAndItsFirstVerdictStaysOnRecord() {
        CorrectionTarget rejected = sent(centOff);

        Correction accept = queries.corrections().accept(rejected, BY);

        assertThat(accept.was()).isEqualTo(Standing.REJECTED);
        assertThat(queries.statement(customer).balance()).isEqualByComparingTo("104.01");
        assertThat(product.ledger()
                        .evaluations()
                        .get(rejected.evaluation())
                        .transaction(1)
                        .orElseThrow()
                        .verdict())
                .isEqualTo(Verdict.REJECTED);
        product.judge(invoice).isRejected("duplicate", "ABN");
    }

    @Test
    void aCorrectionCanItselfBeCorrectedAndBothAreKept() {
        CorrectionTarget accepted = sent(invoice);

        Correction reject = queries.corrections().reject(accepted, new RejectReason("cri", "Not ours", false), BY);
        queries.corrections().accept(accepted, BY);

        assertThat(reply(reject)).contains("*EV~", "TED*848*CRI").doesNotContainIgnoringCase("telephone");
        assertThat(queries.statement(customer).balance()).isEqualByComparingTo("104.00");
        assertThat(product.ledger().corrections().list(null, 0, 10))
                .extracting(Correction::action)
                .containsExactly(Correction.Action.ACCEPT, Correction.Action.REJECT);
    }

    @Test
    void nothingIsAcceptedBesideItsCorrectedResendOrItsFirstCopy() {
        CorrectionTarget rejected = sent(centOff);
        product.given(invoice.withId("CORRECTED"));
        CorrectionTarget duplicate = sent(invoice.withId("CORRECTED"));

        assertThatThrownBy(() -> queries.corrections().accept(rejected, BY))
                .hasMessageContainingAll("twice", "CORRECTED");
        assertThatThrownBy(() -> queries.corrections().accept(duplicate, BY)).hasMessageContaining("twice");
        assertThat(queries.statement(customer).balance()).isEqualByComparingTo("104.00");
    }

    @Test
    void aRestatementIsNotAcceptedBesideWhatItRestates() {
        Customer rateReady = Customer.pennsylvania().rateReady();
        Document first = Invoices.original(rateReady, JANUARY);
        product.given(Usages.monthly(rateReady, JANUARY), first);
        CorrectionTarget usageAgain = sent(Usages.monthly(rateReady, JANUARY.restated(900)));
        CorrectionTarget invoiceAgain = sent(first.withId("RESTATED"));

        assertThatThrownBy(() -> queries.corrections().accept(usageAgain, BY)).hasMessageContaining("counted twice");
        assertThatThrownBy(() -> queries.corrections().accept(invoiceAgain, BY)).hasMessageContaining("billed twice");
    }

    @Test
    void aCancelStandsOnceItsRestatementDoes() {
        product.given(usage);
        CorrectionTarget cancel = sent(Usages.cancel(usage));
        product.given(Usages.monthly(customer, JANUARY.restated(900)));

        assertThatThrownBy(() -> queries.corrections().reject(cancel, RejectReason.PLAIN, BY))
                .hasMessageContaining("beside its restatement");
    }

    @Test
    void aSyntaxErrorCannotBeOverridden() {
        CorrectionTarget broken = sent(invoice.with("BIG", 1, "20260231"));

        assertThatThrownBy(() -> queries.corrections().accept(broken, BY)).hasMessageContaining("X12 syntax");
    }

    @Test
    void oneLineOfARemittanceIsRejectedAndAcceptedAlone() {
        Customer other = customer.numbered("0000000002");
        product.given(Remittances.of(Remittances.purchase(customer, JANUARY), Remittances.purchase(other, JANUARY)));
        CorrectionTarget line = new CorrectionTarget(product.lastEvaluation(), 1, 2);

        assertThat(reply(queries.corrections().reject(line, RejectReason.PLAIN, BY)))
                .contains("OTI*TP", "REF*12*0000000002");
        assertThat(queries.statement(other).balance()).isZero();
        assertThat(queries.statement(customer).balance()).isEqualByComparingTo("-104.00");

        queries.corrections().accept(line, BY);
        assertThat(queries.statement(other).balance()).isEqualByComparingTo("-104.00");
    }

    @Test
    void aVoidFileLeavesEveryAccountAndCanBeSentAgain() {
        EdiFile file = EdiFile.of(invoice);
        product.given(usage).receive(file).isClean();
        String mistake = product.lastEvaluation();

        queries.corrections().voidFile(mistake, BY);

        assertThat(queries.statement(customer).balance()).isZero();
        assertThat(product.ledger().evaluations().get(mistake).transaction(1)).isPresent();
        assertThatThrownBy(() -> queries.corrections().voidFile(mistake, BY)).hasMessageContaining("void already");
        assertThat(product.receive(file).isClean().repeat()).isFalse();
        assertThat(queries.statement(customer).balance()).isEqualByComparingTo("104.00");
    }

    @Test
    void voidingADropRestoresTheService() {
        product.given(Enrollments.enrolled(customer)).given(Enrollments.dropByUtility(customer, JANUARY.end()));
        String drop = product.lastEvaluation();
        product.judge(Usages.monthly(customer, Cycle.MARCH)).isRejected("supplier-of-record", "A84");

        queries.corrections().voidFile(drop, BY);

        product.judge(Usages.monthly(customer, Cycle.MARCH)).isClean();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void voidingAPartnersRejectRestoresTheInvoiceUnlessItWasResent(boolean resent) {
        product.given(invoice, Advices.reject(customer, invoice, "SUM"));
        String advice = product.lastEvaluation();
        if (resent) {
            product.given(invoice.sentAt("2026-02-04T09:00"));
        }

        queries.corrections().voidFile(advice, BY);

        assertThat(queries.statement(customer).balance()).isEqualByComparingTo("104.00");
    }

    private CorrectionTarget held() {
        product.addRow(
                "staff-rules",
                "check=second-look",
                "transactions=810",
                "test=limit",
                "value=invoice-total",
                "max=100",
                "outcome=hold",
                "code=FRG",
                "message=Ask billing.");
        product.judge(invoice).isHeld("second-look", "FRG");
        return CorrectionTarget.of(product.lastEvaluation(), 1);
    }

    private CorrectionTarget sent(Document document) {
        product.judge(document);
        return CorrectionTarget.of(product.lastEvaluation(), 1);
    }

    /** The reply has passed the product's own checks. */
    private String reply(Correction correction) {
        String text = new String(product.ledger().corrections().reply(correction), UTF_8);
        try (Product partner = Product.open()) {
            partner.receive(text).isSound();
        }
        return text;
    }
}
