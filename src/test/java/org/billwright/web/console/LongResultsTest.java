package org.billwright.web.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.billwright.kit.Customer;
import org.billwright.kit.Cycle;
import org.billwright.kit.Document;
import org.billwright.kit.EdiFile;
import org.billwright.kit.Invoices;
import org.billwright.kit.Remittances;
import org.billwright.web.TestServer;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A page holds 50 transactions or lines. */
class LongResultsTest {

    private static final int SIZE = 120;

    @AutoClose
    private static TestServer server;

    @BeforeAll
    static void start(@TempDir Path data) {
        server = TestServer.in(data);
    }

    @Test
    void aRejectAtTheEndOfAFileIsFirstOnItsFirstPage() {
        List<Document> invoices = IntStream.rangeClosed(1, SIZE)
                .mapToObj(n -> Invoices.original(customer(n), Cycle.JANUARY))
                .collect(Collectors.toList());
        invoices.set(SIZE - 1, invoices.get(SIZE - 1).with("TDS", 1, "1"));
        String result =
                "/results/" + server.record("invoices.x12", EdiFile.of(invoices).bytes());

        assertThat(page(result))
                .containsSubsequence(account(120), account(1), account(49), "1 to 50 of 120")
                .doesNotContain(account(50));
        assertThat(page(result + "?page=999")).contains(account(100), account(119), "101 to 120 of 120");
        assertThat(page(result + "/transactions/120")).contains(account(120), "The total is 0.01");
        assertThat(server.get(result + "/transactions/121").status()).isEqualTo(404);
    }

    @Test
    void aLongRemittanceOpensAtTheLineThatItsAddressNames() {
        Document remittance = Remittances.of(IntStream.rangeClosed(1, SIZE)
                .mapToObj(n -> Remittances.purchase(customer(n), Cycle.JANUARY))
                .toArray(Remittances.Line[]::new));
        String address =
                "/results/" + server.record("820.x12", EdiFile.of(remittance).bytes()) + "/transactions/1";

        assertThat(document(address))
                .contains(account(50), "1 to 50 of 120 lines")
                .doesNotContain(account(51));
        for (String query : List.of("?line=101", "?account=" + account(101))) {
            assertThat(document(address + query))
                    .containsSubsequence("aria-current=\"true\"", account(101), "Reject line 101", account(120))
                    .doesNotContain(account(100));
        }
        assertThat(document(address + "?account=none")).contains("No judged line is for that account.");
    }

    private static String document(String path) {
        String page = page(path);
        return page.substring(page.indexOf("id=\"document\""));
    }

    private static String page(String path) {
        return new String(server.get(path).bytes(), UTF_8);
    }

    private static Customer customer(int n) {
        return Customer.newYork().numbered(account(n));
    }

    private static String account(int n) {
        return "0070000%03d".formatted(n);
    }
}
