package org.billwright.web.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.billwright.web.TestServer;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;

/** The server's day is 2 March 2026. The expected values are those of samples/ny-faulty. */
@InBrowser
class AccountsInBrowserTest {

    @AutoClose
    private static TestServer server;

    @BeforeAll
    static void start(@TempDir Path data) throws IOException {
        server = TestServer.in(data);
        server.recordSample("ny-faulty");
    }

    @Test
    void exceptionsAreNarrowedDownloadedAndFollowedToTheirTransaction(Browser browser) throws IOException {
        browser.open(server.address(), "/overview").sees("All exceptions").screenshot("overview");
        // Two rejects never corrected, 313.46 and 198.85, a payment of 49.66 with no invoice, and a wrong charge on
        // 75.85.
        assertThat(browser.text("#held-up tfoot")).endsWith("$637.82");
        browser.click("All exceptions").sees("as of Mar 2, 2026").screenshot("exceptions");

        browser.select("Kind", "Reject never corrected");
        browser.until(
                "the narrowed list", () -> browser.text(".tile[aria-current]").startsWith("Reject never"));
        assertThat(browser.address()).contains("exception=reject-uncorrected");
        assertThat(browser.text("#results tbody")).contains("0041300024").doesNotContain("0041300016");
        Path csv = browser.download("Download CSV");
        assertThat(csv).hasFileName("exceptions-2026-03-02.csv");
        List<String> rows = Files.readAllLines(csv);
        assertThat(rows.subList(1, rows.size()))
                .hasSameSizeAs(browser.all("#results tbody tr"))
                .allMatch(row -> row.startsWith("reject-uncorrected,example-ny,"));

        browser.click("810 B260131AE0041300024").sees("Bill calculator", "Override the verdict");
    }

    @Test
    void anAccountShowsItsTimelineAndItsBalanceOnAnyDay(Browser browser) throws IOException {
        browser.open(server.address(), "/accounts")
                .type("Number starts with", "00413000")
                .sees("4 accounts,");
        browser.screenshot("accounts").click("0041300016").sees("Timeline").screenshot("account");
        assertThat(browser.text(".tile .value")).isEqualTo("$0.00");
        assertThat(browser.text("#timeline"))
                .containsSubsequence("-$104.00", "+$104.00", "Rejected", "Enrollment request");
        assertThat(browser.text("#service")).contains("Electric, bill ready");
        assertThat(Files.readString(browser.download("Download CSV"))).contains("B260131AE0041300016", "104.00");

        browser.open(server.address(), browser.address() + "&asOf=2026-02-15");
        assertThat(browser.text(".tile .value")).isEqualTo("$104.00");
    }

    @Test
    void aFigureOfTheMonthsCloseLeadsToItsItemsAndToTheirAccount(Browser browser) {
        browser.open(server.address(), "/reconcile")
                .sees("2026-02", "Supplier 990000101")
                .screenshot("reconcile");
        assertThat(browser.download("Download workbook").getFileName().toString())
                .startsWith("reconciliation-")
                .endsWith(".xlsx");
        WebElement billed = browser.all("#results tbody a").get(0);
        String figure = billed.getText();

        billed.click();

        browser.sees("Billed: " + figure)
                .screenshot("figure-items")
                .click("0041300016")
                .sees("Timeline", "1,000 kWh", "Settled by remittance");
    }

    @Test
    void aRosterIsRefusedByItsCellThenCheckedAndImported(Browser browser, @TempDir Path folder) throws IOException {
        String rows = "Account,Commodity,Bill option,Start\n0090000001,gas,dual,2025-06-01\n%s,electric,rate ready,\n";
        Path roster = Files.writeString(folder.resolve("roster.csv"), rows.formatted("1.2E+14"));
        Files.setLastModifiedTime(roster, FileTime.from(TestServer.CLOCK.instant()));
        String account = "/accounts/example-ny?number=0090000001";

        browser.open(server.address(), "/accounts").click("Import a roster");
        browser.until("the form", () -> browser.address().equals("/roster"));
        browser.field("Utility")
                .findElement(By.cssSelector("[value=example-ny]"))
                .click();
        browser.drop("Drop a roster", List.of(roster))
                .click("Import it")
                .sees("A3", "1.2E+14")
                .screenshot("roster-refused");
        Files.writeString(roster, rows.formatted("0090000002"));
        browser.click("Check it").sees("The file has changed since it was chosen");
        assertThat(browser.takeErrors()).anyMatch(error -> error.contains("ERR_UPLOAD_FILE_CHANGED"));
        browser.drop("Drop a roster", List.of(roster)).click("Check it").sees("roster.csv can be imported");
        assertThat(server.get(account).status()).isEqualTo(404);

        browser.click("Import it").sees("Imported 2 rows").screenshot("roster").click("See the accounts");
        browser.click("0090000001").sees("Gas, dual", "From Jun 1, 2025 · from a roster", "No transactions yet");
    }

    @Test
    void anAccountThatWasNeverRecordedSaysHowItGetsATimeline(Browser browser) {
        browser.open(server.address(), "/accounts/example-pa?number=0041300016")
                .sees("Nothing is recorded for this account")
                .screenshot("account-unknown")
                .click("The same number at example-ny")
                .sees("Timeline");
    }
}
