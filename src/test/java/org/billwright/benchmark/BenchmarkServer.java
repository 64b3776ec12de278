package org.billwright.benchmark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;

/** A server of the benchmark's own, on the loopback address. */
final class BenchmarkServer implements AutoCloseable {
    private final HttpClient client =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final Process process;
    private final String address;

    /** The ledger is given as {@code --data=DIR} or {@code --database=URL}. */
    BenchmarkServer(ProcessLauncher launcher, String ledger) throws IOException {
        process = launcher.billwright("serve", "--port", "0", ledger)
                .redirectOutput(ProcessBuilder.Redirect.PIPE)
                .redirectError(ProcessBuilder.Redirect.appendTo(
                        launcher.path("server.log").toFile()))
                .start();
        String greeting = process.inputReader().readLine();
        if (greeting == null) {
            throw new IllegalStateException("The server did not start; see " + launcher.path("server.log"));
        }
        address = greeting.substring(greeting.indexOf("http://")).strip();
    }

    String get(String path) {
        return send(HttpRequest.newBuilder(URI.create(address + path)), 200);
    }

    String record(byte[] file) {
        return send(
                HttpRequest.newBuilder(URI.create(address + "/api/v1/evaluations"))
                        .POST(HttpRequest.BodyPublishers.ofByteArray(file)),
                201);
    }

    @Override
    public void close() {
        process.destroy();
        process.onExit().join();
    }

    private String send(HttpRequest.Builder request, int expected) {
        try {
            HttpResponse<String> response =
                    client.send(request.timeout(Duration.ofMinutes(5)).build(), HttpResponse.BodyHandlers.ofString());
            if (response.statusCode() != expected) {
                throw new IllegalStateException(response.uri() + " answered " + response.body());
            }
            return response.body();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }
}
