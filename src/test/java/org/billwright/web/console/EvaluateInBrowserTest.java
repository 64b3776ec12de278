package org.billwright.web.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.billwright.kit.Advices;
import org.billwright.kit.Customer;
import org.billwright.kit.Cycle;
import org.billwright.kit.Document;
import org.billwright.kit.EdiFile;
import org.billwright.kit.Invoices;
import org.billwright.kit.Remittances;
import org.billwright.ledger.evaluations.EvaluationFilter;
import org.billwright.web.TestServer;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@InBrowser
class EvaluateInBrowserTest {

    @AutoClose
    private TestServer server;

    @BeforeEach
    void start(@TempDir Path data) {
        server = TestServer.in(data);
    }

    @Test
    void aSampleIsOneClickAwayAndIsRecordedOnlyWhenAsked(Browser browser) {
        browser.open(server.address(), "/")
                .click("Try Pennsylvania, clean")
                .sees("9 files tried", "This is a trial")
                .screenshot("trial");
        String run = browser.address();
        browser.click("04-interval-usage.x12")
                .click("U260131")
                .sees("744 readings, 0 missing")
                .screenshot("usage");
        assertThat(browser.all(".chart rect")).hasSize(744);
        assertThat(recorded()).isZero();

        browser.open(server.address(), run).click("Record all 9 files").sees("9 files evaluated");
        assertThat(recorded()).isEqualTo(9);
        browser.click("09-remittance.x12").click("T2026").sees("Segments").screenshot("remittance");
    }

    @Test
    void pastedTextIsJudgedAndAnEmptyFormSaysWhatIsMissing(Browser browser) {
        browser.open(server.address(), "/").click("Evaluate now").sees("There is nothing to send yet");

        String edi = EdiFile.of(
                        Invoices.original(Customer.newYork(), Cycle.JANUARY).with("TDS", 1, "1"))
                .text();
        browser.driver().executeScript("arguments[0].value = arguments[1]", browser.field("Or paste EDI"), edi);
        browser.click("Evaluate now").sees("pasted.x12", "This is a trial", "The total is 0.01");

        assertThat(browser.download("Original file")).hasContent(edi);
        assertThat(recorded()).isZero();
    }

    @Test
    void whatThePartnerRejectedSaysWhyAndLeadsToTheAnswerUntilThatIsVoided(Browser browser) {
        Document invoice = Invoices.original(Customer.newYork(), Cycle.JANUARY);
        String page =
                "/results/" + server.record("invoice.x12", EdiFile.of(invoice).bytes()) + "/transactions/1";
        String answer = server.record(
                "answer.x12",
                EdiFile.of(Advices.reject(Customer.newYork(), invoice, "SUM")).bytes());

        browser.open(server.address(), page)
                .sees("The partner rejected this in answer.x12. The reason: SUM")
                .screenshot("partner-reject");
        assertThat(browser.click("answer.x12").address()).endsWith(answer);

        server.post("/api/v1/evaluations/" + answer + "/void?reason=Mistake&author=billing", new byte[0]);
        assertThat(browser.open(server.address(), page).text("main")).doesNotContain("partner");
    }

    @Test
    void aRemittanceShowsTheAdjustmentsThatBalanceIt(Browser browser) {
        Document remittance = Remittances.paying(Customer.newYork(), Cycle.JANUARY)
                .after("ENT", "ADX*-5.00*CS")
                .plus("ADX*5.00*CS");
        String id = server.record("in.x12", EdiFile.of(remittance).bytes());

        browser.open(server.address(), "/results/" + id + "/transactions/1")
                .sees("Adjustments outside the lines", "Adjustment $5.00")
                .screenshot("adjustments");
    }

    private long recorded() {
        return server.services().ledger().evaluations().count(EvaluationFilter.ALL);
    }
}
