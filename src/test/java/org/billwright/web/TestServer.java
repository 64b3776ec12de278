package org.billwright.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.Socket;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.billwright.app.Application;
import org.billwright.app.Configuration;
import org.billwright.app.ShippedFiles;
import org.billwright.ledger.Ledger;
import org.billwright.output.json.Json;
import org.billwright.rules.Rules;
import org.billwright.tables.Overrides;
import org.billwright.tables.Tables;
import org.billwright.web.api.Api;
import org.billwright.web.auth.Site;
import org.billwright.web.console.Console;

/** A real server on a free port, with a ledger of its own, and a client for it. */
public final class TestServer implements AutoCloseable {
    public static final Clock CLOCK = Clock.fixed(Instant.parse("2026-03-02T15:00:00Z"), ZoneOffset.UTC);
    public static final int UPLOAD_LIMIT = 4 << 20;

    private static final String BOUNDARY = "----form-boundary";

    private static final HttpClient CLIENT = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();

    @SuppressWarnings("ArrayRecordComponent")
    public record Answer(int status, HttpHeaders headers, byte[] bytes) {
        public String text() {
            return new String(bytes, UTF_8);
        }

        public JsonNode json() {
            return parse(text());
        }

        public String header(String name) {
            return headers.firstValue(name).orElse(null);
        }

        /** Checks that this is a problem document of that status, and gives its detail. */
        public String problem(int expected) {
            assertThat(status).as(text()).isEqualTo(expected);
            assertThat(header("Content-Type")).startsWith(Problem.MEDIA_TYPE);
            assertThat(json().get("status").asInt()).isEqualTo(expected);
            return json().get("detail").asText();
        }
    }

    @SuppressWarnings("ArrayRecordComponent")
    public record Part(String field, String fileName, byte[] content) {
        public static Part file(String fileName, byte[] content) {
            return new Part("file", fileName, content);
        }
    }

    private final Application app;
    private final Server server;

    /** The extra routes are added unless the product has them. */
    public TestServer(Application app, List<Routes> extra, String... publicUrls) {
        List<Routes> routes = new ArrayList<>(List.<Routes>of(new Api(app), new Console(app)));
        extra.stream()
                .filter(one -> routes.stream().noneMatch(one.getClass()::isInstance))
                .forEach(routes::add);
        this.app = app;
        this.server = Server.start(app, routes, new Site("127.0.0.1", 0, List.of(publicUrls)));
    }

    public static TestServer in(Path data) {
        return new TestServer(services(data), List.of());
    }

    /** Closing the server closes the ledger. */
    public static TestServer on(Ledger ledger) {
        return new TestServer(services(ledger, CLOCK), List.of());
    }

    public static TestServer in(Path data, Function<Application, Routes> extra) {
        Application app = services(data);
        return new TestServer(app, List.of(extra.apply(app)));
    }

    public static Application services(Path data) {
        return services(Ledger.open(data), CLOCK);
    }

    public static Application services(Ledger ledger, Clock clock) {
        return new Application(
                ledger, new Configuration(Rules.shipped(), null, clock, null, Overrides.NONE, UPLOAD_LIMIT));
    }

    /** As if started with {@code --tables}. */
    public static Application withFixedTables(Path data) {
        return new Application(Ledger.open(data), new Configuration(Rules.shipped(), Tables.shipped(), CLOCK));
    }

    public static JsonNode parse(String json) {
        try {
            return Json.MAPPER.readTree(json);
        } catch (JsonProcessingException e) {
            throw new AssertionError("Not JSON: " + json, e);
        }
    }

    public Application services() {
        return app;
    }

    public URI address() {
        return server.address();
    }

    public Answer get(String path) {
        return send(request(path));
    }

    public Answer post(String path, byte[] body) {
        return send(request(path).POST(BodyPublishers.ofByteArray(body)));
    }

    /** Gives the id of the evaluation. */
    public String record(String name, byte[] file) {
        Answer answer = post("/api/v1/evaluations?name=" + URLEncoder.encode(name, UTF_8), file);
        assertThat(answer.status()).as(answer.text()).isEqualTo(201);
        return answer.json().get("id").asText();
    }

    public void recordSample(String folder) throws IOException {
        for (Map.Entry<String, byte[]> file :
                ShippedFiles.in("samples/" + folder).entrySet()) {
            record(file.getKey(), file.getValue());
        }
    }

    public Answer postJson(String path, String json) {
        return send(request(path).header("Content-Type", "application/json").POST(BodyPublishers.ofString(json)));
    }

    public Answer postForm(String path, Part... parts) {
        return send(form(path, parts));
    }

    public HttpRequest.Builder form(String path, Part... parts) {
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        for (Part part : parts) {
            String fileName = part.fileName() == null ? "" : "; filename=\"" + part.fileName() + "\"";
            body.writeBytes("--%s\r\nContent-Disposition: form-data; name=\"%s\"%s\r\n\r\n"
                    .formatted(BOUNDARY, part.field(), fileName)
                    .getBytes(UTF_8));
            body.writeBytes(part.content());
            body.writeBytes("\r\n".getBytes(UTF_8));
        }
        body.writeBytes(("--" + BOUNDARY + "--\r\n").getBytes(UTF_8));
        return request(path)
                .header("Content-Type", "multipart/form-data; boundary=" + BOUNDARY)
                .POST(BodyPublishers.ofByteArray(body.toByteArray()));
    }

    /** For what Java's client refuses to send: these lines, no body, and then the end of the stream. */
    public String raw(String... head) throws IOException {
        try (Socket socket = connect()) {
            socket.getOutputStream()
                    .write((String.join("\r\n", head) + "\r\nConnection: close\r\n\r\n").getBytes(UTF_8));
            socket.shutdownOutput();
            return new String(socket.getInputStream().readAllBytes(), UTF_8);
        }
    }

    public Socket connect() throws IOException {
        return new Socket(address().getHost(), address().getPort());
    }

    /** For what the server does apart from any answer. The test's own timeout ends the wait. */
    public void awaitMetric(String text) throws InterruptedException {
        while (!get("/metrics").text().contains(text)) {
            Thread.sleep(10);
        }
    }

    public HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create(server.address() + path));
    }

    public Answer send(HttpRequest.Builder request) {
        try {
            HttpResponse<byte[]> response = CLIENT.send(request.build(), HttpResponse.BodyHandlers.ofByteArray());
            return new Answer(response.statusCode(), response.headers(), response.body());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }

    @Override
    public void close() {
        server.close();
        app.ledger().close();
    }
}
