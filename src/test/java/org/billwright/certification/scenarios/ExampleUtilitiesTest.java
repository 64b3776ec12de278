package org.billwright.certification.scenarios;

import static org.assertj.core.api.Assertions.assertThat;
import static org.billwright.certification.scenarios.Applicability.*;

import java.util.List;
import org.billwright.facts.Role;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The expected sets are written from the plans' own lists of tests. */
class ExampleUtilitiesTest {
    private static final String NY_UTILITY_SAMPLES =
            "URR-UTIL01a..b URR-UTIL02a..b URR-UTIL03a..b URR-UTIL04a..c URR-UTIL05a..c URR-UTIL06a..d"
                    + " URR-UTIL07..8 UBR-UTIL824AA01 UBR-UTIL824AA03 UBR-UTIL824PN01..2 ASG-UTIL01..3 ";
    private static final String NY_SUPPLIER_SAMPLES = "URR-EM824AA01..2 UBR-EM02 UBR-EM03a..e UBR-EM04..7 ";
    private static final String NY_EXCHANGES = "RRI001..8 BRI001..8 BRI010..14 ASG001..6 RA001 RA002A..B RA004..5 ";

    @Test
    void newYorkPhaseOneWithPurchasedReceivables() {
        expect(
                ExampleScenarios.about(Choices.inPhase(1), "example-ny"),
                NY_UTILITY_SAMPLES + NY_SUPPLIER_SAMPLES + "URR-UTIL09..10",
                "",
                "URR-EM568AR01..4 REMIT-UTIL01..3 UBR-UTIL824AA02");
    }

    @Test
    void newYorkPhaseOneWithPayAsYouGetPaid() {
        expect(
                ExampleScenarios.about(Choices.inPhase(1), "example-ny-paygp"),
                NY_UTILITY_SAMPLES + NY_SUPPLIER_SAMPLES + "URR-EM568AR01..4 REMIT-UTIL01..3",
                "",
                "URR-UTIL09..10 UBR-UTIL824AA02");
    }

    @Test
    void aRoleNarrowsPhaseOneToThatPartysTests() {
        expect(ExampleScenarios.about(as(Role.SUPPLIER, 1), "example-ny"), NY_SUPPLIER_SAMPLES, "", "URR-EM568AR01..4");
        expect(
                ExampleScenarios.about(as(Role.UTILITY, 1), "example-ny"),
                NY_UTILITY_SAMPLES + "URR-UTIL09..10",
                "",
                "REMIT-UTIL01..3 UBR-UTIL824AA02");
        assertThat(ExampleScenarios.about(as(Role.SUPPLIER, 3), "example-ny").scenarios())
                .hasSize(42);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void theExchanges(int phase) {
        Choices choices = Choices.inPhase(phase);
        expect(
                ExampleScenarios.about(choices, "example-ny"),
                NY_EXCHANGES + "RRI009..11",
                "BRI009 RA003",
                "RRI012..16");
        expect(
                ExampleScenarios.about(choices, "example-ny-paygp"),
                NY_EXCHANGES + "RRI012..16",
                "BRI009 RA003",
                "RRI009..11");
        expect(
                ExampleScenarios.about(choices, "example-pa"),
                "C.501 E.001..5 B.101..2 B.104..5 B.201 B.203..4 B.301 B.303..5",
                "",
                "");
        expect(ExampleScenarios.about(choices, "example-pa-gas"), "C.501 E.001..4 B.101 B.201..2 B.204 G.100", "", "");
    }

    @ParameterizedTest
    @ValueSource(strings = {"example-pa", "example-pa-gas"})
    void pennsylvaniaHasNoPhaseOneAndSaysSo(String utility) {
        ScenarioList list = ExampleScenarios.about(Choices.inPhase(1), utility);

        assertThat(list.scenarios()).isEmpty();
        assertThat(list.notes()).containsExactly("This plan has no phase 1. Ask for phase 2 or 3.");
    }

    private static Choices as(Role role, int phase) {
        return new Choices(phase, role, List.of(), List.of(), false);
    }

    private static void expect(ScenarioList list, String required, String optional, String excluded) {
        assertThat(ExampleScenarios.with(REQUIRED, list))
                .containsExactlyInAnyOrderElementsOf(ExampleScenarios.ids(required));
        assertThat(ExampleScenarios.with(OPTIONAL, list))
                .containsExactlyInAnyOrderElementsOf(ExampleScenarios.ids(optional));
        assertThat(ExampleScenarios.with(EXCLUDED, list))
                .containsExactlyInAnyOrderElementsOf(ExampleScenarios.ids(excluded));
        assertThat(ExampleScenarios.with(UNDETERMINED, list)).isEmpty();
        assertThat(list.questions()).isEmpty();
    }
}
