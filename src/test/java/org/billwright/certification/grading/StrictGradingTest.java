package org.billwright.certification.grading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.billwright.certification.grading.TestFiles.expect;
import static org.billwright.certification.grading.TestFiles.frame;
import static org.billwright.kit.Cycle.JANUARY;

import java.io.IOException;
import java.nio.file.Path;
import org.billwright.certification.scenarios.ExampleScenarios;
import org.billwright.kit.Customer;
import org.billwright.kit.EdiFile;
import org.billwright.kit.Enrollments;
import org.billwright.kit.Invoices;
import org.billwright.kit.Usages;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A file that only the tolerant reader can read does not pass a certification. */
class StrictGradingTest {
    private static final Customer CUSTOMER = Customer.newYork().rateReady();
    private static final String PADDED = "ISA*00*          *";
    private static final String UNPADDED = "ISA*00**";

    private final EdiFile invoice =
            EdiFile.of(Invoices.original(CUSTOMER, JANUARY)).asTest();
    private final TestFiles testFiles;

    StrictGradingTest(@TempDir Path folder) {
        testFiles = new TestFiles(folder).send(Enrollments.enrolled(CUSTOMER)).send(Usages.monthly(CUSTOMER, JANUARY));
    }

    private ScenarioGrade grade() {
        return testFiles.grade(ExampleScenarios.about("example-ny"), "RRI001");
    }

    @Test
    void anUnpaddedIsaFailsItsFrameAndIsNamedOnce() throws IOException {
        testFiles.edited(invoice, PADDED, UNPADDED).file(invoice.acknowledgment());

        assertThat(frame(expect("failed: F4 failed", grade()), "F4").found())
                .containsOnlyOnce("106 characters")
                .contains("strict-syntax");
    }

    @Test
    void aMailHeaderIsTheTransportsAndPasses() throws IOException {
        testFiles.edited(invoice, PADDED, "Subject: test\n\n" + PADDED).file(invoice.acknowledgment());

        expect("passed", grade());
    }

    @Test
    void aCorrectedFilePassesUnderTheSameControlNumbers() throws IOException {
        testFiles.edited(invoice, PADDED, UNPADDED).file(invoice.acknowledgment());
        EdiFile corrected = invoice.sentAt(invoice.sentAt().plusHours(2).toString());
        testFiles.file(corrected).file(corrected.acknowledgment());

        expect("passed", grade());
    }

    @Test
    void a997ThatATranslatorWouldRefuseMustBeSentAgain() throws IOException {
        testFiles.file(invoice).edited(invoice.acknowledgment(), PADDED, UNPADDED);

        assertThat(frame(expect("failed: F4 failed", grade()), "F4").found()).contains("The 997 in", "106 characters");

        testFiles.file(
                invoice.acknowledgment().sentAt(invoice.sentAt().plusHours(2).toString()));

        expect("passed", grade());
    }
}
