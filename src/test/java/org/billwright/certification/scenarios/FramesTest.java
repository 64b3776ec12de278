package org.billwright.certification.scenarios;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.billwright.facts.BillOption;
import org.billwright.facts.Kind;
import org.billwright.facts.Role;
import org.billwright.tables.plans.Condition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which frames and details are asked of which utility. */
class FramesTest {
    @ParameterizedTest(name = "{0} {1} with {2}")
    @CsvSource(delimiter = '|', textBlock = """
            example-ny | BRI008 | unsupported=824                   | F5 F9
            example-ny | BRI008 | unsupported=248                   |
            example-pa | B.201  | unsupported=568                   | F4a
            example-pa | B.304  | unsupported=820                   | F6
            example-pa | B.101  | unsupported=824                   | F6
            example-pa | B.303  | late_invoice=hold                 | F7a
            example-pa | B.303  | late_invoice=resubmit             |
            example-pa | B.305  | cancel_rebill=restate-only        | F6a
            example-pa | B.305  | cancel_rebill=cancel-then-restate |
            """)
    void framesAreWaived(String utility, String id, String cell, String waived) {
        Scenario scenario = ExampleScenarios.about(utility, cell).byId(id);

        assertThat(scenario.applicability()).isEqualTo(Applicability.REQUIRED);
        assertThat(scenario.frames())
                .filteredOn(Frame::waived)
                .extracting(Frame::id)
                .isEqualTo(ExampleScenarios.ids(waived));
    }

    @ParameterizedTest(name = "{2} with {3}")
    @CsvSource(delimiter = '|', textBlock = """
            example-pa     | 3 | B.304      | meter_types=demand    | UNMETERED_USAGE
            example-ny     | 1 | URR-UTIL08 | meter_types=none      | UNMETERED_CHARGES
            example-pa     | 3 | B.201      | meter_types=unmetered | DEMAND
            example-pa-gas | 3 | B.202      | commodities=gas       | DEMAND
            example-ny     | 3 | RRI009     | commodities=electric  | SEVERAL_COMMODITIES
            example-ny     | 1 | URR-UTIL09 | commodities=gas       | SEVERAL_COMMODITIES
            example-pa     | 3 | B.201      | meter_types=          | DEMAND
            """)
    void aMissingMeterTypeOrCommodityWaivesOnlyThatDetail(
            String utility, int phase, String id, String cell, Condition detail) {
        Scenario narrowed =
                ExampleScenarios.about(Choices.inPhase(phase), utility, cell).byId(id);

        assertThat(ExampleScenarios.about(Choices.inPhase(phase), utility)
                        .byId(id)
                        .frames())
                .anyMatch(frame -> frame.asks(detail));
        assertThat(narrowed.applicability()).isEqualTo(Applicability.REQUIRED);
        assertThat(narrowed.frames())
                .noneMatch(frame -> frame.asks(detail) || frame.waived())
                .anyMatch(frame -> !frame.remarks().isEmpty());
    }

    @Test
    void eitherBillOptionRunsAnAssignmentTestThroughout() {
        List<ScenarioPath> scripts =
                ExampleScenarios.about("example-ny").byId("ASG001").paths();

        assertThat(scripts)
                .extracting(ScenarioPath::billOption)
                .containsExactly(BillOption.RATE_READY, BillOption.BILL_READY);
        assertThat(scripts.get(1).frames())
                .hasSize(9)
                .filteredOn(frame -> frame.row().kind() == Kind.INVOICE)
                .extracting(frame -> frame.row().sender())
                .containsExactly(Role.SUPPLIER, Role.SUPPLIER);
    }

    @Test
    void theUtilitysWayPicksTheNegativeRemittanceAndABlankAllowsAllThree() {
        assertThat(ExampleScenarios.about("example-ny", "negative_remittance=zero")
                        .byId("RA002B")
                        .paths())
                .hasSize(2)
                .allMatch(path -> path.frame("F5").orElseThrow().asks(Condition.ZERO_TOTAL));
        assertThat(ExampleScenarios.about("example-ny", "negative_remittance=")
                        .byId("RA002B")
                        .paths())
                .hasSize(6);
    }

    @Test
    void aFrameThatHangsOnABlankCellIsOptionalAndAskedAbout() {
        ScenarioList list = ExampleScenarios.about("example-pa", "cancel_rebill=");

        assertThat(list.byId("B.305").frames())
                .filteredOn(Frame::optional)
                .extracting(Frame::id)
                .containsExactly("F6a");
        assertThat(list.questions())
                .singleElement()
                .extracting(Question::details)
                .isEqualTo(List.of("B.305"));
    }

    @Test
    void aFrameUnderAnotherBillOptionSaysWhich() {
        assertThat(ExampleScenarios.about("example-ny").byId("RRI006").frames())
                .filteredOn(frame -> frame.expected().contains("gives the bill option as dual"))
                .extracting(Frame::id)
                .containsExactly("F1", "F2", "F3");
    }

    @Test
    void aFrameSaysWhatIsExpected() {
        assertThat(ExampleScenarios.about("example-ny")
                        .byId("RA004")
                        .paths()
                        .get(0)
                        .frame("F6")
                        .orElseThrow()
                        .expected())
                .isEqualTo("The supplier sends an 824 application advice that rejects F5, shows a rejection of the one"
                        + " payment and gives the reason A76 or A13. The utility returns a 997.");
    }
}
