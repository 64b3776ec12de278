package org.billwright.certification.scenarios;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.billwright.certification.scenarios.Applicability.*;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.billwright.facts.BillOption;
import org.billwright.facts.Commodity;
import org.billwright.rules.Rules;
import org.billwright.tables.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each condition switches its own scenarios and no others. */
class ConditionsTest {
    @ParameterizedTest(name = "{0} phase {1}: {2}")
    @CsvSource(delimiter = '|', textBlock = """
            example-ny       | 3 | bill_options=dual,bill-ready       | RRI001..11
            example-ny       | 3 | bill_options=dual,rate-ready       | BRI001..14
            example-ny       | 3 | bill_options=dual                  | RRI001..11 BRI001..14 ASG001..6 RA001 RA002A..B RA003..5
            example-ny       | 3 | bill_options=rate-ready,bill-ready | RRI006 BRI011
            example-ny       | 3 | payment_method=pay-as-you-get-paid | RRI009..16
            example-ny       | 3 | budget_plan=no                     | RRI003..4 BRI003
            example-ny       | 3 | invoice_loop=no                    | ASG004
            example-ny       | 3 | commodities=gas                    | BRI005
            example-ny       | 3 | commodities=electric               |
            example-ny       | 3 | meter_types=unmetered              | BRI005
            example-ny       | 3 | meter_types=demand                 | BRI002 BRI006
            example-ny       | 3 | late_invoice=hold                  |
            example-ny       | 3 | negative_remittance=hold           |
            example-ny       | 3 | unsupported=248                    | ASG001..6
            example-ny       | 3 | unsupported=568                    | RRI009..11
            example-ny       | 3 | unsupported=820                    | RA001 RA002A..B RA004..5
            example-ny       | 3 | unsupported=824                    | RRI007..8 RRI011 BRI012..14 ASG005..6 RA004..5
            example-ny       | 3 | unsupported=positive-notification  |
            example-ny       | 3 | unsupported=interim-notice         | BRI010
            example-ny-paygp | 3 | unsupported=payment-advisement     |
            example-ny-paygp | 2 | unsupported=568                    | RRI012..16
            example-ny       | 1 | bill_options=dual,rate-ready       | UBR-EM02 UBR-EM03a..e UBR-EM04..7 UBR-UTIL824AA01 UBR-UTIL824AA03 UBR-UTIL824PN01..2
            example-ny       | 1 | bill_options=dual,bill-ready       | URR-UTIL01a..b URR-UTIL02a..b URR-UTIL03a..b URR-UTIL04a..c URR-UTIL05a..c URR-UTIL06a..d URR-UTIL07..10 URR-EM824AA01..2
            example-ny       | 1 | bill_options=rate-ready,bill-ready | UBR-EM02
            example-ny       | 1 | payment_method=pay-as-you-get-paid | URR-UTIL09..10 URR-EM568AR01..4 REMIT-UTIL01..3
            example-ny       | 1 | budget_plan=no                     | URR-UTIL02a..b UBR-EM02
            example-ny       | 1 | invoice_loop=no                    | ASG-UTIL03
            example-ny       | 1 | late_invoice=hold                  | UBR-UTIL824AA02..3
            example-ny       | 1 | meter_types=none                   |
            example-ny       | 1 | unsupported=824                    | URR-EM824AA01..2 UBR-UTIL824AA01 UBR-UTIL824AA03 UBR-UTIL824PN01..2
            example-pa       | 3 | bill_options=rate-ready,bill-ready | B.101..2 B.104..5
            example-pa       | 3 | bill_options=dual,bill-ready       | B.201 B.203..4
            example-pa       | 3 | bill_options=dual,rate-ready       | B.301 B.303..5
            example-pa       | 3 | meter_types=demand,interval,time-of-use    | B.203
            example-pa       | 3 | meter_types=demand,time-of-use,unmetered   | B.102 B.105
            example-pa       | 3 | meter_types=demand,interval,unmetered      | B.104
            example-pa       | 3 | meter_types=interval,time-of-use,unmetered |
            example-pa       | 3 | unsupported=824                    | B.303
            example-pa       | 3 | unsupported=248,568,820            |
            example-pa-gas   | 3 | commodities=electric               | G.100
            example-pa-gas   | 3 | unsupported=850                    | G.100
            example-pa-gas   | 3 | bill_options=dual                  | B.201..2 B.204
            example-pa-gas   | 3 | bill_options=rate-ready            | B.101
            """)
    void aCellSwitchesExactly(String utility, int phase, String cell, String switched) {
        assertThat(changed(
                        ExampleScenarios.about(Choices.inPhase(phase), utility),
                        ExampleScenarios.about(Choices.inPhase(phase), utility, cell)))
                .containsExactlyInAnyOrderElementsOf(ExampleScenarios.ids(switched));
    }

    @Test
    void theSupplierNarrowsTheBillOptionsButDualNeedOnlyBeOffered() {
        ScenarioList list = ExampleScenarios.about(
                new Choices(3, null, List.of(BillOption.RATE_READY), List.of(), false), "example-ny");

        assertThat(changed(ExampleScenarios.about("example-ny"), list)).isEqualTo(ExampleScenarios.ids("BRI001..14"));
        assertThat(list.byId("BRI001").reason())
                .isEqualTo("BRI001 is excluded: it tests bill-ready billing, and the supplier has not asked for that.");
        assertThat(list.byId("RA001").paths())
                .extracting(ScenarioPath::billOption)
                .containsExactly(BillOption.RATE_READY);
    }

    @Test
    void theSupplierNarrowsTheCommodities() {
        ScenarioList list =
                ExampleScenarios.about(new Choices(3, null, List.of(), List.of(Commodity.GAS), false), "example-ny");

        assertThat(changed(ExampleScenarios.about("example-ny"), list)).containsExactly("BRI005");
        assertThat(list.commodities()).containsExactly(Commodity.GAS);
    }

    @Test
    void askingForWhatTheUtilityLacksIsPointedOut() {
        ScenarioList list = ExampleScenarios.about(
                new Choices(3, null, List.of(BillOption.BILL_READY), List.of(), false), "example-pa-gas");

        assertThat(ExampleScenarios.with(EXCLUDED, list)).isEqualTo(ExampleScenarios.ids("B.101 B.201..2 B.204"));
        assertThat(list.notes())
                .contains("The supplier asks for bill-ready, which is not among this utility's bill_options.");
    }

    @Test
    void historyOnlyLeavesOutPennsylvaniasBilling() {
        Choices historyOnly = new Choices(3, null, List.of(), List.of(), true);

        assertThat(ExampleScenarios.with(REQUIRED, ExampleScenarios.about(historyOnly, "example-pa")))
                .isEqualTo(ExampleScenarios.ids("C.501 E.001..5"));
        assertThat(changed(ExampleScenarios.about("example-ny"), ExampleScenarios.about(historyOnly, "example-ny")))
                .isEmpty();
    }

    @Test
    void anAnswerGivesItsReasonAndItsRow() throws IOException {
        Scenario scenario = ExampleScenarios.about("example-ny").byId("rri012");

        assertThat(scenario.reason())
                .isEqualTo("RRI012 is excluded: it tests pay-as-you-get-paid, and this utility purchases receivables.");
        assertThat(Files.readAllLines(Path.of("decision-tables/applicability.csv"))
                        .get(scenario.rule().row() - 1))
                .contains("RRI012", "payment_method");
    }

    @Test
    void theScalabilityClauseIsCitedOnlyForNewYorksThirdPhase() {
        assertThat(ExampleScenarios.about("example-ny", "unsupported=568")
                        .byId("RRI009")
                        .reason())
                .contains("Scalability/Suitability");
        assertThat(ExampleScenarios.about(Choices.inPhase(2), "example-ny", "unsupported=568")
                        .byId("RRI009")
                        .reason())
                .doesNotContain("Scalability");
        assertThat(ExampleScenarios.about("example-pa", "unsupported=824")
                        .byId("B.303")
                        .reason())
                .contains("may adjust the scenarios");
    }

    @Test
    void alternativesNameEachOther() {
        ScenarioList list = ExampleScenarios.about(Choices.inPhase(1), "example-ny");

        assertThat(list.byId("URR-UTIL06d").instead()).isEqualTo(ExampleScenarios.ids("URR-UTIL06a..c"));
        assertThat(list.byId("UBR-EM03d").reason()).contains("passing UBR-EM03e instead is enough");
        assertThat(list.byId("UBR-EM03c").instead()).isEmpty();
    }

    @Test
    void aBlankCellIsUndeterminedUnlessSomethingElseExcludes() {
        ScenarioList list =
                ExampleScenarios.about("example-ny", "budget_plan=", "late_invoice=", "bill_options=dual,rate-ready");

        assertThat(ExampleScenarios.with(UNDETERMINED, list)).containsExactly("RRI003", "RRI004");
        assertThat(list.byId("RRI003").reason())
                .isEqualTo("RRI003 is undetermined: it tests a budget plan, and this utility's budget_plan is blank.");
        assertThat(list.questions()).singleElement().satisfies(question -> {
            assertThat(question.column()).isEqualTo("budget_plan");
            assertThat(question.scenarios()).containsExactly("RRI003", "RRI004");
        });
    }

    @Test
    void theSuppliersChoiceExcludesEvenWhereTheUtilitysCellIsBlank() {
        ScenarioList list = ExampleScenarios.about(
                new Choices(3, null, List.of(BillOption.DUAL), List.of(), false), "example-pa", "bill_options=");

        assertThat(ExampleScenarios.with(UNDETERMINED, list)).isEqualTo(ExampleScenarios.ids("B.101..2 B.104..5"));
        assertThat(ExampleScenarios.with(EXCLUDED, list))
                .isEqualTo(ExampleScenarios.ids("B.201 B.203..4 B.301 B.303..5"));
    }

    @Test
    void staffAddAScenarioAndAConditionWithRowsAlone(@TempDir Path folder) throws IOException {
        append(folder, "scenarios.csv", "pa,B.306,,,bill-ready,A cancel before the rebill,,");
        append(folder, "scenarios.csv", "pa,X.001,,,,A local test,,");
        append(folder, "applicability.csv", "pa,,B.306,,cancel_rebill,cancel-then-restate,,,,,");
        Tables tables = Tables.read(folder);
        ScenarioSelector scenarios = new ScenarioSelector(Rules.shipped(), tables);
        ScenarioList list = scenarios.list(tables.utilities().byId("example-pa"), Choices.DEFAULT);

        assertThat(list.byId("B.306").reason())
                .isEqualTo(
                        "B.306 is excluded: it tests cancel_rebill=cancel-then-restate, and this utility does not have that.");
        assertThat(list.byId("X.001").applicability()).isEqualTo(REQUIRED);
        assertThat(list.byId("X.001").rule().table()).isEqualTo("scenarios");
        assertThat(scenarios
                        .list(
                                ExampleScenarios.utility("example-pa", "cancel_rebill=cancel-then-restate"),
                                Choices.DEFAULT)
                        .byId("B.306")
                        .applicability())
                .isEqualTo(REQUIRED);
    }

    @Test
    void aBlankPlanIsTakenFromTheMarketOnlyWhereItHasOne() {
        assertThat(ExampleScenarios.about("example-ny", "test_plan=").plan().plan())
                .isEqualTo("ny");
        assertThatThrownBy(() -> ExampleScenarios.about("example-pa", "test_plan="))
                .hasMessageContaining("set test_plan to pa or dual-rate-ready");
    }

    private static void append(Path folder, String file, String row) throws IOException {
        Path copy = folder.resolve(file);
        Files.writeString(
                copy, Files.readString(Files.exists(copy) ? copy : Path.of("decision-tables", file)) + row + "\n");
    }

    private static List<String> changed(ScenarioList before, ScenarioList after) {
        return after.scenarios().stream()
                .filter(scenario ->
                        scenario.applicability() != before.byId(scenario.id()).applicability())
                .map(Scenario::id)
                .toList();
    }
}
