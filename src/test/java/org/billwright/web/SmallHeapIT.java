package org.billwright.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.billwright.cli.SampleInvoices.invoice;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.apache.commons.io.file.PathUtils;
import org.apache.commons.io.input.NullInputStream;
import org.billwright.kit.Customer;
import org.billwright.kit.Cycle;
import org.billwright.kit.Document;
import org.billwright.kit.EdiFile;
import org.billwright.kit.Remittances;
import org.billwright.kit.Usages;
import org.billwright.ledger.ProductProcess;
import org.billwright.limits.Limit;
import org.billwright.output.xlsx.TableExport;
import org.billwright.tables.Tables;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The default limits, on a server in a process of its own with a heap of 256 MB. The largest cases take -Dlimits.full=true. */
@Timeout(value = 5, unit = TimeUnit.MINUTES)
class SmallHeapIT {
    private static final String EVALUATIONS = "/api/v1/evaluations";
    private static final String CHECK = "/api/v1/tables/check";
    private static final String FULL = "limits.full";
    private static final String FORM_START =
            "--b\r\nContent-Disposition: form-data; name=\"file\"; filename=\"upload\"\r\n\r\n";
    private static final String FORM_END = "\r\n--b--\r\n";

    @TempDir
    static Path folder;

    private static ProductProcess server;

    @BeforeAll
    static void start() throws IOException {
        server = new ProductProcess(Map.of(), "serve", "--port=0", "--data", folder.resolve("data"));
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @AfterEach
    void theServerIsNoneTheWorse() {
        assertThat(server.get("/health").status()).isEqualTo(200);
        assertThat(server.output()).doesNotContain("ERROR");
    }

    @ParameterizedTest
    @CsvSource({
        "X,                    1,    30000000, --max-segment-length,       false",
        "NTE**A~,              1,    1000000,  --max-transaction-segments, true",
        "NTE*A*B*C*D*E*F*G*H~, 1,    320000,   --max-transaction-elements, false",
        "NTE**%s~,             9000, 2800,     --max-transaction-length,   true"
    })
    void aTransactionPastALimitIsRejected(String piece, int width, int times, String flag, boolean multipart)
            throws IOException {
        String filling = piece.formatted("X".repeat(width)).repeat(times);
        String file =
                EdiFile.of(invoice(times), invoice(times + 1)).text().replaceFirst("REF\\*12", filling + "REF*12");

        JsonNode result = upload(EVALUATIONS, write(file), multipart).json();

        assertThat(result.findValuesAsText("verdict")).containsExactly("rejected", "accepted");
        assertThat(result.at("/transactions/0").findValuesAsText("message"))
                .anyMatch(message -> message.contains(flag));
    }

    @Test
    void aTablePastTheLimitIsRefused() throws IOException {
        ProductProcess.Answer answer = upload(CHECK, write(LimitsTest.holidays(100_001)), true);

        assertThat(answer.status()).isEqualTo(413);
        assertThat(answer.body()).contains("--max-table-rows");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    @EnabledIfSystemProperty(named = FULL, matches = "true")
    void aTableAtTheLimitIsRead(boolean multipart) throws IOException {
        assertThat(upload(CHECK, write(LimitsTest.holidays(100_000)), multipart).status())
                .isEqualTo(200);
    }

    @ParameterizedTest
    @CsvSource({"1024, false, 200", "1025, false, 413", "1025, true, 413"})
    @EnabledIfSystemProperty(named = FULL, matches = "true")
    void aWorkbookIsJudgedByItsUnpackedSize(long megabytes, boolean multipart, int status) throws IOException {
        ByteArrayOutputStream workbook = new ByteArrayOutputStream();
        TableExport.of(Tables.shipped(), 0).writeWorkbook(workbook);
        Path file = Files.write(folder.resolve("upload"), LimitsTest.padded(workbook.toByteArray(), megabytes << 20));

        assertThat(upload(CHECK, file, multipart).status()).isEqualTo(status);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    @EnabledIfSystemProperty(named = FULL, matches = "true")
    void anUploadOfNoStatedLengthIsStoppedAtTheLimit(boolean multipart) {
        long length = Limit.UPLOAD.get() + 1 - (multipart ? (FORM_START + FORM_END).length() : 0);

        ProductProcess.Answer answer =
                upload(EVALUATIONS, BodyPublishers.ofInputStream(() -> new NullInputStream(length)), multipart);

        assertThat(answer.status()).isEqualTo(413);
        assertThat(server.temporaryFiles()).isEmpty();
    }

    @Test
    @EnabledIfSystemProperty(named = FULL, matches = "true")
    void aRemittanceOfAHundredThousandLinesIsJudged() throws IOException {
        Remittances.Line[] lines = IntStream.range(0, 100_000)
                .mapToObj(n -> Remittances.purchase(Customer.newYork().numbered("5%09d".formatted(n)), Cycle.JANUARY))
                .toArray(Remittances.Line[]::new);

        ProductProcess.Answer answer =
                upload(EVALUATIONS, write(EdiFile.of(Remittances.of(lines)).text()), false);

        assertThat(answer.json().findValuesAsText("verdict")).containsExactly("accepted");
    }

    @Test
    @Timeout(value = 60, unit = TimeUnit.MINUTES)
    @EnabledIfSystemProperty(named = FULL, matches = "true")
    void aGigabyteOfIntervalUsageIsJudged() throws IOException {
        Path file = Files.writeString(folder.resolve("upload"), "");
        int count = 0;
        for (; Files.size(file) < 1 << 30; count += 100) {
            List<Document> usage = IntStream.range(count, count + 100)
                    .mapToObj(
                            n -> Usages.interval(Customer.pennsylvania().numbered("6%09d".formatted(n)), Cycle.JANUARY))
                    .toList();
            Files.write(file, EdiFile.of(usage).bytes(), StandardOpenOption.APPEND);
        }

        assertThat(upload(EVALUATIONS, file, true).json().at("/counts/accepted").asInt())
                .isEqualTo(count);
    }

    @Test
    @EnabledIfSystemProperty(named = FULL, matches = "true")
    void aRuleThatInsertsWithoutEndIsStoppedBeforeTheHeapIsFull() throws IOException {
        Path rules = folder.resolve("rules");
        PathUtils.copyDirectory(Path.of("rules"), rules);
        Files.writeString(rules.resolve("endless.drl"), """
                package ours;
                rule "Begin" when org.billwright.facts.Invoice() then insert(Long.valueOf(0)); end
                rule "Count on" when $n : Long() then insert(Long.valueOf($n + 1)); end
                """);
        try (ProductProcess endless = new ProductProcess(
                Map.of(), "serve", "--port=0", "--data", folder.resolve("endless"), "--rules", rules)) {
            HttpRequest.Builder post = HttpRequest.newBuilder()
                    .POST(BodyPublishers.ofString(EdiFile.of(invoice(1)).text()));

            assertThat(endless.send(EVALUATIONS, post)
                            .orElseThrow(() -> new AssertionError(endless.output()))
                            .body())
                    .contains("Count on", "--max-firings");
            assertThat(endless.get(EVALUATIONS).json().get("total").asInt()).isZero();
        }
    }

    private static Path write(String text) throws IOException {
        return Files.writeString(folder.resolve("upload"), text);
    }

    private static ProductProcess.Answer upload(String route, Path file, boolean multipart) throws IOException {
        return upload(route, BodyPublishers.ofFile(file), multipart);
    }

    private static ProductProcess.Answer upload(String route, BodyPublisher file, boolean multipart) {
        return server.send(
                        route,
                        HttpRequest.newBuilder()
                                .header(
                                        "Content-Type",
                                        multipart ? "multipart/form-data; boundary=b" : "application/octet-stream")
                                .POST(
                                        multipart
                                                ? BodyPublishers.concat(
                                                        BodyPublishers.ofString(FORM_START),
                                                        file,
                                                        BodyPublishers.ofString(FORM_END))
                                                : file))
                .orElseThrow(() -> new AssertionError(server.output()));
    }
}
