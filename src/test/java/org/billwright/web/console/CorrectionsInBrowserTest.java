package org.billwright.web.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.billwright.kit.Customer;
import org.billwright.kit.Cycle;
import org.billwright.kit.Document;
import org.billwright.kit.EdiFile;
import org.billwright.kit.Invoices;
import org.billwright.kit.Remittances;
import org.billwright.kit.Usages;
import org.billwright.web.TestServer;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

@InBrowser
class CorrectionsInBrowserTest {

    @AutoClose
    private static TestServer server;

    @BeforeAll
    static void start(@TempDir Path data) {
        server = TestServer.in(data);
    }

    @Test
    void aHoldIsReleasedWithTheKeyboardAlone(Browser browser) {
        Customer customer = Customer.newYork().numbered("0050000001");
        record(Usages.monthly(customer, Cycle.JANUARY));
        String held = record(Invoices.original(customer, Cycle.JANUARY).sentAt("2026-02-20T09:00"));
        browser.open(server.address(), held + "/transactions/1").sees("Held").screenshot("held");

        browser.tabTo("Release").press(Keys.ENTER).sees("Release the hold");
        browser.press("Agreed by phone", Keys.TAB, "Night desk", Keys.ENTER);

        browser.sees("The transaction is released.", "Held at first").screenshot("released");
        assertThat(browser.text("#decisions")).contains("Released", "Agreed by phone", "Night desk");
        assertThat(browser.text(".heading .actions")).doesNotContain("Release");
    }

    @Test
    void anOverrideWritesThe824AndAStalePageIsToldWhyItCannotRepeatIt(Browser browser) throws IOException {
        Customer customer = Customer.newYork().numbered("0050000002");
        String page = record(Invoices.original(customer, Cycle.JANUARY)) + "/transactions/1";
        browser.open(server.address(), page)
                .click("Override the verdict")
                .type("Reason", "Wrong price " + Browser.MARKUP)
                .select("Code for the sender", "CRI")
                .type("Note for the sender", "PRICE IS NOT THE CONTRACTED ONE")
                .screenshot("override")
                .click("Reject")
                .sees("The transaction is rejected.", "Accepted at first", "Wrong price " + Browser.MARKUP);
        assertThat(Files.readString(browser.download("Its 824")))
                .contains(
                        "OTI*TR*TN*" + Invoices.id(customer, Cycle.JANUARY),
                        "TED*848*CRI",
                        "PRICE IS NOT THE CONTRACTED ONE")
                .doesNotContain("Wrong price");

        browser.click("Override the verdict").type("Reason", "The price was right");
        String route = page.replace("/results", "/api/v1/evaluations");
        assertThat(server.post(route + "/accept?reason=Sooner", new byte[0]).status())
                .isEqualTo(201);
        browser.click("Accept").sees("This transaction is accepted already.");
        assertThat(browser.field("Reason").getDomProperty("value")).isEqualTo("The price was right");
    }

    @Test
    void oneLineOfARemittanceIsRejectedAndTheFileIsThenVoided(Browser browser) {
        Customer customer = Customer.newYork().numbered("0050000003");
        String result = record(Remittances.of(
                Remittances.purchase(customer, Cycle.JANUARY),
                Remittances.purchase(customer.numbered("0050000004"), Cycle.JANUARY)));
        browser.open(server.address(), result + "/transactions/1");
        browser.click("Reject line 1").type("Reason", "A slip").click("Cancel");
        browser.click("Reject line 2").sees("Line 2, account 0050000004");
        assertThat(browser.field("Reason").getDomProperty("value")).isEmpty();
        browser.type("Reason", "Not ours")
                .click("Reject")
                .sees("Line 2 is rejected.")
                .screenshot("line-rejected");
        assertThat(browser.text("#document tr[aria-current]"))
                .contains("0050000004", "Rejected", "Accepted at first", "Accept…");
        assertThat(browser.text("#document tbody tr")).contains("0050000003").doesNotContain("Rejected");

        browser.open(server.address(), result).click("Void").type("Reason", "Meant for the test system");
        browser.click("Void the file").sees("This file is void.").screenshot("voided");
        assertThat(browser.all("[data-opens]")).isEmpty();
        browser.open(server.address(), "/history/decisions")
                .sees("Meant for the test system", "Not ours")
                .screenshot("decisions");
    }

    /** Gives the address of the result. */
    private static String record(Document document) {
        TestServer.Answer answer = server.post(
                "/api/v1/evaluations?name=in.x12&set=late_invoice=hold",
                EdiFile.of(document).bytes());
        assertThat(answer.status()).isEqualTo(201);
        return "/results/" + answer.json().get("id").asText();
    }
}
