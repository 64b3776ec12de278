package org.billwright.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.ArrayList;
import java.util.List;
import org.billwright.web.TestServer.Answer;

/** A client with a token, which expects every request to succeed and keeps each answer. */
public final class ApiClient {
    public record Call(String method, String path, Answer answer) {
        public boolean isPage() {
            return answer.header("Content-Type").startsWith("text/html");
        }

        /** Workbooks, zips and PDF files are not, and bear the time at which they were written. */
        public boolean isText() {
            return !answer.header("Content-Type").matches(".*(zip|pdf|sheet).*");
        }

        public String text() {
            return answer.text();
        }
    }

    private final TestServer server;
    private final String token;
    private final List<Call> calls = new ArrayList<>();

    public ApiClient(TestServer server, String token) {
        this.server = server;
        this.token = token;
    }

    public String token() {
        return token;
    }

    public List<Call> calls() {
        return List.copyOf(calls);
    }

    /** The path is from the server's root. */
    public Answer fetch(String path) {
        return send("GET", path, server.request(path));
    }

    /** A link may lead nowhere, but no page may fail. */
    Answer follow(String link) {
        Answer answer = call("GET", link, server.request(link).header("Accept", "text/html"));
        assertThat(answer.status()).as(link).isIn(200, 404);
        return answer;
    }

    public Answer get(String route) {
        return fetch(Routes.API + route);
    }

    public JsonNode post(String route, String body) {
        return post(route, body.getBytes(UTF_8), "application/octet-stream");
    }

    JsonNode postJson(String route, String json) {
        return post(route, json.getBytes(UTF_8), "application/json");
    }

    void putJson(String route, String json) {
        String path = Routes.API + route;
        send("PUT", path, server.request(path).PUT(BodyPublishers.ofString(json)));
    }

    JsonNode post(String route, byte[] body, String mediaType) {
        String path = Routes.API + route;
        return send(
                        "POST",
                        path,
                        server.request(path).header("Content-Type", mediaType).POST(BodyPublishers.ofByteArray(body)))
                .json();
    }

    private Answer send(String method, String path, HttpRequest.Builder request) {
        Answer answer = call(method, path, request);
        assertThat(answer.status())
                .as(() -> method + " " + path + ": " + answer.text())
                .isIn(200, 201);
        return answer;
    }

    private Answer call(String method, String path, HttpRequest.Builder request) {
        Answer answer = server.send(request.header("Authorization", "Bearer " + token));
        calls.add(new Call(method, path, answer));
        return answer;
    }
}
