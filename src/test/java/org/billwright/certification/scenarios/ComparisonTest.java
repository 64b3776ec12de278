package org.billwright.certification.scenarios;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.billwright.certification.scenarios.Comparison.Entry;
import org.billwright.certification.scenarios.Comparison.Gap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ComparisonTest {
    @Test
    void anotherPaymentMethodLeavesItsAdvisementsOwed() {
        Comparison comparison =
                Comparison.of(ExampleScenarios.about("example-ny-paygp"), ExampleScenarios.about("example-ny"));

        assertThat(ids(comparison, Gap.OWED)).isEqualTo(ExampleScenarios.ids("RRI012..16"));
        assertThat(ids(comparison, Gap.EXCLUDED)).isEqualTo(ExampleScenarios.ids("RRI009..11"));
        assertThat(ids(comparison, Gap.OPTIONAL)).containsExactly("BRI009", "RA003");
        assertThat(ids(comparison, Gap.COVERED)).hasSize(32);
    }

    @Test
    void aFrameOrDetailThatWasNotTestedMakesTheScenarioDiffer() {
        Comparison comparison = Comparison.of(
                ExampleScenarios.about("example-pa", "cancel_rebill=cancel-then-restate"),
                ExampleScenarios.about("example-pa", "meter_types=demand,interval,time-of-use"));

        assertThat(ids(comparison, Gap.OWED)).containsExactly("B.203");
        assertThat(comparison.scenarios())
                .filteredOn(entry -> entry.gap() == Gap.DIFFERS)
                .extracting(Entry::reason)
                .containsExactly(
                        "The test with example-pa did not include unmetered usage in F3.",
                        "The test with example-pa did not include F6a, the 810 invoice (cancel) for cancel_rebill=cancel-then-restate.");
    }

    @Test
    void aTestUnderTheOtherBillOptionDoesNotCover() {
        Comparison comparison = Comparison.of(
                ExampleScenarios.about("example-ny", "bill_options=bill-ready"),
                ExampleScenarios.about("example-ny", "bill_options=rate-ready"));

        assertThat(ids(comparison, Gap.DIFFERS)).isEqualTo(ExampleScenarios.ids("ASG001..6 RA001 RA002A..B RA004..5"));
    }

    @Test
    void theSameIdInAnotherPlanDoesNotCarryOver() {
        assertThat(ids(
                        Comparison.of(ExampleScenarios.about("example-pa-gas"), ExampleScenarios.about("example-pa")),
                        Gap.OWED))
                .hasSize(10);
    }

    @Test
    void aBlankOnEitherSideIsUndetermined() {
        Comparison comparison = Comparison.of(
                ExampleScenarios.about("example-ny", "invoice_loop="),
                ExampleScenarios.about("example-ny", "budget_plan=", "negative_remittance="));

        assertThat(ids(comparison, Gap.UNDETERMINED)).containsExactly("RRI003", "RRI004", "BRI003", "ASG004", "RA002B");
    }

    @ParameterizedTest(name = "{0} here, {1} there")
    @CsvSource(delimiter = '|', textBlock = """
            cancel_rebill=             | cancel_rebill=restate-only        | B.305 | UNDETERMINED
            cancel_rebill=             | cancel_rebill=                    | B.305 | UNDETERMINED
            cancel_rebill=             | cancel_rebill=cancel-then-restate | B.305 | COVERED
            cancel_rebill=restate-only | cancel_rebill=                    | B.305 | COVERED
            meter_types=               | meter_types=none                  | B.304 | UNDETERMINED
            meter_types=               | meter_types=unmetered             | B.304 | COVERED
            """)
    void aScenarioIsCoveredOnlyIfNoAnswerToABlankCouldAskMore(String here, String there, String id, Gap gap) {
        assertThat(ids(
                        Comparison.of(
                                ExampleScenarios.about("example-pa", here),
                                ExampleScenarios.about("example-pa", there)),
                        gap))
                .contains(id);
    }

    private static List<String> ids(Comparison comparison, Gap gap) {
        return comparison.scenarios().stream()
                .filter(entry -> entry.gap() == gap)
                .map(Entry::id)
                .toList();
    }
}
