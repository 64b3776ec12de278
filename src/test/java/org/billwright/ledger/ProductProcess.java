package org.billwright.ledger;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.FileUtils;
import org.billwright.cli.Billwright;
import org.billwright.web.TestServer;

/** Billwright in a process of its own, and a client for it if it serves. */
public final class ProductProcess implements AutoCloseable {
    private static final Pattern LISTENING = Pattern.compile("listening on (http://127\\.0\\.0\\.1:\\d+)\\s");
    private static final HttpClient CLIENT = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();

    public record Answer(int status, boolean retryAfter, String body) {
        public JsonNode json() {
            return TestServer.parse(body);
        }
    }

    private final Path home;
    private final Process process;

    public ProductProcess(Map<String, String> environment, Object... args) throws IOException {
        home = Files.createTempDirectory("billwright-node");
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx256m",
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-XX:-UsePerfData",
                "-Djava.io.tmpdir=" + home,
                "-cp",
                System.getProperty("java.class.path"),
                Billwright.class.getName()));
        Arrays.stream(args).map(Object::toString).forEach(command::add);
        ProcessBuilder builder = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(home.resolve("output").toFile());
        builder.environment().keySet().removeIf(name -> name.startsWith("BILLWRIGHT_"));
        builder.environment().putAll(environment);
        process = builder.start();
    }

    static ProductProcess serving(TestStore store) throws IOException {
        return new ProductProcess(Map.of(), "serve", "--port=0", store.option());
    }

    /** Empty if the process ended before it had answered. */
    Optional<Answer> tryPost(String route, String file) {
        return send(route, HttpRequest.newBuilder().POST(HttpRequest.BodyPublishers.ofString(file)));
    }

    Optional<Answer> tryPost(String file) {
        return tryPost("/api/v1/evaluations", file);
    }

    Answer post(String file) {
        return tryPost(file).orElseThrow(() -> new AssertionError(output()));
    }

    public Answer get(String route) {
        return send(route, HttpRequest.newBuilder()).orElseThrow(() -> new AssertionError(output()));
    }

    boolean isAlive() {
        return process.isAlive();
    }

    long pid() {
        return process.pid();
    }

    /** SIGKILL. */
    void kill() {
        process.destroyForcibly();
    }

    /** SIGTERM. */
    void terminate() {
        process.destroy();
    }

    /** Waits for the end of the process. */
    int exitStatus() {
        return Await.result(process.onExit()).exitValue();
    }

    public String output() {
        try {
            return Files.readString(home.resolve("output"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public List<String> temporaryFiles() {
        return List.of(home.toFile().list((folder, name) -> name.startsWith("billwright")));
    }

    @Override
    public void close() {
        kill();
        exitStatus();
        FileUtils.deleteQuietly(home.toFile());
    }

    public Optional<Answer> send(String route, HttpRequest.Builder request) {
        Await.until("the server listens", () -> LISTENING.matcher(output()).find() || !process.isAlive());
        Matcher address = LISTENING.matcher(output());
        if (!address.find() || !process.isAlive()) {
            return Optional.empty();
        }
        return Await.result(CLIENT.sendAsync(
                        request.uri(URI.create(address.group(1) + route)).build(), HttpResponse.BodyHandlers.ofString())
                .handle((response, cutOff) -> Optional.ofNullable(response)
                        .map(whole -> new Answer(
                                whole.statusCode(),
                                whole.headers().firstValue("Retry-After").isPresent(),
                                whole.body()))));
    }
}
