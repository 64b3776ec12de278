package org.billwright.accounts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.billwright.kit.Cycle.JANUARY;

import org.billwright.accounts.corrections.Rejection;
import org.billwright.accounts.corrections.Target;
import org.billwright.facts.Standing;
import org.billwright.facts.Verdict;
import org.billwright.kit.Advices;
import org.billwright.kit.Customer;
import org.billwright.kit.Cycle;
import org.billwright.kit.Desk;
import org.billwright.kit.Document;
import org.billwright.kit.EdiFile;
import org.billwright.kit.Enrollments;
import org.billwright.kit.Invoices;
import org.billwright.kit.Remittances;
import org.billwright.kit.Usages;
import org.billwright.ledger.Attribution;
import org.billwright.ledger.Correction;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CorrectionsTest {
    private static final Attribution BY = new Attribution("billing", "Agreed by telephone.");

    @AutoClose
    private final Desk desk = Desk.open();

    private final Books books = new Books(desk);
    private final Customer customer = Customer.newYork();
    private final Document usage = Usages.monthly(customer, JANUARY);
    private final Document invoice = Invoices.original(customer, JANUARY);
    private final Document centOff = invoice.with("TDS", 1, "10401");

    @Test
    void aHoldIsAnExceptionUntilItIsReleased() {
        Target held = held();
        assertThat(books.exceptions("now")).containsExactly("hold-undecided 104.00");

        Correction release = books.corrections().release(held, BY);

        assertThat(books.exceptions("now")).isEmpty();
        assertThat(books.exceptions("2026-02-10")).containsExactly("hold-undecided 104.00");
        assertThat(reply(release)).contains("OTI*TA");
        assertThat(books.statement(customer).lines().get(0).note())
                .isEqualTo("Released by billing on 2027-06-01: Agreed by telephone.");
        assertThatThrownBy(() -> books.corrections().release(held, BY)).hasMessageContaining("not held");
    }

    @Test
    void aRejectedHoldGetsIts824AndCanBeSentAgain() {
        Correction reject = books.corrections().reject(held(), Rejection.PLAIN, BY);

        assertThat(reply(reject))
                .contains("OTI*TR*TN*" + invoice.id(), "TED*848*FRG")
                .containsIgnoringCase("Agreed by telephone.");
        assertThat(books.statement(customer).balance()).isZero();
        desk.judge(invoice).isHeld("second-look", "FRG");
    }

    @Test
    void anOverriddenRejectIsPostedAndItsFirstVerdictStaysOnRecord() {
        Target rejected = sent(centOff);

        Correction accept = books.corrections().accept(rejected, BY);

        assertThat(accept.was()).isEqualTo(Standing.REJECTED);
        assertThat(books.statement(customer).balance()).isEqualByComparingTo("104.01");
        assertThat(desk.ledger()
                        .evaluations()
                        .get(rejected.evaluation())
                        .transaction(1)
                        .orElseThrow()
                        .verdict())
                .isEqualTo(Verdict.REJECTED);
        desk.judge(invoice).isRejected("duplicate", "ABN");
    }

    @Test
    void aCorrectionCanItselfBeCorrectedAndBothAreKept() {
        Target accepted = sent(invoice);

        Correction reject = books.corrections().reject(accepted, new Rejection("cri", "Not ours", false), BY);
        books.corrections().accept(accepted, BY);

        assertThat(reply(reject)).contains("*EV~", "TED*848*CRI").doesNotContainIgnoringCase("telephone");
        assertThat(books.statement(customer).balance()).isEqualByComparingTo("104.00");
        assertThat(desk.ledger().corrections().list(null, 0, 10))
                .extracting(Correction::action)
                .containsExactly(Correction.Action.ACCEPT, Correction.Action.REJECT);
    }

    @Test
    void nothingIsAcceptedBesideItsCorrectedResendOrItsFirstCopy() {
        Target rejected = sent(centOff);
        desk.given(invoice.withId("CORRECTED"));
        Target duplicate = sent(invoice.withId("CORRECTED"));

        assertThatThrownBy(() -> books.corrections().accept(rejected, BY))
                .hasMessageContainingAll("twice", "CORRECTED");
        assertThatThrownBy(() -> books.corrections().accept(duplicate, BY)).hasMessageContaining("twice");
        assertThat(books.statement(customer).balance()).isEqualByComparingTo("104.00");
    }

    @Test
    void aRestatementIsNotAcceptedBesideWhatItRestates() {
        Customer rateReady = Customer.pennsylvania().rateReady();
        Document first = Invoices.original(rateReady, JANUARY);
        desk.given(Usages.monthly(rateReady, JANUARY), first);
        Target usageAgain = sent(Usages.monthly(rateReady, JANUARY.restated(900)));
        Target invoiceAgain = sent(first.withId("RESTATED"));

        assertThatThrownBy(() -> books.corrections().accept(usageAgain, BY)).hasMessageContaining("counted twice");
        assertThatThrownBy(() -> books.corrections().accept(invoiceAgain, BY)).hasMessageContaining("billed twice");
    }

    @Test
    void aCancelStandsOnceItsRestatementDoes() {
        desk.given(usage);
        Target cancel = sent(Usages.cancel(usage));
        desk.given(Usages.monthly(customer, JANUARY.restated(900)));

        assertThatThrownBy(() -> books.corrections().reject(cancel, Rejection.PLAIN, BY))
                .hasMessageContaining("beside its restatement");
    }

    @Test
    void aSyntaxErrorCannotBeOverridden() {
        Target broken = sent(invoice.with("BIG", 1, "20260231"));

        assertThatThrownBy(() -> books.corrections().accept(broken, BY)).hasMessageContaining("X12 syntax");
    }

    @Test
    void oneLineOfARemittanceIsRejectedAndAcceptedAlone() {
        Customer other = customer.numbered("0000000002");
        desk.given(Remittances.of(Remittances.purchase(customer, JANUARY), Remittances.purchase(other, JANUARY)));
        Target line = new Target(desk.lastEvaluation(), 1, 2);

        assertThat(reply(books.corrections().reject(line, Rejection.PLAIN, BY)))
                .contains("OTI*TP", "REF*12*0000000002");
        assertThat(books.statement(other).balance()).isZero();
        assertThat(books.statement(customer).balance()).isEqualByComparingTo("-104.00");

        books.corrections().accept(line, BY);
        assertThat(books.statement(other).balance()).isEqualByComparingTo("-104.00");
    }

    @Test
    void aVoidFileLeavesEveryAccountAndCanBeSentAgain() {
        EdiFile file = EdiFile.of(invoice);
        desk.given(usage).receive(file).isClean();
        String mistake = desk.lastEvaluation();

        books.corrections().voidFile(mistake, BY);

        assertThat(books.statement(customer).balance()).isZero();
        assertThat(desk.ledger().evaluations().get(mistake).transaction(1)).isPresent();
        assertThatThrownBy(() -> books.corrections().voidFile(mistake, BY)).hasMessageContaining("void already");
        assertThat(desk.receive(file).isClean().repeat()).isFalse();
        assertThat(books.statement(customer).balance()).isEqualByComparingTo("104.00");
    }

    @Test
    void voidingADropRestoresTheService() {
        desk.given(Enrollments.enrolled(customer)).given(Enrollments.dropByUtility(customer, JANUARY.end()));
        String drop = desk.lastEvaluation();
        desk.judge(Usages.monthly(customer, Cycle.MARCH)).isRejected("supplier-of-record", "A84");

        books.corrections().voidFile(drop, BY);

        desk.judge(Usages.monthly(customer, Cycle.MARCH)).isClean();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void voidingAPartnersRejectRestoresTheInvoiceUnlessItWasResent(boolean resent) {
        desk.given(invoice, Advices.reject(customer, invoice, "SUM"));
        String advice = desk.lastEvaluation();
        if (resent) {
            desk.given(invoice.sentAt("2026-02-04T09:00"));
        }

        books.corrections().voidFile(advice, BY);

        assertThat(books.statement(customer).balance()).isEqualByComparingTo("104.00");
    }

    private Target held() {
        desk.addRow(
                "staff-rules",
                "check=second-look",
                "transactions=810",
                "test=limit",
                "value=invoice-total",
                "max=100",
                "outcome=hold",
                "code=FRG",
                "message=Ask billing.");
        desk.judge(invoice).isHeld("second-look", "FRG");
        return Target.of(desk.lastEvaluation(), 1);
    }

    private Target sent(Document document) {
        desk.judge(document);
        return Target.of(desk.lastEvaluation(), 1);
    }

    /** The reply has passed the product's own checks. */
    private String reply(Correction correction) {
        String text = new String(desk.ledger().corrections().reply(correction), UTF_8);
        try (Desk partner = Desk.open()) {
            partner.receive(text).isSound();
        }
        return text;
    }
}
