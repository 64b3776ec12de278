package org.billwright.web.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.billwright.ledger.admin.TokenRole;
import org.billwright.web.TestServer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@InBrowser
class ApiPageTest {

    @Test
    void aPersonWhoHasSignedInCanTryARouteThatPosts(Browser browser, @TempDir Path data) {
        try (TestServer server = TestServer.in(data)) {
            String token = server.services().tokens().issue("edi-desk", List.of(TokenRole.PUBLISH), "operator");

            browser.open(server.address(), "/api-docs")
                    .type("Access token", token)
                    .click("Sign in");
            browser.sees("Evaluate a file", "/api/v1/evaluations").screenshot("api");

            browser.find("#operations-Tables-restoreRuleSet .opblock-summary-control")
                    .click();
            browser.click("Try it out").find("input[placeholder=version]").sendKeys("shipped");
            browser.click("Execute").screenshot("api-tried");

            assertThat(browser.text(".live-responses-table tbody"))
                    .startsWith("200")
                    .contains("\"inForce\": true");
        }
    }
}
