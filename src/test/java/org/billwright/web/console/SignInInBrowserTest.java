package org.billwright.web.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.billwright.kit.Customer;
import org.billwright.kit.Cycle;
import org.billwright.kit.EdiFile;
import org.billwright.kit.Invoices;
import org.billwright.ledger.admin.TokenRole;
import org.billwright.web.TestServer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

@InBrowser
class SignInInBrowserTest {

    @Test
    void aTokenOpensTheBookmarkedPageAndDecidesWhatItOffers(Browser browser, @TempDir Path data) {
        try (TestServer server = TestServer.in(data)) {
            byte[] invoice = EdiFile.of(Invoices.original(Customer.newYork(), Cycle.JANUARY))
                    .bytes();
            String result = "/results/" + server.record("invoice.x12", invoice);
            String reader = issue(server, "auditor", TokenRole.READ);
            String clerk = issue(server, "billing-desk", TokenRole.SUBMIT);

            browser.open(server.address(), result).type("Access token", "wrong").press(Keys.ENTER);
            browser.sees("That is not a token in use here").screenshot("sign-in");
            browser.type("Access token", reader).press(Keys.ENTER).sees("auditor", "Original file");
            assertThat(browser.address()).isEqualTo(result);
            assertThat(browser.text("main")).doesNotContain("Void");

            browser.click("Sign out").sees("Access token");
            browser.open(server.address(), result).type("Access token", clerk).press(Keys.ENTER);
            browser.click("Void")
                    .type("Reason", "Sent twice")
                    .click("Void the file")
                    .sees("This file is void");
            assertThat(browser.screenshot("signed-in").text("#decisions")).contains("Sent twice", "billing-desk");
        }
    }

    private static String issue(TestServer server, String name, TokenRole role) {
        return server.services().tokens().issue(name, List.of(role), "operator");
    }
}
