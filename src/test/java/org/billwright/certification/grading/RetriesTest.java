package org.billwright.certification.grading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.billwright.certification.grading.TestFiles.expect;
import static org.billwright.certification.grading.TestFiles.frame;
import static org.billwright.kit.Cycle.JANUARY;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.billwright.certification.generator.RehearsalOptions;
import org.billwright.certification.generator.Rehearsals;
import org.billwright.certification.scenarios.ExampleScenarios;
import org.billwright.certification.scenarios.ScenarioList;
import org.billwright.kit.Advices;
import org.billwright.kit.Customer;
import org.billwright.kit.Document;
import org.billwright.kit.EdiFile;
import org.billwright.kit.Enrollments;
import org.billwright.kit.Invoices;
import org.billwright.kit.Usages;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An attempt that went wrong is found, is told from the next one, and stays visible. */
class RetriesTest {
    private static final ScenarioList NY = ExampleScenarios.about("example-ny");
    private static final Customer FIRST = Customer.newYork().numbered("0000000001");
    private static final Customer SECOND = Customer.newYork().numbered("0000000002");

    private final TestFiles files;

    RetriesTest(@TempDir Path folder) {
        files = new TestFiles(folder);
    }

    private TestFiles leadIn(Customer customer) {
        return files.send(Enrollments.enrolled(customer)).send(Usages.monthly(customer, JANUARY));
    }

    private TestFiles month(Customer customer, Document invoice) {
        return leadIn(customer).send(invoice, Advices.positive(customer, invoice));
    }

    @Test
    void threeOfTheFourBudgetBalancesAreAFailedAttemptAtTheBudgetScenario() {
        month(FIRST, Invoices.original(FIRST, JANUARY));
        month(SECOND, Invoices.budget(SECOND, JANUARY, "90.00").without("BAL*Y*0R"));

        assertThat(expect("failed: F4 failed", files.grade(NY).byId("BRI003")).account())
                .isEqualTo("0000000002");
    }

    @Test
    void aFailureStaysVisibleWhenAnotherAccountPassesItsScenario() {
        Customer first = FIRST.rateReady();
        Customer second = SECOND.rateReady();
        leadIn(first).send(Invoices.original(first, JANUARY).with("TDS", "TDS*10500"));
        leadIn(second).send(Invoices.original(second, JANUARY));

        Grades grades = files.grade(NY);

        assertThat(expect("passed", grades.byId("RRI001")).account()).isEqualTo("0000000002");
        assertThat(TestFiles.with(Status.FAILED, grades)).isEmpty();
        assertThat(grades.warnings())
                .singleElement()
                .asString()
                .contains("0000000001", "F4 of RRI001", "The total is 105.00");
    }

    @Test
    void aSurplusAccountThatIsInOrderDrawsNoWarning(@TempDir Path folder) {
        ScenarioList list = ExampleScenarios.about("example-pa-gas");
        RehearsalOptions usual = RehearsalOptions.DEFAULT;
        RehearsalOptions again = new RehearsalOptions(
                List.of("E.001"), usual.start(), usual.utility(), usual.supplier(), Map.of(), usual.accountPrefix(), 2);
        files.files().addAll(Rehearsals.save(Rehearsals.of(list), folder.resolve("first")));
        files.files().addAll(Rehearsals.save(Rehearsals.of(list, again), folder.resolve("second")));

        Grades grades = files.grade(list);

        assertThat(grades.unmatched()).extracting(Citation::set).containsExactly("814", "814");
        assertThat(grades.warnings()).isEmpty();
    }

    /** By the supplier's clock both copies went out before the utility rejected the first. */
    @Test
    void mondaysRejectionIsNotHeldAgainstTuesdaysResendWhenTheClocksDiffer() {
        Document invoice = Invoices.original(FIRST, JANUARY);
        leadIn(FIRST);
        received(invoice.with("TDS", "TDS*10500").sentAt("2026-01-26T15:00"), "2026-02-02T15:00");
        files.send(Advices.reject(FIRST, invoice, "SUM").sentAt("2026-02-02T16:00"));
        received(invoice.sentAt("2026-01-27T09:00"), "2026-02-03T09:00");
        files.send(Advices.positive(FIRST, invoice).sentAt("2026-02-03T10:00"));

        assertThat(frame(expect("passed", files.grade(NY, "BRI001")), "F4").earlier())
                .singleElement()
                .extracting(Attempt::problems)
                .asString()
                .contains("rejected it with SUM");
    }

    private void received(Document document, String byTheUtilitysClock) {
        EdiFile file = EdiFile.of(document).asTest();
        files.file(file).unacknowledged(file.acknowledgment().documents().get(0).sentAt(byTheUtilitysClock));
    }
}
