package org.billwright.web.console.certification;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.billwright.certification.grading.ExchangedFile;
import org.billwright.certification.grading.TestFiles;
import org.billwright.kit.Customer;
import org.billwright.kit.Cycle;
import org.billwright.kit.Document;
import org.billwright.kit.Enrollments;
import org.billwright.kit.Invoices;
import org.billwright.kit.Usages;
import org.billwright.web.TestServer;
import org.billwright.web.console.Browser;
import org.billwright.web.console.InBrowser;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.WebElement;

@InBrowser
class CertificationPagesTest {
    private final Path folder;
    private final TestServer server;

    CertificationPagesTest(@TempDir Path folder) {
        this.folder = folder;
        server = TestServer.in(folder.resolve("data"));
    }

    @AfterEach
    void stop() {
        server.close();
    }

    @Test
    void takeACertificationFromEmptyToItsReport(Browser browser) throws IOException {
        browser.open(server.address(), "/certifications")
                .sees("No certification has been started")
                .screenshot("certifications-empty");
        browser.click("Start a certification")
                .tick("Test only rate ready")
                .type("Name", "Lantern " + Browser.MARKUP)
                .type("DUNS number", "99");
        browser.screenshot("certification-new").click("Start").sees("DUNS").find(".failure .notice");
        browser.type("DUNS number", "990000101")
                .click("Start")
                .sees("The certification is open.", Browser.MARKUP, "0 files");
        browser.screenshot("certification-empty");
        Path rehearsal = browser.download("Rehearsal files");

        Customer customer = Customer.newYork().rateReady();
        TestFiles monday = new TestFiles(folder.resolve("monday"))
                .send(Enrollments.enrolled(customer))
                .send(
                        Usages.monthly(customer, Cycle.JANUARY),
                        Invoices.original(customer, Cycle.JANUARY).with("TDS", "TDS*10500"));
        browser.drop(
                        "Drop the exchanged files",
                        monday.files().stream().map(ExchangedFile::path).toList())
                .sees("8 files added.");
        assertThat(browser.text(".frames tbody tr"))
                .containsSubsequence("RRI001", "Failed", "Utility", "must correct the 810 invoice");
        browser.screenshot("certification-failed")
                .click("RRI001")
                .sees("Utility's turn.", "The total is 105.00")
                .screenshot("worksheet-failed");
        assertThat(browser.download("894.x12")).content().contains("TDS*10500");

        browser.click("Waive")
                .type("Reason", "Agreed " + Browser.MARKUP)
                .type("Your name", "edi-desk")
                .screenshot("worksheet-waiver")
                .click("Waive");
        browser.sees("The waiver is recorded.", "Waived by edi-desk on 2026-03-02: Agreed " + Browser.MARKUP);
        browser.click("Withdraw entry")
                .type("Reason", "It will be sent again")
                .click("Withdraw")
                .sees("no longer counts", "Withdrawn")
                .screenshot("certification-journal");

        browser.click("Progress")
                .drop("Drop the exchanged files", List.of(rehearsal))
                .sees("Rehearsal.", "earns no notice");
        browser.click("Not started")
                .sees("1 scenario ")
                .click("RA003")
                .click("Record a manual step")
                .type("What was seen", "One cent arrived")
                .click("Record");
        browser.sees("The step is recorded.", "One cent arrived")
                .click("Lantern")
                .sees("Rehearsal")
                .screenshot("certification");

        assertThat(browser.all(".frames tbody .badge"))
                .extracting(WebElement::getText)
                .hasSize(23)
                .containsOnly("Passed");
        assertThat(browser.download("HTML"))
                .content()
                .contains("RRI001", "One cent arrived")
                .doesNotContainIgnoringCase("notice of certification");
        assertThat(Files.readAllBytes(browser.download("PDF report")))
                .startsWith("%PDF".getBytes(StandardCharsets.US_ASCII));
        browser.click("Certification").sees("Rehearsal", Browser.MARKUP).screenshot("certifications");
    }

    @Test
    void aCoordinatorClearsARehearsalFailsAScenarioAndCloses(Browser browser) throws IOException {
        Customer customer = Customer.newYork().rateReady();
        Document invoice = Invoices.original(customer, Cycle.JANUARY).replacing("BAS001", "BAS009");
        TestFiles real = new TestFiles(folder.resolve("real"))
                .enrolled(customer, Usages.monthly(customer, Cycle.JANUARY), invoice);
        browser.open(server.address(), "/certifications/new")
                .tick("Test only rate ready")
                .tick("Simulated dates")
                .type("DUNS number", "990000101")
                .click("Start")
                .sees("on simulated dates");
        browser.drop("Drop the exchanged files", List.of(browser.download("Rehearsal files")))
                .sees("earns no notice");

        browser.click("Withdraw them")
                .type("Why they should not count", "Only a try")
                .screenshot("certification-withdraw-many")
                .click("Withdraw all of them")
                .sees("entries no longer count", "0 files");
        browser.click("Progress")
                .drop(
                        "Drop the exchanged files",
                        real.files().stream().map(ExchangedFile::path).toList())
                .sees("1 scenario passed with remarks", "1 remark")
                .screenshot("certification-remarks");
        browser.click("RRI001")
                .sees("BAS009")
                .click("Fail")
                .type("Reason", "The bill printed no tax")
                .click("Fail")
                .sees("The failure is recorded.", "Failed by")
                .screenshot("worksheet-failed-by-a-person");
        browser.open(server.address(), "/certifications/1")
                .click("Close the certification")
                .sees("it earns no notice")
                .screenshot("certification-close")
                .click("Close for good")
                .sees("The certification is closed.", "Closed, not complete")
                .screenshot("certification-closed");

        assertThat(browser.all("input[type=file], [data-opens]")).isEmpty();
        assertThat(browser.download("Zip with evidence"))
                .content(StandardCharsets.ISO_8859_1)
                .contains("evidence/0008-");
    }

    @Test
    void answersAnAccountAndABadFileAreTakenOnThePage(Browser browser) throws IOException {
        server.postJson("/api/v1/certifications", """
                {"utility": "example-pa", "supplier": "990000101", "set": "meter_types="}""");
        browser.open(server.address(), "/certifications/1")
                .sees("Ask the utility", "17 scenarios")
                .screenshot("certification-questions");

        browser.click("Enter the answers")
                .tick("Meter types: Demand")
                .screenshot("certification-practices")
                .click("Save")
                .sees("answers are recorded", "13 scenarios");
        assertThat(browser.all("#questions")).isEmpty();

        Path notes = Files.writeString(folder.resolve("notes.txt"), "Call on Tuesday.");
        browser.drop("Drop the exchanged files", List.of(notes))
                .sees("notes.txt: The file is not X12", "nothing was kept");
        browser.open(server.address(), "/certifications/1")
                .drop("Drop the exchanged files", List.of(notes, browser.download("Rehearsal files")));
        browser.sees("1 file could not be read.", "notes.txt: ").screenshot("certification-refused");
        assertThat(browser.text(".frames tbody tr")).contains("C.501", "Passed");

        assertThat(browser.open(server.address(), "/certifications/1/scenarios/B.203")
                        .text(".title .badge"))
                .isEqualTo("Excluded");

        browser.open(server.address(), "/certifications/1")
                .click("B.204")
                .click("Choose the account")
                .type("Account", Browser.MARKUP)
                .click("Grade it");
        browser.sees("No transaction in the files is for the account " + Browser.MARKUP);
    }
}
