package org.billwright.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.billwright.kit.Customer;
import org.billwright.kit.Cycle;
import org.billwright.kit.EdiFile;
import org.billwright.kit.Invoices;
import org.billwright.ledger.Ledger;
import org.billwright.web.auth.Site;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class StoppingTest {
    /** Jetty's own graceful stop cuts a connection that is silent for a second, as one is while its file is judged. */
    private static final int SILENCE_MILLIS = 1500;

    @Test
    @Timeout(120)
    void aSilentRequestIsStillAnsweredAndANewOneIsToldToComeBack(@TempDir Path data) throws Exception {
        byte[] file =
                EdiFile.of(Invoices.original(Customer.newYork(), Cycle.JANUARY)).bytes();
        try (Ledger ledger = Ledger.open(data)) {
            Server server =
                    Server.start(TestServer.services(ledger, TestServer.CLOCK), new Site("127.0.0.1", 0, List.of()));
            URI address = server.address();
            try (HeldUpload upload = new HeldUpload(address, "/api/v1/evaluations", file)) {
                CompletableFuture<Void> stopped =
                        CompletableFuture.runAsync(server::close, task -> new Thread(task).start());
                HttpResponse<String> refusal = firstError(address);
                Thread.sleep(SILENCE_MILLIS);
                String answer = upload.finish();

                assertThat(refusal.statusCode()).isEqualTo(503);
                assertThat(refusal.headers().firstValue("Retry-After")).isPresent();
                assertThat(answer).contains("201 Created", "\"accepted\": 1");
                stopped.join();
            }
        }
    }

    private static HttpResponse<String> firstError(URI address) throws Exception {
        HttpClient client = HttpClient.newHttpClient();
        HttpRequest health = HttpRequest.newBuilder(address.resolve("/health")).build();
        HttpResponse<String> response;
        do {
            response = client.send(health, HttpResponse.BodyHandlers.ofString());
        } while (response.statusCode() == 200);
        return response;
    }
}
