package org.billwright.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.billwright.cli.SampleInvoices.invoice;

import java.net.Socket;
import java.nio.file.Path;
import org.billwright.kit.EdiFile;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What has arrived when the client goes is a whole, sound interchange, which it would be wrong to record. */
@Timeout(120)
class HangUpTest {
    private static final String PATH = "/api/v1/evaluations";

    @AutoClose
    private static TestServer server;

    @BeforeAll
    static void start(@TempDir Path data) {
        server = TestServer.in(data);
    }

    @ParameterizedTest
    @CsvSource({
        "1, declared, true",
        "2, declared, false",
        "3, chunked, true",
        "4, chunked, false",
        "5, form, true",
        "6, form, false"
    })
    void nothingIsRecordedAndTheFileCanBeSentAgain(int account, String framing, boolean reset) throws Exception {
        String file = EdiFile.of(invoice(account)).text();
        String rest = switch (framing) {
            case "declared" -> "Content-Length: 9999\r\n\r\n" + file;
            case "chunked" ->
                "Transfer-Encoding: chunked\r\n\r\n" + Integer.toHexString(file.length()) + "\r\n" + file + "\r\n";
            default ->
                "Content-Type: multipart/form-data; boundary=b\r\nContent-Length: 9999\r\n\r\n"
                        + "--b\r\nContent-Disposition: form-data; name=\"file\"\r\n\r\n" + file + "\r\n--b\r\n";
        };

        // The last case's request may be counted for a moment after its answer.
        server.awaitMetric("billwright_requests_active{kind=\"post\"} 0.0");
        try (Socket socket = server.connect()) {
            socket.setSoLinger(reset, 0);
            socket.getOutputStream()
                    .write(("POST " + PATH + " HTTP/1.1\r\nHost: localhost\r\n" + rest).getBytes(UTF_8));
            server.awaitMetric("billwright_requests_active{kind=\"post\"} 1.0");
        }
        server.awaitMetric("billwright_requests_active{kind=\"post\"} 0.0");

        assertThat(server.get(PATH + "?account=%010d".formatted(account))
                        .json()
                        .get("total")
                        .asInt())
                .isZero();
        TestServer.Answer again = server.post(PATH, file.getBytes(UTF_8));
        assertThat(again.status()).isEqualTo(201);
        assertThat(again.json().at("/counts/accepted").asInt()).isEqualTo(1);
    }
}
