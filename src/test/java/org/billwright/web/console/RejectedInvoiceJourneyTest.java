package org.billwright.web.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.billwright.web.TestServer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The expected values are those of samples/README.md. */
@InBrowser
class RejectedInvoiceJourneyTest {

    private static final String INVOICE = "B260131AE0041300016";

    @Test
    void anAnalystFindsWhyAnInvoiceWasRejectedAndDownloadsIts824(Browser browser, @TempDir Path data)
            throws IOException {
        try (TestServer server = TestServer.in(data)) {
            browser.open(server.address(), "/").sees("Start with a sample").screenshot("evaluate-empty");
            browser.drop("Drop files here", samples("ny-faulty")).tick("Record").click("Evaluate now");
            browser.sees("10 files evaluated").screenshot("run");
            assertThat(browser.download("Download the 824 for 08-late"))
                    .content()
                    .contains("TED*848*OBW");

            browser.click("04-invoices.x12")
                    .sees("Recorded Mar 2, 2026 10:00 by local")
                    .screenshot("result");
            assertThat(browser.all("tbody .badge"))
                    .extracting(badge -> badge.getText())
                    .containsExactly("Rejected", "Rejected", "Accepted");

            browser.click(INVOICE)
                    .sees("Invoice " + INVOICE, "ALDER STREET BAKERY", "CUSTOMER CHARGE")
                    .screenshot("invoice");
            assertThat(browser.text("#findings"))
                    .contains("104.01", "104.00", "TDS01, Total invoice amount", "SUM, Details do not add up");
            assertThat(browser.text("#document tr.marked")).contains("Total as stated", "$104.01");
            assertThat(browser.text("#segments summary span.marked")).isEqualTo("10401");

            Path reply = browser.download("Download 824");
            assertThat(reply).hasFileName("04-invoices.824.x12");
            assertThat(Files.readString(reply)).contains("OTI*TR*TN*" + INVOICE, "TED*848*SUM");

            String invoice = browser.address();
            browser.click("of acceptance");
            assertThat(browser.text(".grid tr[aria-current]")).contains("invoice-total", "SUM");

            browser.open(server.address(), invoice)
                    .click("Invoice total")
                    .sees("invoices.drl", "\"invoice-total\"")
                    .screenshot("rules");

            browser.click("History").type("Code", "abn").sees("1 transaction,").screenshot("history");
            assertThat(browser.address()).isEqualTo("/history?code=abn");
            browser.click(INVOICE)
                    .sees("Duplicate")
                    .click("Invoice " + INVOICE + " in 05-corrected-invoice.x12")
                    .sees("Accepted", "$104.00");

            browser.click("Overview").sees("Rejects over time");
            assertThat(browser.text(".tile.bad .value")).isEqualTo("6");
            // 104.01, 313.46, 104.00, 198.85 twice, and 187.05.
            assertThat(browser.text(".tile.bad .note")).endsWith("$1,106.22");
            browser.click("Bill window").sees("1 transaction,", "08-late-invoice.x12");
            browser.click("Files").sees("10 files").screenshot("files");
            browser.open(server.address(), "/").sees("Recorded lately").screenshot("evaluate");
        }
    }

    private static List<Path> samples(String folder) throws IOException {
        try (Stream<Path> files = Files.list(Path.of("samples", folder))) {
            // Out of order, as a file dialog may give them.
            return files.sorted(Comparator.reverseOrder()).toList();
        }
    }
}
