package org.billwright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.billwright.cli.terminal.ExitStatus;
import org.billwright.publishing.RuleChangeStory;
import org.billwright.web.TestServer;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** The files go to a server that runs all along, and has a ledger object of its own, as another process would. */
class RuleChangeByCommandTest extends RuleChangeStory {
    @TempDir
    Path folder;

    @AutoClose
    private TestServer server;

    @BeforeEach
    void start() {
        server = TestServer.in(folder.resolve("data"));
    }

    @Override
    protected byte[] export() throws IOException {
        tables("export", "--out", folder.resolve("tables.xlsx"));
        return Files.readAllBytes(folder.resolve("tables.xlsx"));
    }

    @Override
    protected JsonNode check(byte[] workbook) throws IOException {
        return tables("check", saved(workbook));
    }

    @Override
    protected JsonNode impact(byte[] workbook) throws IOException {
        Path data = folder.resolve("data");
        assertThat(Cli.billwright("tables", "impact", saved(workbook), "--data", data)
                        .out())
                .startsWith("Of 5 transactions in 1 file, 2 would get another answer, worth $10,105.51.")
                .contains("invoice-total, example-ny: reject SUM -> warn");
        assertThat(Cli.billwright("tables", "impact", saved(workbook), "--data", data, "--format", "csv")
                        .out())
                .hasLineCount(3)
                .contains("0012340001,10000.01,accepted,held,over-ten-thousand,no finding,hold,");
        return tables("impact", saved(workbook), "--to", "2026-02-28");
    }

    @Override
    protected JsonNode publish(byte[] workbook) throws IOException {
        return tables("publish", saved(workbook), "--author", "billing-desk");
    }

    @Override
    protected JsonNode restore(int version) {
        return tables("restore", version);
    }

    @Override
    protected JsonNode evaluate(byte[] file) {
        return server.post("/api/v1/evaluations", file).json();
    }

    private Path saved(byte[] workbook) throws IOException {
        return Files.write(folder.resolve("draft.xlsx"), workbook);
    }

    private JsonNode tables(Object... arguments) {
        List<Object> line = new ArrayList<>(List.of("tables"));
        line.addAll(List.of(arguments));
        line.addAll(List.of("--data", folder.resolve("data"), "--format", "json"));
        Cli.Run run = Cli.billwright(line.toArray());
        assertThat(run.status()).as(run.err()).isEqualTo(ExitStatus.CLEAN);
        return run.json();
    }
}
