package org.billwright.certification.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.billwright.certification.scenarios.Choices;
import org.billwright.certification.scenarios.ScenarioList;
import org.billwright.facts.Kind;
import org.billwright.facts.Role;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;

/** What the files hold, against the guides' layouts, and what the options change. */
class RehearsalGeneratorTest {
    private static final ScenarioList NEW_YORK = Rehearsals.list("example-ny", Choices.DEFAULT);
    private static final ScenarioList PENNSYLVANIA = Rehearsals.list("example-pa", Choices.DEFAULT);

    @Test
    void filesAreNamedAndDatedInSendingOrderWithTheTestFlag() {
        for (ScenarioFiles scenarioFiles : Rehearsals.of(NEW_YORK).scenarios()) {
            assertThat(scenarioFiles.files()).extracting(RehearsalFile::name).isSorted();
            assertThat(scenarioFiles.files()).extracting(RehearsalFile::sentAt).isSorted();
            assertThat(scenarioFiles.files())
                    .allSatisfy(
                            file -> assertThat(file.text().split("\\*", -1)[15]).isEqualTo("T"));
        }
    }

    @Test
    void noAccountOrControlNumberIsUsedTwice() {
        List<ScenarioFiles> exchanges = Stream.of(1, 2, 3)
                .flatMap(phase ->
                        Rehearsals.of(Rehearsals.list("example-ny", Choices.inPhase(phase))).scenarios().stream())
                .toList();

        assertThat(exchanges).extracting(ScenarioFiles::account).doesNotHaveDuplicates();
        assertThat(exchanges.stream()
                        .flatMap(scenarioFiles -> scenarioFiles.files().stream())
                        .map(file -> file.text().split("\\*", -1)[13]))
                .doesNotHaveDuplicates();
    }

    @Test
    void aScenarioIsTheSameAloneAsAmongTheOthers() {
        assertThat(Rehearsals.of(NEW_YORK).scenarios())
                .contains(Rehearsals.of(NEW_YORK, "bri008").scenarios().get(0));
    }

    @Test
    void eachMarketHasItsOwnLayout() {
        assertThat(text(NEW_YORK, "BRI001", Kind.MONTHLY_USAGE))
                .contains("PTD*BO***OZ*EL~", "QTY*FL*1~", "MEA*AN*PRQ*")
                .doesNotContain("DTM*649");
        assertThat(text(NEW_YORK, "BRI001", Kind.INVOICE))
                .contains("IT1*1*****SV*EL*C3*ACCOUNT~", "REF*BLT*LDC~", "REF*PC*DUAL~");
        assertThat(text(PENNSYLVANIA, "B.305", Kind.MONTHLY_USAGE))
                .contains("PTD*BB~", "PTD*SU~", "QTY*D1*", "DTM*649*");
        assertThat(text(PENNSYLVANIA, "B.305", Kind.INVOICE)).contains("IT1*1*****SV*ELECTRIC*C3*ACCOUNT~");
        assertThat(text(PENNSYLVANIA, "E.004", Kind.DROP_REQUEST)).contains("ASI*F*024~", "REF*1P*B38~");
    }

    @ParameterizedTest
    @CsvSource({"2026-02-07, 20260308, 23", "2026-10-11, 20261101, 25", "2026-10-11, 20261102, 24"})
    void aDayHasAsManyIntervalsAsHours(LocalDate start, String day, int hours) {
        String usage = text(Rehearsals.of(PENNSYLVANIA, Rehearsals.starting(start, "B.102")), Kind.INTERVAL_USAGE);

        assertThat(usage.lines().filter(line -> line.startsWith("DTM*582*" + day)))
                .hasSize(hours)
                .doesNotHaveDuplicates();
    }

    @Test
    void theOptionsSetThePartiesTheAccountAndTheStart() {
        RehearsalOptions options = new RehearsalOptions(
                List.of("RRI001"),
                LocalDate.of(2026, 7, 4),
                RehearsalOptions.Identity.parse("00-111-2222", null, null),
                RehearsalOptions.Identity.parse("003334444ESP1", "Café *Watt~ Co", "ZZ:BUREAU"),
                Map.of("rri001", "N01000000000042"),
                "7",
                2);

        Rehearsal rehearsal = Rehearsals.of(NEW_YORK, options);

        assertThat(text(rehearsal, Kind.ENROLLMENT_REQUEST))
                .contains(
                        "*ZZ*BUREAU         *01*001112222      *260706*",
                        "GS*GE*003334444ESP1*001112222*",
                        "REF*12*N01000000000042~")
                .containsPattern("N1\\*SJ\\*CAF[^*~]+CO\\*9\\*003334444ESP1~");
        assertThat(rehearsal.notes()).singleElement().asString().contains("does not list the DUNS number 001112222");
    }

    @Test
    void aUtilityWithBlankCellsIsRehearsedWithItsDoubtsNamed() {
        Rehearsal rehearsal = Rehearsals.of(
                Rehearsals.list("example-ny", Choices.DEFAULT, "budget_plan=", "duns="), "RRI001", "RRI003", "RA003");

        assertThat(rehearsal.scenarios())
                .extracting(scenarioFiles -> scenarioFiles.scenario().id())
                .containsExactly("RRI001", "RRI003");
        assertThat(String.join("\n", rehearsal.notes()))
                .contains("Nothing is written for RA003", "leave RRI003 in doubt", "fictitious 990000099");
    }

    @Test
    void whatCannotBeWrittenIsRefusedWithTheReason() {
        assertThatThrownBy(() -> Rehearsals.of(NEW_YORK, "RRI012"))
                .hasMessageContaining("RRI012 does not apply to example-ny");
        assertThatThrownBy(() -> Rehearsals.of(NEW_YORK, "RA003")).hasMessageContaining("no EDI is exchanged in RA003");
        assertThatThrownBy(() -> Rehearsals.of(Rehearsals.list("example-pa", Choices.inPhase(1))))
                .hasMessageContaining("No scenario of phase 1");
    }

    private static String text(ScenarioList list, String scenario, Kind kind) {
        return text(Rehearsals.of(list, scenario), kind);
    }

    private static String text(Rehearsal rehearsal, Kind kind) {
        return rehearsal.scenarios().get(0).files().stream()
                .filter(file -> file.kind() == kind)
                .findFirst()
                .orElseThrow()
                .text();
    }

    @ParameterizedTest
    @FieldSource("org.billwright.certification.generator.RehearsalVariants#EXAMPLES")
    void theUtilityGivesTheSuppliersNumberOnlyAfterTheSupplierHas(RehearsalVariants.Variant variant) {
        for (ScenarioFiles scenario : variant.rehearse().scenarios()) {
            assertThat(scenario.files().stream()
                            .takeWhile(file -> file.sender() == Role.UTILITY || file.kind() == Kind.ACKNOWLEDGMENT))
                    .as(scenario.scenario().id())
                    .noneMatch(file ->
                            file.text().contains("REF*11*") || file.text().contains("N9*11*"));
        }
    }

    @Test
    void aNewAccountsFirstInvoiceHasNoPast() {
        String firstBill = invoiceOf("example-pa", "B.201");
        String firstBudgetBill = invoiceOf("example-ny", "BRI003");

        assertThat(firstBill).contains("BAL*P*YB*0.00~", "BAL*M*J9*0.00~");
        assertThat(valueOf("BAL*Y*0R*", firstBudgetBill).movePointRight(2))
                .isEqualByComparingTo(valueOf("TDS*", firstBudgetBill));
        assertThat(valueOf("BAL*Y*46*", firstBudgetBill)).isEqualTo(valueOf("BAL*M*41*", firstBudgetBill));
    }

    private static String invoiceOf(String utility, String scenario) {
        return Rehearsals.of(Rehearsals.list(utility, Choices.DEFAULT), scenario).scenarios().get(0).files().stream()
                .filter(file -> file.kind() == Kind.INVOICE)
                .findFirst()
                .orElseThrow()
                .text();
    }

    private static BigDecimal valueOf(String segment, String file) {
        return new BigDecimal(StringUtils.substringBetween(file, segment, "~"));
    }
}
