package org.billwright.certification.grading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.billwright.certification.grading.TestFiles.expect;
import static org.billwright.kit.Cycle.FEBRUARY;
import static org.billwright.kit.Cycle.JANUARY;

import java.nio.file.Path;
import java.util.Objects;
import org.billwright.certification.scenarios.ExampleScenarios;
import org.billwright.certification.scenarios.ScenarioList;
import org.billwright.facts.BillOption;
import org.billwright.kit.Advices;
import org.billwright.kit.Advisements;
import org.billwright.kit.Assignments;
import org.billwright.kit.Customer;
import org.billwright.kit.Document;
import org.billwright.kit.EdiFile;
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

/** Exchanges written from the worksheets for the 568, the 248 and the 820, each beside a near miss. */
class NewYorkPaymentsTest {
    private static final ScenarioList NY = ExampleScenarios.about("example-ny");
    private static final ScenarioList PAYGP = ExampleScenarios.about("example-ny-paygp");
    private static final Customer CUSTOMER = Customer.newYork().rateReady();
    private static final Customer PAYING = CUSTOMER.at(Party.EXAMPLE_NY_PAYGP);
    private static final Customer NOBODY = CUSTOMER.numbered("9999999999");

    private final TestFiles files;

    NewYorkPaymentsTest(@TempDir Path folder) {
        files = new TestFiles(folder);
    }

    private TestFiles month(Customer customer) {
        return files.send(Enrollments.enrolled(customer))
                .send(Usages.monthly(customer, JANUARY), Invoices.original(customer, JANUARY));
    }

    private TestFiles closed(Customer customer) {
        return month(customer)
                .send(
                        Enrollments.dropBySupplier(customer, FEBRUARY.end()),
                        Enrollments.acceptDrop(customer, FEBRUARY.end()))
                .send(
                        Usages.asFinal(Usages.monthly(customer, FEBRUARY)),
                        Invoices.original(customer, FEBRUARY).with("BIG", 7, "FE"));
    }

    @Test
    void rri009NeedsBothCommoditiesOnlyWhereBothAreTested() {
        Customer second = CUSTOMER.numbered("0012345679");
        month(second);
        month(CUSTOMER).send(Advisements.payments(JANUARY, "50.00", CUSTOMER, second));

        expect("failed: F5 failed", files.grade(NY, "RRI009"));
        expect("passed", files.grade(ExampleScenarios.about("example-ny", "commodities=electric"), "RRI009"));
    }

    @Test
    void rri010TakesEitherFormOfCancel() {
        Document payment = Advisements.payments(JANUARY, "50.00", CUSTOMER);
        Document reversal = Advisements.payments(JANUARY, "-50.00", CUSTOMER)
                .withId("BACK1")
                .sentAt("2026-03-10T09:00");
        month(CUSTOMER).send(payment, Advisements.payments(FEBRUARY, "20.00", CUSTOMER));
        expect("incomplete: F6 not-started", files.grade(NY, "RRI010"));

        expect("passed", files.send(reversal).grade(NY, "RRI010"));
    }

    @Test
    void rri011RejectsAnAdvisementForAnUnknownAccount() {
        Document faulty = Advisements.payments(JANUARY, "50.00", NOBODY);

        expect(
                "passed",
                month(CUSTOMER)
                        .send(faulty, Advices.rejectLine(NOBODY, faulty, "A76"))
                        .grade(NY, "RRI011"));
    }

    @ParameterizedTest
    @CsvSource({"FB, 50.00, RRI012", "CS, -50.00, RRI013", "CS, 50.00, RRI014"})
    void eachReceivablesAdvisementPassesItsOwnScenario(String reason, String dollars, String id) {
        month(PAYING).send(Advisements.receivables(JANUARY, dollars, PAYING).with("N9*PHC", 2, reason));

        assertThat(TestFiles.with(Status.PASSED, files.grade(PAYGP))).containsExactly("RRI001", id);
    }

    @Test
    void anUnconfirmedCodeWaitsForAPersonAndNeverFails() {
        month(PAYING).send(Advisements.receivables(JANUARY, "50.00", PAYING).with("N9*PHC", 2, "CS"));

        expect("incomplete: F5 incomplete", files.grade(PAYGP, "RRI012"));
        expect(
                "passed",
                files.grade(
                        PAYGP,
                        "RRI012",
                        new Attestation(
                                Attestation.Type.RECORD, "RRI012", "F5", JANUARY.end(), "", "CS is their code")));
    }

    @ParameterizedTest
    @CsvSource({"RATE_READY, 208.00, ASG001", "BILL_READY, 208.00, ASG001", "RATE_READY, -15.00, ASG002"})
    void theSignOfTheBalanceTellsTheAssignmentsApart(BillOption option, String dollars, String id) {
        Customer customer = CUSTOMER.billed(option);
        Grades grades = closed(customer)
                .send(Assignments.writeOff(customer, FEBRUARY, dollars))
                .grade(NY);

        expect("passed", grades.byId(id));
        assertThat(TestFiles.with(Status.PASSED, grades))
                .filteredOn(passed -> passed.startsWith("ASG"))
                .containsExactly(id);
    }

    @Test
    void asg003HandsBackAnAgedInvoice() {
        expect(
                "passed",
                month(CUSTOMER).send(Assignments.agedInvoice(CUSTOMER, JANUARY)).grade(NY, "ASG003"));
    }

    @Test
    void asg004HasTheInvoiceLoopAndAsg005AWrongNumberInIt() {
        Document good = Assignments.agedInvoice(CUSTOMER, FEBRUARY).with("BHT", 6, "FL");
        Document faulty = good.withId("W2").with("REF*IK", 2, "NOSUCH");
        closed(CUSTOMER).send(faulty, Advices.reject(CUSTOMER, faulty, "I76"));
        expect("passed", files.grade(NY, "ASG005"));
        expect("failed: F9 failed", files.grade(NY, "ASG004"));

        expect("passed", files.send(good.sentAt("2026-06-01T09:00")).grade(NY, "ASG004"));
    }

    @Test
    void asg006IsLinkedByTheInvoiceNumber() {
        Document faulty = Assignments.agedInvoice(CUSTOMER, JANUARY)
                .with("REF*12", 2, NOBODY.account())
                .without("REF*11");
        month(CUSTOMER.numbered("0012345600"));
        month(CUSTOMER).send(faulty, Advices.reject(NOBODY, faulty, "A76"));

        assertThat(expect("passed", files.grade(NY, "ASG006")).account()).isEqualTo(CUSTOMER.account());
    }

    @ParameterizedTest
    @CsvSource({"-25.00, RA001 RA002A", "-150.00, RA002B"})
    void theSizeOfTheReturnedCheckTellsTheRemittancesApart(String returned, String passed) {
        month(CUSTOMER)
                .send(Remittances.of(
                        Remittances.settlement(CUSTOMER, JANUARY),
                        Remittances.adjustment(CUSTOMER, JANUARY, returned, "IF")));

        assertThat(TestFiles.with(Status.PASSED, files.grade(NY)))
                .filteredOn(id -> id.startsWith("RA"))
                .isEqualTo(ExampleScenarios.ids(passed));
    }

    @ParameterizedTest
    @CsvSource({"zero, passed", "negative, failed: F5 failed", "hold, failed: F5 failed", ", passed"})
    void ra002bMustBeSentTheUtilitysWay(String way, String outline) {
        month(CUSTOMER)
                .send(Remittances.of(
                                Remittances.settlement(CUSTOMER, JANUARY),
                                Remittances.adjustment(CUSTOMER, JANUARY, "-150.00", "IF"))
                        .with("BPR", 2, "0"));

        expect(
                outline,
                files.grade(
                        ExampleScenarios.about("example-ny", "negative_remittance=" + Objects.toString(way, "")),
                        "RA002B"));
    }

    @ParameterizedTest
    @CsvSource({"-150.00, passed", "-25.00, failed: F5 failed"})
    void underHoldRa002bIsTheLaterRemittanceThatNetsItOff(String returned, String outline) {
        Customer other = CUSTOMER.numbered("0012345679");
        month(other);
        month(CUSTOMER)
                .send(Remittances.of(
                        Remittances.settlement(CUSTOMER, JANUARY),
                        Remittances.adjustment(CUSTOMER, JANUARY, returned, "IF"),
                        Remittances.settlement(other, JANUARY)));

        expect(outline, files.grade(ExampleScenarios.about("example-ny", "negative_remittance=hold"), "RA002B"));
    }

    @Test
    void oneRemittanceServesRa001AndRa004() {
        Document remittance = Remittances.of(
                        Remittances.settlement(CUSTOMER, JANUARY), Remittances.settlement(NOBODY, JANUARY))
                .without("REF*6O", "REF*IK");
        Grades grades = month(CUSTOMER)
                .send(remittance, Advices.rejectLine(NOBODY, remittance, "A76"))
                .grade(NY);

        expect("passed", grades.byId("RA001"));
        expect("passed", grades.byId("RA004"));
    }

    @Test
    void ra004FailsWhenTheWholeRemittanceIsRejected() {
        Document remittance = Remittances.paying(CUSTOMER, JANUARY).with("RMR", 2, NOBODY.account());

        expect(
                "failed: F6 failed",
                month(CUSTOMER)
                        .send(remittance, Advices.reject(CUSTOMER, remittance, "A76"))
                        .grade(NY, "RA004"));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void ra005TakesTheCopyUnderEitherNewId(boolean newTrace) {
        Document first = Remittances.paying(CUSTOMER, JANUARY);
        Document copy = (newTrace ? first.withId("TRACE2") : first)
                .sentAt(first.sentAt().plusDays(1));
        Grades grades = month(CUSTOMER)
                .send(first, copy, Advices.reject(CUSTOMER, copy, "ABN"))
                .grade(NY);

        expect("passed", grades.byId("RA005"));
        expect("passed", grades.byId("RA001"));
    }

    @Test
    void aSecondCopyOfTheFileIsNoDuplicateRemittance() {
        Document remittance = Remittances.paying(CUSTOMER, JANUARY);
        EdiFile file = EdiFile.of(remittance).asTest();
        month(CUSTOMER)
                .file(file)
                .file(file)
                .file(file.acknowledgment())
                .send(Advices.reject(CUSTOMER, remittance, "ABN"));

        assertThat(files.grade(NY, "RA005").status()).isEqualTo(Status.FAILED);
    }

    @Test
    void thePennyTestIsPassedByAPersonsRecord() {
        expect("not-started: F1 not-started, F2 not-started", files.grade(NY, "RA003"));

        ScenarioGrade grade = files.grade(
                NY,
                "RA003",
                new Attestation(Attestation.Type.RECORD, "ra003", null, JANUARY.end(), "Treasury", "One cent arrived"));
        assertThat(expect("passed", grade).completed()).isEqualTo(JANUARY.end());
    }
}
