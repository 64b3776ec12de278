package org.billwright.certification.grading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.billwright.certification.grading.TestFiles.expect;
import static org.billwright.certification.grading.TestFiles.frame;
import static org.billwright.kit.Cycle.JANUARY;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.billwright.certification.generator.Rehearsals;
import org.billwright.certification.scenarios.Choices;
import org.billwright.certification.scenarios.ExampleScenarios;
import org.billwright.certification.scenarios.ScenarioList;
import org.billwright.facts.Commodity;
import org.billwright.kit.Advices;
import org.billwright.kit.Customer;
import org.billwright.kit.Document;
import org.billwright.kit.EdiFile;
import org.billwright.kit.Invoices;
import org.billwright.kit.Party;
import org.billwright.kit.Remittances;
import org.billwright.kit.Usages;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Who sends to whom, for which service, and what a 997 or an 824 says that it answers. */
class PartiesTest {
    private static final ScenarioList NY = ExampleScenarios.about("example-ny");
    private static final Customer RATE_READY = Customer.newYork().rateReady();
    private static final Document INVOICE = Invoices.original(RATE_READY, JANUARY);

    private final TestFiles files;

    PartiesTest(@TempDir Path folder) {
        files = new TestFiles(folder);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            AK2*810*0001, AK5*A, AK9*A*1*1*1 | passed                    |
            AK9*A*1*1*1                      | passed                    |
            AK9*P*1*1*0                      | failed: F4 failed         | its AK904 is 0
            AK9*A*1*1*0                      | failed: F4 failed         | its AK904 is 0
            AK9*P*2*2*1                      | incomplete: F4 incomplete | rejects a part of the group
            AK2*810*0002, AK5*A, AK9*A*1*1*1 | failed: F4 failed         | accepts ST 0002
            AK2*867*0001, AK5*A, AK9*A*1*1*1 | failed: F4 failed         | has AK201 867
            """)
    void a997MustAcceptThisTransaction(String segments, String outline, String words) {
        EdiFile invoice = EdiFile.of(INVOICE).asTest();

        leadIn().file(invoice)
                .file(EdiFile.of(invoice.answer(segments.split(", "))).asTest());

        expect(outline, words, files.grade(NY, "RRI001"));
    }

    @Test
    void a997ToAnotherUtilityAcknowledgesNothingAndARightOneThenDoes() {
        EdiFile invoice = EdiFile.of(INVOICE).asTest();
        Party stranger = new Party("ANOTHER UTILITY", "880000777");
        Document misaddressed = invoice.answer("AK9*A*1*1*1").between(RATE_READY.supplier(), stranger);

        leadIn().file(invoice)
                .file(EdiFile.of(misaddressed.sentAt(INVOICE.sentAt().plusDays(1)))
                        .asTest());
        expect("failed: F4 failed", "has ISA08 880000777, which is not the utility's id", files.grade(NY, "RRI001"));

        expect("passed", files.file(invoice.acknowledgment()).grade(NY, "RRI001"));
    }

    @Test
    void anotherUtilitysFilesPassOnlyOnceItsNumberIsInTheRow() {
        Customer elsewhere = RATE_READY.at(Party.EXAMPLE_NY_PAYGP);
        files.enrolled(elsewhere, Usages.monthly(elsewhere, JANUARY), Invoices.original(elsewhere, JANUARY));

        expect(
                "failed: F1 failed, F2 failed, F3 failed, F4 failed",
                "It names the utility 990000022",
                files.grade(NY, "RRI001"));
        expect("passed", files.grade(ExampleScenarios.about("example-ny", "duns=990000022"), "RRI001"));
    }

    @Test
    void electricFilesPassNoScenarioOfAGasCertification() {
        leadIn().send(INVOICE);
        Choices gas = new Choices(3, null, List.of(), List.of(Commodity.GAS), false);

        assertThat(files.grade(Rehearsals.list("example-ny", gas)).count(Status.PASSED))
                .isZero();
        assertThat(expect("passed", files.grade(NY, "RRI001")).commodity()).isEqualTo(Commodity.ELECTRIC);
    }

    @Test
    void withNoEnrollmentAnInvoiceIsStillForItsUsagesCommodity() {
        files.send(Usages.monthly(RATE_READY, JANUARY), INVOICE.with("IT1", 7, "GAS"));

        assertThat(frame(files.grade(NY, "RRI001"), "F4").found())
                .contains("It is for gas service, but F3 is for electric");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            REF*12 | 2  | 0012345678 | passed            |
            REF*12 | 2  | 7777777777 | failed: F5 failed | It is under the account 7777777777
            OTI    | 10 | 867        | failed: F5 failed | Its OTI10 is 867
            REF*6O | 2  | OTHER867   | failed: F5 failed | Its REF*6O is OTHER867
            """)
    void an824NamesTheAccountAndTheSetOfWhatItRejects(
            String segment, int element, String value, String outline, String words) {
        Document faulty = INVOICE.with("BIG", 5, "NOSUCH867");
        leadIn().send(faulty, Advices.reject(RATE_READY, faulty, "CRI").with(segment, element, value));

        ScenarioGrade grade = expect(outline, files.grade(NY, "RRI007"));

        assertThat(frame(grade, "F5").found()).contains(Objects.toString(words, ""));
    }

    @Test
    void theRejectionOfAWrongCrossReferenceMayCiteTheRightUsage() {
        Document faulty = INVOICE.with("BIG", 5, "NOSUCH867");
        leadIn().send(
                        faulty,
                        Advices.reject(RATE_READY, faulty, "CRI").with("REF*6O", 2, Usages.id(RATE_READY, JANUARY)));

        expect("passed", files.grade(NY, "RRI007"));
    }

    @Test
    void theRejectionOfAPaymentCitesThatPaymentsUsage() {
        Customer nobody = RATE_READY.numbered("9999999999");
        Document remittance = Remittances.paying(RATE_READY, JANUARY).with("RMR", 2, nobody.account());
        leadIn().send(
                        INVOICE,
                        remittance,
                        Advices.rejectLine(nobody, remittance, "A76").after("OTI", "REF*6O*OTHER867"));

        expect("failed: F6 failed", "Its REF*6O is OTHER867", files.grade(NY, "RA004"));
    }

    private TestFiles leadIn() {
        return files.enrolled(RATE_READY, Usages.monthly(RATE_READY, JANUARY));
    }
}
