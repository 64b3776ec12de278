package org.billwright.web.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.billwright.web.TestServer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

@InBrowser
class FrameTest {

    @Test
    void aWrongAddressGetsAPageThatTheKeyboardCanLeave(Browser browser, @TempDir Path data) {
        try (TestServer server = TestServer.in(data)) {
            browser.open(server.address(), "/nowhere")
                    .sees("There is nothing here", "Go to the first page")
                    .screenshot("not-found");

            browser.find("body").sendKeys(Keys.TAB);
            assertThat(browser.driver().switchTo().activeElement().getText()).isEqualTo("Skip to the content");
            browser.driver().switchTo().activeElement().sendKeys("/");
            assertThat(browser.driver().switchTo().activeElement().getDomAttribute("id"))
                    .isEqualTo("find");
        }
    }
}
