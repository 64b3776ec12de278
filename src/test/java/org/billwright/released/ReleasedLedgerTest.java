package org.billwright.released;

import static org.assertj.core.api.Assertions.assertThat;
import static org.billwright.kit.Cycle.FEBRUARY;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.billwright.cli.Cli;
import org.billwright.kit.EdiFile;
import org.billwright.kit.Invoices;
import org.billwright.web.SampleLedger;
import org.billwright.web.TestServer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Work goes on in the released ledger. {@code ReleasedFormatsTest} reads its records back, and resends an old invoice. */
class ReleasedLedgerTest {
    private static final String READ_TOKEN = "bw_3fe64899773e21f3825e92fe3bec7a1ee970dde32f5840d4";
    private static final String REVOKED_TOKEN = "bw_ae8181459d223673a90fcd2668a3d4d3bad9a064bb0fe076";

    @TempDir
    Path folder;

    private Path data;

    @BeforeEach
    void copyTheLedger() throws IOException {
        data = ReleaseFixtures.dataFolderIn(folder);
    }

    @Test
    void aTokenKeepsItsRoleAndARevokedOneStaysRevoked() {
        try (TestServer server = TestServer.in(data)) {
            HttpRequest.Builder read = server.request("/api/v1/evaluations");
            HttpRequest.Builder submit = read.copy().POST(BodyPublishers.ofString("ISA"));

            assertThat(status(server, read, READ_TOKEN)).isEqualTo(200);
            assertThat(status(server, submit, READ_TOKEN)).isEqualTo(403);
            assertThat(status(server, read, REVOKED_TOKEN)).isEqualTo(401);
            assertThat(status(server, submit, REVOKED_TOKEN)).isEqualTo(401);
        }
        assertThat(csv("tokens", "list"))
                .map(row -> row.replace("2026-03-02T15:00:00Z,operator", "done"))
                .containsExactly(
                        "auditor,read,done,,",
                        "billing-desk,\"submit, publish\",done,,",
                        "former,read,done,done",
                        "old-gateway,submit,done,done");
    }

    @Test
    void thePublishedVersionIsInForceAndAnEarlierOneCanBeRestored() throws IOException {
        byte[] wrongTotal = EdiFile.of(
                        Invoices.original(SampleLedger.PAID, FEBRUARY).with("TDS", 1, "1"))
                .control(900_000)
                .bytes();
        Path file = Files.write(folder.resolve("wrong-total.x12"), wrongTotal);

        assertThat(csv("tables", "history").stream()
                        .map(row -> row.split(",", -1)[0])
                        .distinct())
                .startsWith("3", "2", "1");
        assertThat(csv("evaluate", file, "--dry-run")).anyMatch(row -> row.contains(",invoice-total,warn,"));

        assertThat(json("tables", "restore", 2).get("version").asInt()).isEqualTo(4);
        assertThat(csv("evaluate", file, "--dry-run")).anyMatch(row -> row.contains(",invoice-total,reject,SUM,"));
    }

    @Test
    void theCertificationKeepsItsGradesAndTakesFurtherFiles() throws IOException {
        List<String> released = ReleaseFixtures.lines("grades.txt");
        List<String> journal = csv("certifications", "journal", 1);
        assertThat(journal).hasSize(14);
        assertThat(grades()).containsAll(released).contains("RRI001 passed", "RRI003 not-started");

        json("certifications", "add", ReleaseFixtures.FOLDER.resolve("week-2.zip"), "--to", 1);

        assertThat(grades())
                .containsAll(released.stream()
                        .map(grade -> grade.replace("RRI003 not-started", "RRI003 passed"))
                        .toList());
        assertThat(csv("certifications", "journal", 1)).hasSize(22).containsAll(journal);
    }

    @Test
    void theCorrectionsAreListedAndNumberedOn() {
        json("corrections", "void", "K1NHC5G13G6ETN", "--reason", "Not X12");

        assertThat(csv("corrections", "list"))
                .map(row -> row.replaceAll("^(\\d+),(\\w+),.*", "$1 $2"))
                .containsExactly("5 void", "4 reject", "3 void", "2 release", "1 accept");
    }

    private List<String> grades() {
        return json("certifications", "show", 1)
                .get("scenarios")
                .valueStream()
                .map(each -> each.get("id").asText() + " " + each.get("status").asText())
                .toList();
    }

    private static int status(TestServer server, HttpRequest.Builder request, String token) {
        return server.send(request.copy().header("Authorization", "Bearer " + token))
                .status();
    }

    private JsonNode json(Object... arguments) {
        return run("json", arguments).json();
    }

    /** Returns the rows below the header. */
    private List<String> csv(Object... arguments) {
        return run("csv", arguments).out().lines().skip(1).toList();
    }

    private Cli.Run run(String format, Object... arguments) {
        List<Object> line = new ArrayList<>(List.of(arguments));
        line.addAll(List.of("--data", data, "--format", format));
        Cli.Run run = Cli.billwright(line.toArray());
        assertThat(run.status()).as(run.err()).isIn(0, 1);
        return run;
    }
}
