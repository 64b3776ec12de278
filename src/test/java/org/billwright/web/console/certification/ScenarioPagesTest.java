package org.billwright.web.console.certification;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.billwright.web.TestServer;
import org.billwright.web.console.Browser;
import org.billwright.web.console.InBrowser;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;

@InBrowser
class ScenarioPagesTest {

    @AutoClose
    private static TestServer server;

    @BeforeAll
    static void start(@TempDir Path data) {
        server = TestServer.in(data);
    }

    @Test
    void learnWhichScenariosApply(Browser browser) throws IOException {
        browser.open(server.address(), "/scenarios")
                .sees("Example New York Utility")
                .screenshot("scenarios");
        assertThat(browser.text("#excluded"))
                .contains("RRI012 is excluded: it tests pay-as-you-get-paid, and this utility purchases receivables.");

        choose(browser, "Payment method", "Pay").sees("This is a what-if, with payment method: pay-as-you-get-paid.");
        assertThat(browser.text("#required")).contains("RRI012").doesNotContain("RRI009");
        assertThat(browser.address())
                .isEqualTo("/scenarios?utility=example-ny&set=payment_method%3Dpay-as-you-get-paid");

        browser.tick("Meter types: Unmetered")
                .sees("BRI006 is excluded")
                .tick("Test only bill ready")
                .sees("RRI001 is excluded");
        String required = browser.text("#required");
        assertThat(browser.open(server.address(), browser.address()).text("#required"))
                .isEqualTo(required);
        assertThat(browser.field("Meter types: Unmetered").isSelected()).isFalse();
        try (Workbook blank =
                WorkbookFactory.create(browser.download("Blank worksheets").toFile())) {
            assertThat(blank.getSheet("BRI001")).isNotNull();
            assertThat(blank.getSheet("BRI006")).isNull();
        }

        browser.click("BRI011")
                .sees("The supplier asks for dual billing.", "How the plan is read")
                .screenshot("scenario");
        browser.click("applicability.csv:").sees("a move to or from dual billing");
        assertThat(browser.address()).startsWith("/tables/applicability?row=");
    }

    @Test
    void aBlankCellBecomesAQuestionThatCanBeAnswered(Browser browser) {
        choose(browser.open(server.address(), "/scenarios"), "Utility", "NYSEG")
                .sees("Ask the utility", "Can a supplier's customer be on a budget plan?")
                .screenshot("scenarios-undetermined");

        choose(browser, "Budget plan", Keys.END).sees("BRI003 is excluded");
        assertThat(browser.text("#questions")).doesNotContain("budget plan?");

        browser.tick("Meter types: None").tick("Meter types: Demand").sees("The list has both none and a meter type.");
    }

    @Test
    void phaseOneIsNarrowedToOneParty(Browser browser) {
        choose(browser.open(server.address(), "/scenarios"), "Phase", Keys.HOME).sees("URR-UTIL01a", "UBR-EM02");
        choose(browser, "Whose tests", Keys.END)
                .until("the supplier's tests", () -> browser.address().contains("role=supplier"));

        assertThat(browser.screenshot("scenarios-phase-1").text("#results"))
                .contains("UBR-EM02")
                .doesNotContain("URR-UTIL01a");
    }

    @Test
    void whereNothingAppliesThereIsNothingToRehearse(Browser browser) {
        browser.open(server.address(), "/scenarios?utility=example-ny&billOption=dual")
                .sees("42 scenarios");

        assertThat(browser.text("#results .actions")).contains("CSV").doesNotContain("Rehearsal files");
    }

    @Test
    void twoUtilitiesAreCompared(Browser browser) {
        choose(browser.open(server.address(), "/scenarios?utility=example-ny-paygp"), "Compare", Keys.DOWN)
                .sees("What is still owed", "after Example New York Utility")
                .screenshot("scenarios-compared");

        assertThat(browser.all("#owed tbody th"))
                .extracting(WebElement::getText)
                .containsExactly("RRI012", "RRI013", "RRI014", "RRI015", "RRI016");
        assertThat(browser.download("CSV")).content().contains("example-ny-paygp,example-ny,RRI012");
    }

    @Test
    void aCellIsShownAsText(Browser browser) {
        browser.open(
                        server.address(),
                        "/scenarios?set=" + URLEncoder.encode("name=" + Browser.MARKUP, StandardCharsets.UTF_8))
                .sees(Browser.MARKUP);
    }

    /** By keyboard, because the driver's click on an option fires no input event, as a person's does. */
    private static Browser choose(Browser browser, String label, CharSequence keys) {
        browser.field(label).sendKeys(keys);
        return browser;
    }
}
