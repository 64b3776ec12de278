package org.billwright.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.billwright.evaluation.EvaluationListener;
import org.billwright.evaluation.Evaluator;
import org.billwright.evaluation.Submission;
import org.billwright.facts.BillwrightException;
import org.billwright.facts.Finding;
import org.billwright.facts.Outcome;
import org.billwright.kit.Customer;
import org.billwright.kit.Cycle;
import org.billwright.kit.Document;
import org.billwright.kit.EdiFile;
import org.billwright.kit.Invoices;
import org.billwright.ledger.Ledger;
import org.billwright.ledger.evaluations.EvaluationOptions;
import org.billwright.tables.Edits;
import org.billwright.tables.Grid;
import org.billwright.tables.Tables;
import org.billwright.web.TestServer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OwnRulesTest {
    private static final Path CEILINGS = Path.of("rules/examples/charge-ceilings.drl.xlsx");
    private static final Customer BAKERY = Customer.newYork().rateReady();
    private static final Document INVOICE = Invoices.original(BAKERY, Cycle.JANUARY);

    @TempDir
    Path folder;

    @Test
    void theExampleInDrlIsSilentUntilItsRowTurnsItOn() {
        assertThat(rejects(RuleSet.shipped(), taxed("25.01", "12501"))).isEmpty();
        assertThat(rejects(turnedOn("tax-share"), taxed("25.00", "12500"))).isEmpty();
        assertThat(rejects(turnedOn("tax-share"), taxed("25.01", "12501")))
                .containsExactly("The taxes are 25.01 of a total of 125.01.");
    }

    @Test
    void theExampleSpreadsheetIsSilentUntilItsRowTurnsItOn() {
        assertThat(rejects(RuleSet.shipped(), lateCharge("250.01"))).isEmpty();
        assertThat(rejects(turnedOn("charge-ceiling"), lateCharge("250.00"))).isEmpty();
        assertThat(rejects(turnedOn("charge-ceiling"), lateCharge("250.01")))
                .containsExactly("The late payment charge is 250.01, which is above its ceiling.");
    }

    @Test
    void anErrorInASpreadsheetNamesItsRow() throws IOException {
        try (InputStream in = Files.newInputStream(CEILINGS);
                XSSFWorkbook workbook = new XSSFWorkbook(in);
                OutputStream out = Files.newOutputStream(
                        Files.createDirectory(folder.resolve("ours")).resolve("caps.drl.xlsx"))) {
            Sheet sheet = workbook.getSheetAt(0);
            sheet.getRow(12).getCell(1).setCellValue("twohundred");
            workbook.write(out);
        }

        assertThatThrownBy(() -> Rules.read(folder).check())
                .isInstanceOf(BillwrightException.class)
                .hasMessageContaining("ours/caps.drl.xlsx:13");
    }

    @Test
    void theJarHoldsTheSpreadsheetAsAWorkbook() throws IOException {
        assertThat(Rules.class.getResourceAsStream("/shipped/" + CEILINGS))
                .hasBinaryContent(Files.readAllBytes(CEILINGS));
    }

    private static Document taxed(String dollars, String totalCents) {
        return INVOICE.with("TXI", 2, dollars).with("TDS", "TDS*" + totalCents);
    }

    private static Document lateCharge(String dollars) {
        return Invoices.plusCharge(BAKERY, INVOICE, "LPC001", dollars);
    }

    private static RuleSet turnedOn(String check) {
        Grid acceptance = Edits.changed(Edits.shipped("acceptance"), "check=" + check, "outcome=reject");
        return new RuleSet(Rules.shipped(), Tables.shipped().with(List.of(acceptance)));
    }

    private List<String> rejects(RuleSet ruleSet, Document invoice) {
        Submission submission = new Submission(
                "in.x12", EdiFile.of(invoice).writeTo(folder.resolve("in.x12")), EvaluationOptions.DEFAULTS);
        try (Ledger ledger = Ledger.scratch()) {
            return new Evaluator(() -> ruleSet, TestServer.CLOCK)
                            .evaluate(ledger, submission, EvaluationListener.NONE)
                            .record()
                            .transaction(1)
                            .orElseThrow()
                            .findings()
                            .stream()
                            .filter(finding -> finding.outcome() == Outcome.REJECT)
                            .map(Finding::message)
                            .toList();
        }
    }
}
