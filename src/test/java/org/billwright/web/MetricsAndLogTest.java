package org.billwright.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.billwright.kit.Customer;
import org.billwright.kit.Cycle;
import org.billwright.kit.Document;
import org.billwright.kit.EdiFile;
import org.billwright.kit.Invoices;
import org.billwright.web.TestServer.Answer;
import org.billwright.web.auth.Permission;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** What an operator sees of one short day's work, in the log and the metrics. */
@Timeout(120)
class MetricsAndLogTest {
    private static final String PATH = "/api/v1/evaluations";
    private static final String ACCOUNT = "7700112233";
    private static final String NAME = "QUILLFEATHER";

    private static final List<String> PROBLEMS = new ArrayList<>();
    private static String log;
    private static String metrics;
    private static String id;

    @BeforeAll
    static void work(@TempDir Path data) throws InterruptedException {
        Document invoice =
                Invoices.original(Customer.newYork().numbered(ACCOUNT).named(NAME), Cycle.JANUARY);
        byte[] file = EdiFile.of(invoice.with("TDS", "TDS*1"), invoice).bytes();
        PrintStream standardError = System.err;
        ByteArrayOutputStream written = new ByteArrayOutputStream();
        System.setErr(new PrintStream(written, true, UTF_8));
        try (TestServer server = TestServer.in(
                data,
                app -> routes -> routes.get(
                        "/fault/{account}",
                        ctx -> {
                            throw new IllegalStateException(NAME, new NumberFormatException(ACCOUNT));
                        },
                        Permission.READ))) {
            server.post(PATH + "?dryRun=true", file);
            id = server.post(PATH + "?name=" + NAME, file).json().get("id").asText();
            server.post(PATH, file);
            server.post(PATH, (NAME + " " + ACCOUNT).getBytes(UTF_8));
            Stream.of(
                            server.get("/accounts/" + ACCOUNT + "/" + NAME),
                            server.get("/fault/" + ACCOUNT),
                            server.post("/fault/" + ACCOUNT, file),
                            server.get(PATH + "?account=" + ACCOUNT + "&limit=0"),
                            server.post(PATH + "?utility=none&name=" + NAME, file))
                    .map(Answer::text)
                    .forEach(PROBLEMS::add);
            server.awaitMetric("method=\"POST\",route=\"/api/v1/evaluations\",status=\"400\"");
            metrics = server.get("/metrics").text();
        } finally {
            System.setErr(standardError);
        }
        log = written.toString(UTF_8);
    }

    @Test
    void eachEvaluationHasOneLine() {
        List<String> lines =
                log.lines().filter(line -> line.contains("evaluation=")).toList();

        assertThat(lines)
                .map(line -> line.replaceAll(".* result=(\\S+) .*", "$1"))
                .containsExactly("dry-run", "recorded", "repeat", "unreadable");
        assertThat(lines.get(1)).contains("evaluation=" + id, "by=local", "accepted=1", "rejected=1");
    }

    @Test
    void onlyWhatWasRecordedCountsAsATransaction() {
        assertThat(metrics.lines())
                .contains(
                        "billwright_transactions_total{verdict=\"accepted\"} 1.0",
                        "billwright_transactions_total{verdict=\"rejected\"} 1.0",
                        "billwright_transactions_total{verdict=\"held\"} 0.0",
                        "billwright_evaluations_seconds_count{result=\"dry-run\"} 1",
                        "billwright_evaluations_seconds_count{result=\"repeat\"} 1");
    }

    @Test
    void requestsAreCountedByTheirRoutesPattern() {
        assertThat(metrics.lines())
                .contains(
                        "http_server_requests_seconds_count{method=\"GET\",route=\"/fault/{account}\",status=\"500\"} 1",
                        "http_server_requests_seconds_count{method=\"none\",route=\"none\",status=\"404\"} 1");
    }

    @Test
    void noLogMetricOrErrorNamesTheCustomer() {
        assertThat(log).contains("NumberFormatException").doesNotContain(ACCOUNT, NAME);
        assertThat(metrics).doesNotContain(ACCOUNT, NAME);
        assertThat(PROBLEMS)
                .allSatisfy(
                        problem -> assertThat(problem).contains("\"detail\"").doesNotContain(ACCOUNT, NAME));
    }
}
