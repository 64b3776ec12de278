package org.billwright.benchmark;

import java.io.BufferedReader;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import org.billwright.kit.EdiFile;

/** Posts one invoice after another to a server of its own on the loopback address. */
final class RestLatency {
    private static final int WARM_UP = 3000;
    private static final int MEASURED = 1000;

    private RestLatency() {}

    static double medianMillis(Workshop workshop, Path ledger, BillingDay day)
            throws IOException, InterruptedException {
        Process server = workshop.billwright(
                        "serve", "--port", "0", "--data", workshop.copy(ledger).toString())
                .redirectOutput(ProcessBuilder.Redirect.PIPE)
                .redirectError(workshop.path("server.log").toFile())
                .start();
        try (BufferedReader out = server.inputReader()) {
            String greeting = out.readLine();
            URI route =
                    URI.create(greeting.substring(greeting.indexOf("http://")).strip() + "/api/v1/evaluations");
            HttpClient client =
                    HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
            double[] millis = new double[WARM_UP + MEASURED];
            for (int i = 0; i < millis.length; i++) {
                millis[i] = post(client, route, EdiFile.of(day.invoice(i)).bytes());
            }
            Arrays.sort(millis, WARM_UP, millis.length);
            return millis[WARM_UP + MEASURED / 2];
        } finally {
            server.destroy();
            server.waitFor();
        }
    }

    private static double post(HttpClient client, URI route, byte[] file) throws IOException, InterruptedException {
        HttpRequest request = HttpRequest.newBuilder(route)
                .timeout(Duration.ofSeconds(30))
                .POST(HttpRequest.BodyPublishers.ofByteArray(file))
                .build();
        long start = System.nanoTime();
        HttpResponse<String> response = client.send(request, HttpResponse.BodyHandlers.ofString());
        double millis = (System.nanoTime() - start) / 1e6;
        if (response.statusCode() != 201 || !response.body().matches("(?s).*\"verdict\" ?: ?\"accepted\".*")) {
            throw new IllegalStateException("A good invoice was not accepted and recorded: " + response.body());
        }
        return millis;
    }
}
