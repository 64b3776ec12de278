package org.billwright.certification.grading;

import static org.billwright.certification.grading.TestFiles.expect;
import static org.billwright.kit.Cycle.FEBRUARY;
import static org.billwright.kit.Cycle.JANUARY;

import java.math.BigDecimal;
import java.nio.file.Path;
import org.billwright.certification.scenarios.ExampleScenarios;
import org.billwright.certification.scenarios.ScenarioList;
import org.billwright.kit.Advisements;
import org.billwright.kit.Assignments;
import org.billwright.kit.Customer;
import org.billwright.kit.Document;
import org.billwright.kit.Enrollments;
import org.billwright.kit.Invoices;
import org.billwright.kit.Party;
import org.billwright.kit.Remittances;
import org.billwright.kit.Usages;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The 820, the 568 and the 248 against invoices of 104.00, or in Pennsylvania of 106.00. */
class PaymentAmountsTest {
    private static final ScenarioList NY = ExampleScenarios.about("example-ny");
    private static final ScenarioList PA = ExampleScenarios.about("example-pa");
    private static final Customer RATE_READY = Customer.newYork().rateReady();
    private static final Customer IN_PA = Customer.pennsylvania();
    private static final Customer PAYING = RATE_READY.at(Party.EXAMPLE_NY_PAYGP);

    private final TestFiles files;

    PaymentAmountsTest(@TempDir Path folder) {
        files = new TestFiles(folder);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            102.96   | 102.96*104.00*-1.04       | passed                    |
            102.96   | 102.96                    | passed                    | (part-payment
            10296.00 | 10296.00*10400.00*-104.00 | failed: F5 failed         | (overpayment
            51.48    | 51.48*52.00*-0.52         | failed: F5 failed         | (purchase-amount
            90.00    | 90.00*104.00*-1.04        | failed: F5 failed         | (discount-arithmetic
            4.00     | 4.00*104.00*-100.00       | incomplete: F5 incomplete | (steep-discount
            """)
    void aReceivableIsBoughtForItsInvoice(String total, String amounts, String outline, String words) {
        Document remittance = Remittances.paying(RATE_READY, JANUARY)
                .with("BPR", 2, total)
                .with("RMR", "RMR*12*%s*PR*%s".formatted(RATE_READY.account(), amounts));

        expect(outline, words, month(RATE_READY).send(remittance).grade(NY, "RA001"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            104.00 | 104.00 | passed            |
            50.00  | 104.00 | passed            | (part-payment
            124.00 | 124.00 | passed            |
            124.00 | 104.00 | failed: F5 failed | (overpayment
            """)
    void aCustomerPaysUpToTheBalanceThatTheInvoiceStates(String paid, String balance, String outline, String words) {
        files.enrolled(
                        PAYING,
                        Usages.monthly(PAYING, JANUARY),
                        Invoices.original(PAYING, JANUARY).before("IT1", "BAL*M*YB*" + balance))
                .send(Remittances.of(Remittances.payment(PAYING, JANUARY, paid)));

        expect(outline, words, files.grade(ExampleScenarios.about("example-ny-paygp"), "RA001"));
    }

    @Test
    void whereTheLeadInMayBeSkippedAnInvoiceThatWasSentStillBindsItsPayment() {
        files.send(Invoices.original(RATE_READY, JANUARY))
                .send(Remittances.paying(RATE_READY, JANUARY).with("REF*IK", 2, "ZZ999"));

        expect("failed: F1 waived, F2 waived, F3 waived, F5 failed", "(payment-reference", files.grade(NY, "RA001"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"REF*IK", "REF*6O", "REF*11"})
    void eachReferenceOfAPaymentMustBeRight(String reference) {
        month(RATE_READY).send(Remittances.paying(RATE_READY, JANUARY).with(reference, 2, "ZZ999"));

        expect("failed: F5 failed", "(payment-reference", files.grade(NY, "RA001"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            116.00 |         | passed            |
            106.00 |         | failed: F6 failed | that was taken back
            222.00 | -106.00 | passed            |
            """)
    void b304PaysTheReissue(String paid, String takenBack, String outline, String words) {
        Document invoice = Invoices.original(IN_PA, JANUARY);
        Remittances.Line payment = Remittances.payment(IN_PA, JANUARY, paid);
        files.enrolled(IN_PA, Usages.unmetered(IN_PA, JANUARY), invoice, Invoices.reversal(invoice))
                .send(Invoices.reissue(Invoices.plusCharge(IN_PA, invoice, "MSC001", "10.00")))
                .send(
                        takenBack == null
                                ? Remittances.of(payment)
                                : Remittances.of(payment, Remittances.adjustment(IN_PA, JANUARY, takenBack, "CS")));

        expect(outline, words, files.grade(PA, "B.304"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            106.00 | 106.00 | passed                        | (usage-meter
            50.00  | 50.00  | passed                        | (part-payment
            1.00   | 106.00 | failed: F4b failed            | reports 1.00 as collected
            500.00 | 106.00 | failed: F4a failed, F4b failed | whose invoices come to 106.00
            0.00   | 106.00 | failed: F4a failed, F4b failed | (zero-amount
            """)
    void b201RemitsWhatWasCollected(String collected, String remitted, String outline, String words) {
        Customer customer = IN_PA.rateReady();
        files.enrolled(customer, Usages.twoMeters(customer, JANUARY, "A").after("QTY*D1", "QTY*D1*12*K1"))
                .send(Invoices.original(customer, JANUARY).before("IT1", "BAL*P*YB*0", "BAL*M*YB*106.00"))
                .send(
                        Advisements.payments(JANUARY, collected, customer),
                        Remittances.of(Remittances.payment(customer, JANUARY, remitted)));

        expect(outline, words, files.grade(PA, "B.201"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            50.00  | passed
            500.00 | failed: F5 failed
            """)
    void inRri009TheOtherAccountsLineCountsToo(String dollars, String outline) {
        Customer second = RATE_READY.numbered("0012345679");
        month(second);
        Document both = Advisements.payments(JANUARY, "20.00", RATE_READY, second);
        month(RATE_READY)
                .send(both.with("AMT*KL", 2, dollars)
                        .with(
                                "AMT*TT",
                                2,
                                new BigDecimal(dollars).add(new BigDecimal(20)).toPlainString()));

        expect(outline, files.grade(ExampleScenarios.about("example-ny", "commodities=electric"), "RRI009"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            208.00  | ASG001 | passed                    |
            104.00  | ASG001 | passed                    | to have paid the rest
            150.00  | ASG001 | incomplete: F9 incomplete | (unexplained-balance
            9999.99 | ASG001 | failed: F9 failed         | (assignment-balance
            -15.00  | ASG002 | passed                    | to have paid 223.00, as the plan assumes
            """)
    void aFinalBalanceIsWhatTheInvoicesLeave(String balance, String id, String outline, String words) {
        month(RATE_READY)
                .send(
                        Enrollments.dropBySupplier(RATE_READY, FEBRUARY.end()),
                        Enrollments.acceptDrop(RATE_READY, FEBRUARY.end()))
                .send(
                        Usages.asFinal(Usages.monthly(RATE_READY, FEBRUARY)),
                        Invoices.original(RATE_READY, FEBRUARY).with("BIG", 7, "FE"))
                .send(Assignments.writeOff(RATE_READY, FEBRUARY, balance));

        expect(outline, words, files.grade(NY, id));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            104.00 | 104.00 | passed                    |
            40.00  | 40.00  | incomplete: F5 incomplete | (unexplained-balance
            500.00 | 104.00 | failed: F5 failed         | (assignment-balance
            104.00 | 500.00 | failed: F5 failed         | (listed-invoice
            """)
    void anAgedBalanceIsAtMostItsInvoice(String balance, String listed, String outline, String words) {
        month(RATE_READY)
                .send(Assignments.agedInvoice(RATE_READY, JANUARY)
                        .with("BAL", 3, balance)
                        .with("AMT*5", 2, listed));

        expect(outline, words, files.grade(NY, "ASG003"));
    }

    @Test
    void withNoEnrollmentA248StillListsAnInvoiceOfTheAccount() {
        files.send(
                Invoices.original(RATE_READY, JANUARY),
                Assignments.agedInvoice(RATE_READY, JANUARY).with("REF*IK", 2, "ZZ999"));

        expect(
                "failed: F1 waived, F2 waived, F3 waived, F5 failed",
                "lists none of the account's invoices",
                files.grade(NY, "ASG003"));
    }

    @Test
    void anInvoiceThatWasSentAgainIsOutsideTheBooksAndStillBindsItsPayment() {
        Document invoice = Invoices.original(RATE_READY, JANUARY);
        Document remittance = Remittances.paying(RATE_READY, JANUARY)
                .with("BPR", 2, "208.00")
                .with("RMR", "RMR*12*%s*PR*208.00*208.00*0".formatted(RATE_READY.account()));
        Document firstTry =
                Invoices.plusCharge(RATE_READY, invoice, "MSC001", "200.00").with("REF*RB", "REF*MG*ELSEWHERE");
        files.enrolled(
                RATE_READY,
                Usages.monthly(RATE_READY, JANUARY),
                firstTry,
                invoice.sentAt(invoice.sentAt().plusDays(1)),
                remittance);

        expect("failed: F5 failed", "It pays 208.00, but the invoice of F4 is for 104.00", files.grade(NY, "RA001"));
    }

    @Test
    void aLineOfA568StatesOneAmount() {
        Document payment = Advisements.payments(JANUARY, "50.00", RATE_READY).with("CS", 11, "60.00");
        month(RATE_READY).send(payment, Advisements.cancel(payment));

        expect("failed: F5 failed", "CS11 is 60.00", files.grade(NY, "RRI010"));
    }

    private TestFiles month(Customer customer) {
        return files.enrolled(customer, Usages.monthly(customer, JANUARY), Invoices.original(customer, JANUARY));
    }
}
