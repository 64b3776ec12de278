package org.billwright.web.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.billwright.kit.Cycle.JANUARY;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.billwright.kit.Customer;
import org.billwright.kit.Document;
import org.billwright.kit.EdiFile;
import org.billwright.kit.Invoices;
import org.billwright.kit.Party;
import org.billwright.kit.Usages;
import org.billwright.kit.Zip;
import org.billwright.ledger.evaluations.EvaluationFilter;
import org.billwright.web.TestServer;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.WebElement;

@InBrowser
class SetupInBrowserTest {
    private static final Customer HILLTOP = Customer.newYork().at(new Party("HILLTOP GAS", "990000777"));
    private static final Document FAULTY = Invoices.original(HILLTOP, JANUARY).with("TDS", 1, "1");

    @TempDir
    private Path folder;

    @AutoClose
    private TestServer server;

    @BeforeEach
    void start() {
        server = TestServer.in(folder.resolve("data"));
    }

    @Test
    void aNewCompanyIsLedFromWhoItIsToItsReplies(Browser browser) throws IOException {
        browser.open(server.address(), "/").screenshot("setup-start").click("Next: Who we are");
        browser.type("Company name", Browser.MARKUP)
                .type("DUNS numbers", "99000010")
                .tick("A supplier")
                .click("Save the company")
                .sees("is not a DUNS number")
                .type("DUNS numbers", "990000101, 990000102")
                .screenshot("setup-company")
                .click("Save the company")
                .sees("is saved as your company", "Are yours all here?");
        browser.click("Add a utility")
                .type("DUNS number", "990000777")
                .type("Name", "Hilltop Gas")
                .select("Market", "New York")
                .click("Add it")
                .sees("version 1 of the tables", "hilltop-gas")
                .screenshot("setup-utilities");
        browser.click("Ours are all listed").sees("Import a roster").screenshot("setup-roster");
        browser.click("Skip this step").sees("Evaluate files");
        assertThat(statuses(browser)).containsExactly("Done", "Done", "Skipped", "To do");

        Path zip = new Zip()
                .with("march/a-invoice.x12", Invoices.original(HILLTOP, JANUARY))
                .with("march/b-usage.x12", Usages.monthly(HILLTOP, JANUARY))
                .with("march/old.zip", new Zip().bytes())
                .writeTo(folder.resolve("march.zip"));
        browser.drop("Drop files here", List.of(zip))
                .tick("Record")
                .click("Evaluate now")
                .sees("3 files evaluated", "no files in it")
                .screenshot("zip");

        assertThat(browser.all("td.name"))
                .extracting(WebElement::getText)
                .containsExactly("b-usage.x12", "a-invoice.x12", "old.zip");
        assertThat(Zip.read(browser.download("Download all replies"))).containsOnlyKeys("b-usage.997.x12");
        assertThat(browser.open(server.address(), "/").all(".setup")).isEmpty();
        assertThat(statuses(
                        browser.click("Set-up").sees("What Billwright needs").screenshot("setup")))
                .containsExactly("Done", "Done", "Skipped", "Done");
    }

    @Test
    void aSampleIsAnsweredWhateverTheCompanyButOtherPartiesFilesAreNot(Browser browser) {
        browser.open(server.address(), "/company")
                .type("Company name", "Elsewhere")
                .type("DUNS numbers", "990000999")
                .tick("A utility")
                .click("Save the company")
                .sees("is saved");

        browser.open(server.address(), "/").click("Try New York, with faults").sees("10 files tried", "824");

        assertThat(browser.text("main")).doesNotContain("no party");

        browser.open(server.address(), "/")
                .drop("Drop files here", files(FAULTY, Usages.monthly(HILLTOP, JANUARY)))
                .click("Evaluate now")
                .sees("2 files tried", "(990000999) is no party to this file");
    }

    @Test
    void anUncheckedRecordedFileIsJudgedWithAllItsReplies(Browser browser) {
        String first = "/results/" + server.record("in.x12", EdiFile.of(FAULTY).bytes());

        browser.open(server.address(), first + "/transactions/1").sees("Add the utility and judge again");
        browser.open(server.address(), first).screenshot("unchecked").click("Add the utility and judge again");
        assertThat(browser.field("DUNS number").getDomProperty("value")).isEqualTo("990000777");
        assertThat(browser.field("Name").getDomProperty("value")).isEqualTo("HILLTOP GAS");
        browser.click("Add it and judge again").sees("Fill in \"Market\"");
        browser.select("Market", "New York")
                .screenshot("add-utility")
                .click("Add it and judge again")
                .sees("These are the new verdicts", "The total is 0.01")
                .screenshot("judged-again");

        assertThat(browser.download("Download 824")).content().contains("TED*848*SUM");
        assertThat(browser.download("997 to")).content().contains("AK5*A");
        browser.open(server.address(), first).click("See its latest result").sees("Download 824");
    }

    @Test
    void aCompanyThatSharesAUtilitysNumberGetsNoButtonToAddIt(Browser browser) {
        Customer rockland = Customer.newYork().at(new Party("ROCKLAND ELECTRIC", "006993406"));
        String id = server.record(
                "in.x12", EdiFile.of(Usages.monthly(rockland, JANUARY)).bytes());

        browser.open(server.address(), "/results/" + id + "/transactions/1").sees("another company");

        assertThat(browser.text("main")).doesNotContain("judge again", "Judge again");
    }

    @Test
    void aDryRunIsTriedAgainWholeAndStaysADryRun(Browser browser) throws IOException {
        Customer listed = Customer.newYork().at(new Party("NATIONAL FUEL GAS DIST", "990000778"));
        browser.open(server.address(), "/")
                .drop(
                        "Drop files here",
                        files(Invoices.original(listed, JANUARY).with("TDS", 1, "1"), FAULTY))
                .click("Evaluate now")
                .sees("NATIONAL FUEL GAS DIST (DUNS 990000778)", "HILLTOP GAS (DUNS 990000777)")
                .screenshot("unchecked-trial");

        browser.click("Add the utility and judge again");
        assertThat(browser.field("Whose is it?").getDomProperty("value")).isEqualTo("national-fuel");
        browser.screenshot("add-number")
                .click("Add it and judge again")
                .sees("These are the new verdicts", "2 files tried", "HILLTOP GAS (DUNS 990000777)");

        assertThat(Zip.read(browser.download("Download all replies")))
                .containsOnlyKeys("0.997.x12", "0.824.x12", "1.997.x12");
        assertThat(recorded()).isZero();
    }

    @Test
    void ofRecordedFilesOnlyTheUtilitysAreJudgedAgain(Browser browser) throws IOException {
        browser.open(server.address(), "/")
                .drop("Drop files here", files(FAULTY, Usages.monthly(Customer.newYork(), JANUARY)))
                .tick("Record")
                .click("Evaluate now")
                .click("Add the utility and judge again")
                .select("Market", "New York")
                .click("Add it and judge again")
                .sees("These are the new verdicts", "2 files evaluated");

        assertThat(Zip.read(browser.download("Download all replies")))
                .containsOnlyKeys("0.997.x12", "0.824.x12", "1.997.x12");
        assertThat(recorded()).isEqualTo(3);
    }

    private List<Path> files(Document... documents) {
        return IntStream.range(0, documents.length)
                .mapToObj(i -> EdiFile.of(documents[i]).writeTo(folder.resolve(i + ".x12")))
                .toList();
    }

    private static List<String> statuses(Browser browser) {
        return browser.all(".setup .badge").stream().map(WebElement::getText).toList();
    }

    private long recorded() {
        return server.services().ledger().evaluations().count(EvaluationFilter.ALL);
    }
}
