package org.billwright.released;

import static org.assertj.core.api.Assertions.assertThat;
import static org.billwright.cli.Cli.billwright;
import static org.billwright.released.ReleaseFixtures.WORKBOOK;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.billwright.cli.Cli;
import org.billwright.kit.Customer;
import org.billwright.kit.Cycle;
import org.billwright.kit.EdiFile;
import org.billwright.kit.Invoices;
import org.billwright.web.TestServer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The workbook's one edit makes a wrong total a warning at the New York example utility. */
class ReleasedWorkbookTest {
    private static final byte[] WRONG_TOTAL = EdiFile.of(
                    Invoices.original(Customer.newYork().rateReady(), Cycle.JANUARY)
                            .with("TDS", "TDS*10550"))
            .bytes();

    @TempDir
    Path folder;

    @Test
    void itIsCheckedAndPublishedByCommand() throws IOException {
        Path file = Files.write(folder.resolve("wrong-total.x12"), WRONG_TOTAL);
        Path data = folder.resolve("data");
        assertThat(billwright("evaluate", file, "--format", "csv").out()).contains(",invoice-total,reject,SUM,");

        Cli.Run check = billwright("tables", "check", WORKBOOK);
        assertThat(check.status()).as(check.out() + check.err()).isZero();
        Cli.Run publish = billwright("tables", "publish", WORKBOOK, "--data", data);
        assertThat(publish.status()).as(publish.out() + publish.err()).isZero();

        Cli.Run evaluate = billwright("evaluate", file, "--data", data, "--format", "csv");
        assertThat(evaluate.out()).contains(",invoice-total,warn,");
        assertThat(evaluate.status()).isZero();
    }

    @Test
    void itIsCheckedAndPublishedOverHttp() throws IOException {
        byte[] workbook = Files.readAllBytes(WORKBOOK);
        try (TestServer server = TestServer.in(folder)) {
            assertThat(verdict(server)).isEqualTo("rejected");

            assertThat(server.post("/api/v1/tables/check", workbook)
                            .json()
                            .at("/difference/rows")
                            .findValuesAsText("subject"))
                    .contains("check invoice-total, utility example-ny");
            assertThat(server.post("/api/v1/tables/publish", workbook).status()).isEqualTo(201);

            assertThat(verdict(server)).isEqualTo("accepted");
        }
    }

    private static String verdict(TestServer server) {
        return server.post("/api/v1/evaluations?dryRun=true", WRONG_TOTAL)
                .json()
                .at("/transactions/0/verdict")
                .asText();
    }
}
