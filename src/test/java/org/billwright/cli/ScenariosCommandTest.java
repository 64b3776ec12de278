package org.billwright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.billwright.cli.certification.CompareCommand;
import org.billwright.cli.certification.ScenariosCommand;
import org.billwright.cli.setup.UtilitiesCommand;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScenariosCommandTest {
    private final Cli cli =
            new Cli().with(ScenariosCommand.class).with(UtilitiesCommand.class).with(CompareCommand.class);

    @Test
    void jsonListsEveryScenarioOfThePlanAndPhase() {
        JsonNode list = cli.run("scenarios", "--utility", "example-ny", "--format", "json")
                .json();

        assertThat(list.get("utility").asText()).isEqualTo("example-ny");
        assertThat(list.get("plan").asText()).isEqualTo("ny");
        assertThat(list.get("scenarios")).hasSize(42);
        JsonNode excluded = list.get("scenarios").get(11);
        assertThat(excluded.get("id").asText()).isEqualTo("RRI012");
        assertThat(excluded.get("applicability").asText()).isEqualTo("excluded");
        assertThat(excluded.get("rule").asText()).matches("applicability\\.csv:\\d+");
        assertThat(excluded.get("frames")).isEmpty();
        assertThat(list.at("/scenarios/4/frames").findValuesAsText("set"))
                .containsExactly("814", "814", "867", "810", "867", "810", "867", "810");
    }

    @Test
    void textShowsTheReadingAndEndsWithTheQuestions() {
        String text = cli.run("scenarios", "--utility", "example-ny", "--set", "invoice_loop=")
                .out();

        assertThat(text)
                .contains(
                        "34 required, 2 optional, 1 undetermined, 5 excluded",
                        "Reading: Frame 4 has the utility send the invoice to itself.");
        assertThat(text).endsWith("""
                Ask the utility
                  1. Does your 248 list the invoices behind the balance (the DTP*003 loop)?
                     Decides ASG004.
                     Answer with --set invoice_loop=yes|no
                """);
    }

    @Test
    void aQuestionWithSeveralAnswersSaysHowToGiveThem() {
        assertThat(cli.run("scenarios", "--utility", "example-ny", "--set", "commodities=")
                        .out())
                .contains("--set commodities=electric|gas (several take commas)");
    }

    @Test
    void csvHasARowForEachScenario() {
        List<String> lines = cli.run("scenarios", "--utility", "example-pa", "--bill-option", "dual", "--format", "csv")
                .out()
                .lines()
                .toList();

        assertThat(lines)
                .hasSize(18)
                .filteredOn(line -> line.contains(",excluded,"))
                .hasSize(7);
    }

    @Test
    void theWorkbookHasASheetForEachScenarioThatApplies(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("new/tests.xlsx");
        cli.run("scenarios", "--utility", "example-pa-gas", "--commodity", "electric", "--worksheets", file);

        try (Workbook workbook = WorkbookFactory.create(file.toFile(), null, true)) {
            assertThat(workbook)
                    .extracting(Sheet::getSheetName)
                    .containsExactly(
                            "Summary", "C.501", "E.001", "E.002", "E.003", "E.004", "B.101", "B.201", "B.202", "B.204");
            assertThat(workbook.getSheet("B.204")).anySatisfy(row -> {
                assertThat(row.getCell(0)).hasToString("Bill option");
                assertThat(row.getCell(1)).hasToString("rate ready");
            });
            assertThat(workbook.getSheet("E.001")).anySatisfy(row -> {
                assertThat(row.getCell(0)).hasToString("F2");
                assertThat(row.getCell(4).getStringCellValue()).contains("A76");
                assertThat(row.getCell(5).getStringCellValue()).isEmpty();
            });
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --utility exampel-ny                              | Did you mean "example-ny"?
            --utility example-ny --set budget=no              | Did you mean "budget_plan"?
            --utility example-ny --set payment_method=payasyougo | Use one of: pay-as-you-get-paid, purchase-receivables
            --utility example-ny --bill-option rate-redy      | Did you mean "rate-ready"?
            --utility example-ny --set test_plan=nj           | Use one of: ny, pa, dual-rate-ready
            --utility example-ny --phase 4                    | Use one of: 1, 2, 3
            --utility example-ny --worksheets tests.pdf       | must end in .xlsx
            """)
    void aMistakeNamesWhatIsValid(String arguments, String message) {
        var result = cli.run((Object[]) ("scenarios " + arguments).split(" "));

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains(message);
        assertThat(result.out()).isEmpty();
    }

    @Test
    void utilitiesAreListedWithTheirBlanksUnknown() {
        assertThat(cli.run("utilities").out()).containsPattern("con-edison +NY +ny +\\? .*006982359");
        assertThat(cli.run("utilities", "--format", "json").json().findValuesAsText("id"))
                .contains("example-ny", "example-pa-gas", "peco");
        assertThat(cli.run("utilities", "met-ed", "--format", "json")
                        .json()
                        .get("late_invoice")
                        .asText())
                .isEqualTo("hold");
        assertThat(cli.run("utilities", "met-ed", "--format", "csv").out().lines())
                .hasSize(2);
    }

    @Test
    void aComparisonPutsWhatIsOwedFirst() {
        String text = cli.run("compare", "--utility", "example-ny-paygp", "--certified-with", "example-ny")
                .out();

        assertThat(text)
                .contains("5 owed, 0 differs")
                .containsSubsequence("Still owed", "RRI012", "Already passed with example-ny", "RRI001");
    }
}
