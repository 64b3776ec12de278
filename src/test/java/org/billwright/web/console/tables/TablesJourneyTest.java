package org.billwright.web.console.tables;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.billwright.kit.Customer;
import org.billwright.kit.Cycle;
import org.billwright.kit.EdiFile;
import org.billwright.kit.Invoices;
import org.billwright.tables.Edits;
import org.billwright.tables.Grid;
import org.billwright.web.TestServer;
import org.billwright.web.console.Browser;
import org.billwright.web.console.InBrowser;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

@InBrowser
class TablesJourneyTest {
    private static final Customer BAKERY = Customer.newYork().rateReady();
    private static final int TOTAL_ROW =
            Grid.rowNumber(Edits.indexOf(Edits.shipped("acceptance"), "check=invoice-total"));
    private static final int NEW_ROW =
            Grid.rowNumber(Edits.shipped("acceptance").rows().size());
    private static final String FOCUS_IS_IN_SIGHT = """
            const box = document.activeElement.getBoundingClientRect();
            return document.elementFromPoint(box.x + 5, box.y + box.height / 2) === document.activeElement;
            """;

    @TempDir
    Path folder;

    @AutoClose
    private TestServer server;

    @BeforeEach
    void start() {
        server = TestServer.in(folder.resolve("data"));
    }

    @Test
    void editPreviewPublishAndRestoreARule(Browser browser) {
        JsonNode past = sendMisadded(Cycle.JANUARY);

        browser.open(server.address(), "/tables")
                .sees("Version 0 in force")
                .screenshot("tables")
                .click("Acceptance")
                .sees("Unconfirmed")
                .screenshot("tables-table")
                .click("Edit")
                .click("Copy row " + TOTAL_ROW)
                .type("utility, new row 1", "example-ny")
                .type("outcome, new row 1", "wran")
                .type("source, new row 1", Browser.MARKUP)
                .click("Save and review")
                .sees("1 problem", "Did you mean \"warn\"?");
        assertThat(browser.driver().executeScript(FOCUS_IS_IN_SIGHT)).isEqualTo(true);
        browser.screenshot("tables-editor");
        assertThat(browser.driver().switchTo().activeElement().getDomAttribute("aria-label"))
                .isEqualTo("outcome, row " + NEW_ROW);

        browser.type("outcome, row " + NEW_ROW, "warn")
                .click("Save and review")
                .sees("No problems", Browser.MARKUP)
                .click("Preview the impact")
                .sees("reject SUM to warn SUM", "$105.00")
                .screenshot("tables-draft");
        assertThat(browser.all("#changed tbody tr")).hasSize(1);
        assertThat(browser.text("#changed tbody")).contains(Invoices.id(BAKERY, Cycle.JANUARY), "Rejected to Accepted");
        assertThat(browser.download("Download all as CSV")).content().hasLineCount(2);
        assertThat(verdict(sendMisadded(Cycle.FEBRUARY))).isEqualTo("rejected");

        browser.click("Publish")
                .type("Reason", Browser.MARKUP)
                .type("Your name", "billing-desk")
                .click("Publish")
                .sees("Version 1 is now in force", "by billing-desk: " + Browser.MARKUP)
                .screenshot("tables-published");
        assertThat(verdict(sendMisadded(Cycle.MARCH))).isEqualTo("accepted");

        browser.open(
                        server.address(),
                        "/tables/acceptance?row=" + TOTAL_ROW + "&ruleSet="
                                + past.get("ruleSet").asText())
                .sees("Version 0, no longer in force");
        assertThat(browser.text("tr[aria-current]")).contains("invoice-total", "reject");

        browser.click("version 0")
                .sees("What restoring it would change")
                .screenshot("tables-version")
                .click("Restore this version")
                .type("Reason", "Totals must add up after all")
                .click("Restore")
                .sees("Version 2 is now in force")
                .click("Versions")
                .sees("Restores version 0")
                .screenshot("tables-versions");
        assertThat(verdict(sendMisadded(Cycle.month(4)))).isEqualTo("rejected");
    }

    @Test
    void anUploadShowsItsProblemsOnItsCellsAndIsThenMergedWithAColleaguesVersion(Browser browser) throws IOException {
        String heading =
                "Our tolerances\ntolerance;market;utility;amount;percent;notes\nmeters;;;1;;\nintervals;;;1;;\ncharge;;;0,01;;\n";
        Path file = Files.writeString(
                folder.resolve("tolerances.csv"),
                heading + "tax;;;a cent;;\"" + Browser.MARKUP.replace("\"", "\"\"") + "\"\n");
        browser.open(server.address(), "/tables")
                .drop("Drop the workbook", List.of(file))
                .sees("1 problem, so no draft was made", "Cell D6", Browser.MARKUP)
                .screenshot("tables-refused");
        assertThat(browser.text("td.faulty")).isEqualTo("a cent");

        Files.writeString(file, heading + "tax;;;0,05;;\n");
        browser.drop("Drop the workbook", List.of(file)).sees("No problems", "0.05");
        server.post("/api/v1/tables/publish", "id,name\nNY,New York\nPA,Penna.\n".getBytes(UTF_8));
        browser.click("Publish").type("Reason", "Looser").click("Publish").sees("another version has come into force");

        browser.open(server.address(), browser.address())
                .sees("Out of date", "Penna.")
                .screenshot("tables-stale")
                .click("Carry my changes over")
                .sees("now based on version 1", "0.05")
                .click("Discard")
                .click("Discard")
                .sees("The draft was discarded.");
        assertThat(browser.text("main")).doesNotContain("Open drafts");
    }

    @Test
    void editsToSeveralTablesGatherInOneDraft(Browser browser) {
        browser.open(server.address(), "/tables/markets")
                .click("Edit")
                .field("name, row 2")
                .sendKeys(Keys.ENTER, "Penna.");
        browser.click("Save").sees("Saved in the draft");

        browser.open(server.address(), "/tables/staff-rules")
                .click("Edit")
                .tick("Delete row 3")
                .click("Add a row")
                .type("check, new row 1", "no-notes")
                .type("test, new row 1", "forbid")
                .type("segment, new row 1", "NTE")
                .type("outcome, new row 1", "warn")
                .screenshot("tables-editor-wide")
                .click("Save and review")
                .sees("No problems");

        assertThat(browser.text("main table"))
                .contains("Pennsylvania Penna.", "check no-notes Added", "Removed check account-number-form");
    }

    @Test
    void aRowsAddressOpensItsPage(Browser browser) {
        browser.open(server.address(), "/tables/frames?row=345&ruleSet=0123456789ab-012345#row-345")
                .sees("never published here")
                .screenshot("tables-row");

        assertThat(browser.text("tr[aria-current] th")).isEqualTo("345");
    }

    private JsonNode sendMisadded(Cycle cycle) {
        return server.post(
                        "/api/v1/evaluations",
                        EdiFile.of(Invoices.original(BAKERY, cycle).with("TDS", "TDS*10500"))
                                .bytes())
                .json();
    }

    private static String verdict(JsonNode evaluation) {
        return evaluation.at("/transactions/0/verdict").asText();
    }
}
